import type { Field } from '../physics/pipe';
import { fieldStart, type Frame, rowAt } from '../solver/recording';

export type Range = [number, number];

/** The values of a field in a run: everywhere, and away from the layers at the walls. */
export interface Extent {
  all: Range;
  bulk: Range;
}

/** The share of the pipe, at each end, that is not bulk. */
const LAYER = 0.1;

export function union(ranges: Range[]): Range {
  return [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))];
}

export function magnitude([low, high]: Range): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

export function extentOf(frames: Frame[], field: Field): Extent {
  const [all, bulk]: Range[] = [union([]), union([])];
  const take = ({ low, high }: Frame, from: number, to: number, range: Range): void => {
    let [least, greatest] = range;
    for (let at = from; at < to; at++) {
      if (low[at] < least) least = low[at];
      if (high[at] > greatest) greatest = high[at];
    }
    range[0] = least;
    range[1] = greatest;
  };
  for (const frame of frames) {
    const start = fieldStart(frame, field);
    const [first, last] = [start + rowAt(frame, LAYER), start + rowAt(frame, 1 - LAYER) + 1];
    take(frame, start, first, all);
    take(frame, first, last, bulk);
    take(frame, last, start + frame.rows, all);
  }
  return { all: union([all, bulk]), bulk };
}

/** The limits that show the bulk and its waves. A layer at a wall is included if that costs little, else clipped. */
export function bulkLimits({ all, bulk }: Extent, field: Field): Range {
  const [span, whole] = [bulk[1] - bulk[0], all[1] - all[0]];
  if (!(whole >= 0)) return [0, 0];
  if (!(span > 1e-4 * whole) || whole <= 1.2 * span) return all;
  // Pressure has no layer: it only doubles for the moment of a reflection.
  if (whole <= 2.4 * span) return field === 'pressure' ? bulk : all;
  return [Math.max(all[0], bulk[0] - 0.6 * span), Math.min(all[1], bulk[1] + 0.6 * span)];
}
