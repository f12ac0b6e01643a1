import { cellAt } from '../pipe';

/** More cells than this are stored in groups. */
export const MOST_ROWS = 420;

/**
 * Which cells are stored together: row i holds the cells from `starts[i]` up to `starts[i + 1]`.
 * The end cells and the probes' cells keep rows of their own, and most rows go to the part in `focus`.
 */
export function rowStarts(cells: number, probes: number[], focus: [number, number] = [0, 1]): Int32Array {
  if (cells <= MOST_ROWS) return Int32Array.from({ length: cells + 1 }, (_, i) => i);
  const starts = new Set([0, 1, cells - 1, cells]);
  for (const probe of probes) starts.add(cellAt(probe, cells)).add(cellAt(probe, cells) + 1);
  const spread = (from: number, to: number, count: number): void => {
    for (let i = 0; i <= count; i++) starts.add(Math.round(cells * (from + ((to - from) * i) / count)));
  };
  spread(0, 1, 64);
  spread(Math.max(0, Math.min(1, focus[0])), Math.max(0, Math.min(1, focus[1])), 320);
  return Int32Array.from(starts).sort();
}
