import { bySchemes, type SchemeId } from '../../schemes/schemes';
import { type Amplification, amplificationOfModes, exactWave, steppedWave } from '../../schemes/waves';
import type { Chamber } from '../chamber';

/** The wavenumber that the grid's differences give to a plane wave with the wave vector (kx, ky). */
function onGrid({ dx, dy }: Chamber, kx: number, ky: number): number {
  return Math.hypot((2 / dx) * Math.sin((kx * dx) / 2), (2 / dy) * Math.sin((ky * dy) / 2));
}

/**
 * The speed at which a scheme carries a plane wave of sound, over that of the exact equations. NaN where the wave does not
 * travel. `wavelength` is in cells, by their longer side, and `angle` in radians, upward from the right.
 */
export function relativeSpeed(id: SchemeId, chamber: Chamber, wavelength: number, angle: number): number {
  const k = (2 * Math.PI) / (wavelength * Math.max(chamber.dx, chamber.dy));
  const seen = onGrid(chamber, k * Math.cos(angle), k * Math.sin(angle));
  return steppedWave(id, chamber, chamber.step, k, seen).speed / exactWave(chamber, k).speed;
}

/** Each speed as in `relativeSpeed`. */
export interface Directions {
  /** In radians, over a quarter turn, one for each degree. The other quarters are its mirror images. */
  angles: number[];
  speeds: Record<SchemeId, number[]>;
}

export function directionsOf(chamber: Chamber, wavelength: number): Directions {
  const angles = Array.from({ length: 91 }, (_, degrees) => (degrees * Math.PI) / 180);
  return {
    angles,
    speeds: bySchemes((id) => angles.map((angle) => relativeSpeed(id, chamber, wavelength, angle))),
  };
}

/** The root mean square, over all directions, of a scheme's error in speed. */
export function meanError(speeds: number[]): number {
  const last = speeds.length - 1;
  const sum = speeds.reduce((total, speed, i) => total + (speed - 1) ** 2 * (i % last === 0 ? 0.5 : 1), 0);
  return Math.sqrt(sum / last);
}

const MODES = 120;

/** What one step does to the waves in the bulk, from the longest up to the shortest that the grid holds. */
export function amplificationIn(id: SchemeId, chamber: Chamber): Amplification {
  const { cells, rows, height, step } = chamber;
  const shortest = onGrid(chamber, (cells - 1) * Math.PI, ((rows - 1) * Math.PI) / height);
  const spread = Array.from(
    { length: MODES },
    (_, i) => shortest * Math.sin(((i + 1) * Math.PI) / (2 * MODES)),
  );
  return amplificationOfModes(id, chamber, step, spread);
}
