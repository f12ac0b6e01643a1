import { countBelow } from './residual';

/** One series of a log, at rising times (s). */
export interface Readings {
  times: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** Of the rows from `from` up to `to`, which is left out. */
function meanOf(values: ArrayLike<number>, from: number, to: number): number {
  // Summing differences keeps the digits of a small change on a large value.
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i] - values[from];
  return values[from] + sum / (to - from);
}

export interface Baseline {
  value: number;
  /** Of the readings that it is the mean of. */
  count: number;
}

/** The mean of the readings before a moment, if there are any. */
export function baselineBefore({ times, values }: Readings, moment: number): Baseline | undefined {
  const count = countBelow(times, moment);
  return count > 0 ? { value: meanOf(values, 0, count), count } : undefined;
}

/** A quiet start has at least so many readings. */
const FEWEST = 5;
/** A rise is at least so many times the noise. */
const CLEAR = 10;
/** A quiet start lasts at least this share of the time that the rise takes to half its height. */
const LEAD = 0.15;
/** A quiet start drifts by at most this share of the rise's height, and of its slope. */
const DRIFT = 0.2;

/** The last quiet moment before a series rises or falls. −∞ if it does so from the start, and +∞ if it is only noise. */
function onsetOf({ times, values }: Readings): number {
  const last = values.length - 1;
  if (last <= FEWEST) return Infinity;
  // The median of three neighbours passes over a lone spike.
  const smooth = (i: number): number => {
    const [a, b, c] = [values[i - 1], values[i], values[i + 1]];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  };
  const start = smooth(1);
  let height = 0;
  for (let i = 1; i < last; i++) {
    const change = smooth(i) - start;
    if (Math.abs(change) > Math.abs(height)) height = change;
  }
  if (height === 0) return Infinity;
  const share = (i: number): number => (smooth(i) - start) / height;
  let half = 1;
  while (share(half) < 0.5) half++;

  // The knee lies furthest below the chord to half height. Noise puts it early, so it only marks off the quiet part.
  let [knee, deepest] = [1, -Infinity];
  for (let i = 1; i < half; i++) {
    const depth = (0.5 * (times[i] - times[0])) / (times[half] - times[0]) - share(i);
    if (depth <= deepest) continue;
    knee = i;
    deepest = depth;
  }
  let steps = 0;
  for (let i = 1; i < last; i++) steps += Math.abs(values[i] - values[i - 1]);
  const isNoise = Math.abs(height) < 0.5 * CLEAR * (steps / last);
  if (knee < FEWEST) return isNoise ? Infinity : -Infinity;

  const middle = knee >> 1;
  const level = meanOf(values, middle, knee + 1);
  let squares = 0;
  for (let i = middle; i <= knee; i++) squares += (smooth(i) - level) ** 2;
  const noise = Math.sqrt(squares / (knee + 1 - middle)) / Math.abs(height);
  if (CLEAR * noise > 1) return Infinity;
  const quiet = (level - start) / height + 2 * noise + 0.002;
  let onset = half;
  while (onset > knee && share(onset) > quiet) onset--;

  const [lead, rise] = [times[onset] - times[0], times[half] - times[onset]];
  const drift = Math.abs((level - meanOf(values, 0, middle)) / height) / ((times[knee] - times[0]) / 2);
  const isLevel = drift * lead <= DRIFT && drift * rise <= DRIFT * 0.5;
  return isLevel && lead >= LEAD * rise ? times[onset] : -Infinity;
}

/** When the first of these series leaves its level, if they plainly all start quiet. */
export function riseOf(series: Readings[]): number | undefined {
  const onset = series.reduce((earliest, one) => Math.min(earliest, onsetOf(one)), Infinity);
  return Number.isFinite(onset) ? onset : undefined;
}
