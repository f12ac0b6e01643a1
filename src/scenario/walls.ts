import type { Boundary, Wall } from '../physics/walls';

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

export type FluxWall = Exclude<Wall, { kind: 'temperature' }>;

/** To two digits, for a value that the app proposes. */
export const rounded = (value: number): number => Number(value.toPrecision(2));

/** Roughly the heat that a flux moves within `duration`, whatever its sign. */
export function heatGiven({ peak, quietFrom }: Boundary, duration: number): number {
  return (peak * Math.min(duration, quietFrom)) / 2;
}

/** A flux of this kind, in round numbers, that moves about the heat `given` within `duration`. */
export function fluxOfKind(kind: FluxWall['kind'], given: number, duration: number): FluxWall {
  const heat = rounded(given);
  const flux = rounded(given / duration);
  switch (kind) {
    case 'insulated':
      return { kind };
    case 'pulse':
      return { kind, heat, duration: rounded(duration / 2) };
    case 'constant':
      return { kind, flux };
    case 'sine':
      return { kind, amplitude: 2 * flux, frequency: rounded(4 / duration) };
    case 'table':
      return {
        kind,
        times: [0, 0.1, 0.5, 0.6].map((share) => rounded(share * duration)),
        flux: [0, 2 * flux, 2 * flux, 0],
      };
  }
}
