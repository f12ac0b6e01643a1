import type { Wall } from '../physics/walls';

/** The same wall in scaled units, in a cell `factor` times as long. */
export function stretchWall(wall: Wall, factor: number): Wall {
  switch (wall.kind) {
    case 'pulse':
      return { ...wall, heat: wall.heat * factor, duration: wall.duration * factor };
    case 'sine':
      return { ...wall, frequency: wall.frequency / factor };
    case 'table':
      return { ...wall, times: wall.times.map((time) => time * factor) };
    case 'temperature':
      return { ...wall, riseTime: wall.riseTime * factor };
    default:
      return wall;
  }
}

/** The same wall, heating or cooling `factor` times as strongly. */
export function scaleWall(wall: Wall, factor: number): Wall {
  // Rounding to 12 digits keeps 3 × 0.1 from showing as 0.30000000000000004.
  const scaled = (value: number): number => Number((value * factor).toPrecision(12));
  switch (wall.kind) {
    case 'insulated':
      return wall;
    case 'pulse':
      return { ...wall, heat: scaled(wall.heat) };
    case 'constant':
      return { ...wall, flux: scaled(wall.flux) };
    case 'sine':
      return { ...wall, amplitude: scaled(wall.amplitude) };
    case 'table':
      return { ...wall, flux: wall.flux.map((flux) => flux * factor) };
    case 'temperature':
      return { ...wall, rise: scaled(wall.rise) };
  }
}
