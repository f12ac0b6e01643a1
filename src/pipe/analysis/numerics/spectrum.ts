import type { Boundary } from '../../../physics/walls';

const MOST_PIECES = 400;

/**
 * The size of the Fourier transform of the heat flux that a wall gives until `duration`, at one angular frequency.
 * It transforms the signal's slope and jumps in closed form and divides by ω, so that the end of the run is no jump.
 */
export function heatingSpectrum(wall: Boundary, duration: number, omega: number): number {
  let [re, im] = [0, 0];
  const add = (size: number, phase: number): void => {
    re += size * Math.cos(phase);
    im += size * Math.sin(phase);
  };
  const own = wall.angularFrequency;
  for (let n = 0, time = 0, before = 0; time < duration && n < MOST_PIECES; n++) {
    const { end, level, slope, cosine, sine } = wall.piece(time);
    const span = Math.min(end, duration) - time;
    /** Adds the transform of size · exp(i (phase + rate s)) over the piece. */
    const addWave = (size: number, phase: number, rate: number): void => {
      const half = ((rate - omega) * span) / 2;
      add(size * span * (half ? Math.sin(half) / half : 1), phase + half - omega * time);
    };
    const [swing, angle] = [Math.hypot(cosine, sine), Math.atan2(sine, cosine)];
    add(level + cosine - before, -omega * time);
    addWave(slope, 0, 0);
    addWave((own * swing) / 2, angle + Math.PI / 2, own);
    addWave((own * swing) / 2, -angle - Math.PI / 2, -own);
    before = level + slope * span + swing * Math.cos(angle + own * span);
    time = end;
  }
  // The flux that a wall's temperature drives into a thin layer grows as √ω.
  return Math.hypot(re, im) / (wall.holds === 'flux' ? omega : Math.sqrt(omega));
}
