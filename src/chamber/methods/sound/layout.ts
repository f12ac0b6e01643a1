import type { Chamber } from '../../chamber';

/**
 * Where the fields lie in a state vector. Cell i of row j has the index c = first + j stride + i. Its density is at c,
 * its temperature at c + theta, and the velocities on its left and lower faces at c + u and c + v.
 * The spare entries around each field are for the kernels, which keep the values beyond the walls there.
 */
export interface Layout {
  first: number;
  stride: number;
  u: number;
  v: number;
  theta: number;
  size: number;
}

export function layoutOf({ cells, rows }: Pick<Chamber, 'cells' | 'rows'>): Layout {
  const pitch = 2 * Math.ceil(cells / 2) + 4;
  const stride = 4 * pitch;
  return { first: stride + 2, stride, u: pitch, v: 2 * pitch, theta: 3 * pitch, size: (rows + 2) * stride };
}
