import type { Chamber } from '../../chamber';

/**
 * How a field is stored: row by row, bottom first, inside a border of ghost values. Cell i of row j has the index
 * `first + j * stride + i`, and so has its lower left corner in a field that lives on the corners.
 */
export interface Grid extends Pick<Chamber, 'cells' | 'rows' | 'dx' | 'dy'> {
  stride: number;
  first: number;
  size: number;
}

export function gridOf({ cells, rows, dx, dy }: Chamber): Grid {
  const stride = cells + 3;
  return { cells, rows, dx, dy, stride, first: stride + 1, size: stride * (rows + 3) };
}

/** The entries that touch one wall: `count` of them, `along` apart from `start`. `inward` leads away from the wall. */
export interface Edge {
  start: number;
  along: number;
  count: number;
  inward: number;
  /** The size of a cell across the wall. */
  spacing: number;
}

/** In the order of `SIDES`: the cells beside each wall, or the corners on it. */
export function edgesOf({ cells, rows, dx, dy, stride, first }: Grid, place: 'cells' | 'corners'): Edge[] {
  const extra = place === 'corners' ? 1 : 0;
  const upright = { along: stride, count: rows + extra, spacing: dx };
  const level = { along: 1, count: cells + extra, spacing: dy };
  return [
    { ...upright, start: first, inward: 1 },
    { ...upright, start: first + level.count - 1, inward: -1 },
    { ...level, start: first, inward: stride },
    { ...level, start: first + (upright.count - 1) * stride, inward: -stride },
  ];
}
