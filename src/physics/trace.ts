/** A curve. Where it oscillates faster than its points follow, it is the band from `low` up to `y`. */
export interface Trace {
  x: Float64Array;
  y: Float64Array;
  low?: Float64Array;
}

/** Samples, widened to the least and greatest since the one before wherever the signal overshot both. */
export function withEnvelope(
  x: Float64Array,
  samples: Float64Array,
  least: Float64Array,
  greatest: Float64Array,
): Trace {
  const [y, low] = [samples.slice(), samples.slice()];
  let banded = false;
  for (let i = 1; i < samples.length; i++) {
    // The bounds are in single precision, which also loses the faint values ahead of a wave altogether.
    const rounding = 2e-7 * Math.abs(samples[i]) + 1e-38;
    const above = greatest[i] > Math.max(samples[i - 1], samples[i]) + rounding;
    const below = least[i] < Math.min(samples[i - 1], samples[i]) - rounding;
    // Within a band, a crest that falls exactly on a sample overshoots nothing, and would leave a gap.
    const width = y[i - 1] - low[i - 1];
    const continues = width > 0 && greatest[i] - least[i] > 0.9 * width;
    if (!above && !below && !continues) continue;
    y[i] = greatest[i];
    low[i] = least[i];
    banded = true;
  }
  return banded ? { x, y, low } : { x, y };
}

/** Below this share of a field's peak anywhere, a value may be nothing but rounding. */
export const ROUNDING = 1e-9;

/** Ahead of the first sound wave, every method has a faint ripple of its own making. It stays below this share. */
export const PRECURSOR = 1e-3;

export function withoutNoise(value: number, floor: number): number {
  return Math.abs(value) < floor ? 0 : value;
}
