import type { Range } from '../../physics/numbers';
import { GOLDEN } from '../../physics/numbers';
import type { Extent } from './history';

/** The bulk leaves out this share of the cells at each end, which is a wire's hot spot or a wall's thin layer, */
const EXTREME_CELLS = 0.02;
/** and this share of the instants, such as those in which a ring of sound is still small and strong. */
const EXTREME_INSTANTS = 0.1;
/** This many cells stand for all. */
const SAMPLE = 2048;

function trimmed(lows: ArrayLike<number>, highs: ArrayLike<number>, share: number): Range {
  const skipped = Math.floor(share * lows.length);
  return [lows[skipped], highs[highs.length - 1 - skipped]];
}

/** Where next to nothing happens in the bulk, the few cells that are left are all there is to see. */
function extent(full: Range, bulk: Range): Extent {
  const size = ([low, high]: Range): number => Math.max(-low, high);
  return { full, bulk: size(bulk) > 1e-6 * size(full) ? bulk : full };
}

/** What the cells of one instant span. */
export function extentOf(values: Float32Array): Extent {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  const sample = values.slice(0, SAMPLE);
  // Steps of the golden ratio fall into line with no row or column.
  if (values.length > SAMPLE)
    for (let i = 0; i < SAMPLE; i++) sample[i] = values[Math.floor(((i * GOLDEN) % 1) * values.length)];
  sample.sort();
  return extent([low, high], trimmed(sample, sample, EXTREME_CELLS));
}

/** What a stretch of time spans, from instants that are evenly spread over it. */
export function extentOver(instants: Extent[]): Extent {
  if (instants.length === 0) return { full: [0, 0], bulk: [0, 0] };
  const sorted = (part: keyof Extent, end: 0 | 1): Float64Array =>
    Float64Array.from(instants, (instant) => instant[part][end]).sort();
  return extent(
    trimmed(sorted('full', 0), sorted('full', 1), 0),
    trimmed(sorted('bulk', 0), sorted('bulk', 1), EXTREME_INSTANTS),
  );
}
