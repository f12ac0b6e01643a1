import { type Complex, eigenvalues } from './eigenvalues';
import { type Medium, Mode, stepChange } from './mode';
import { type SchemeId, SCHEMES } from './schemes';

/** A sound wave, in scaled units. */
export interface Wave {
  /** NaN where it does not travel. */
  speed: number;
  /** The decay rate of its amplitude; negative where it grows. */
  damping: number;
}

export interface Amplification {
  /** For each mode, longest first, the three numbers by which one step multiplies its parts. */
  factors: Complex[][];
  /** The mode that grows fastest, if any does: the size of its factor, and the steps that it takes to double. */
  worst?: { size: number; doubling: number };
}

/** A gain per step below this is no growth. */
const ROUNDING_GAIN = 1e-13;

/** ln |1 + x|, with its digits. */
function logGain({ re, im }: Complex): number {
  return Math.log1p(2 * re + re * re + im * im) / 2;
}

export function exactWave(medium: Medium, wavenumber: number): Wave {
  const mode = new Mode(medium);
  mode.wavenumber = wavenumber;
  // The transposed matrix, which has the same eigenvalues.
  const matrix = [0, 1, 2].flatMap((column) => {
    const [unit, rate] = [new Float64Array(3), new Float64Array(3)];
    unit[column] = 1;
    for (const part of ['drift', 'kick', 'irreversible'] as const) mode.addRate(part, 0, unit, rate);
    return [...rate];
  });
  const [, { re, im }] = eigenvalues(matrix);
  return im > 0 ? { speed: im / wavenumber, damping: -re } : { speed: NaN, damping: NaN };
}

/** What steps of length `h` make of a wave, to which the grid's differences give the wavenumber `onGrid`. */
export function steppedWave(
  id: SchemeId,
  medium: Medium,
  h: number,
  wavenumber: number,
  onGrid: number,
): Wave {
  const roots = eigenvalues(stepChange(SCHEMES[id], medium, onGrid, h));
  const [, sound] = roots;
  const gain = Math.max(...roots.map(logGain));
  const growth = gain > ROUNDING_GAIN ? -gain / h : undefined;
  if (!(sound.im > 0)) return { speed: NaN, damping: growth ?? NaN };
  return {
    speed: Math.atan2(sound.im, 1 + sound.re) / (h * wavenumber),
    damping: growth ?? -logGain(sound) / h,
  };
}

/** What one step of length `h` does to modes with these wavenumbers on the grid. */
export function amplificationOfModes(
  id: SchemeId,
  medium: Medium,
  h: number,
  onGrid: number[],
): Amplification {
  const changes = onGrid.map((wavenumber) => eigenvalues(stepChange(SCHEMES[id], medium, wavenumber, h)));
  const gain = Math.max(...changes.flat().map(logGain));
  return {
    factors: changes.map((roots) => roots.map(({ re, im }) => ({ re: 1 + re, im }))),
    worst: gain <= ROUNDING_GAIN ? undefined : { size: Math.exp(gain), doubling: Math.LN2 / gain },
  };
}
