import type { Chamber } from '../../chamber';

type Size = Pick<Chamber, 'cells' | 'rows'>;

/** A coarse cell's mean, as weights of the fine cells from `first` on. */
interface Stencil {
  first: number;
  weights: number[];
}

/**
 * The share of each fine cell that lies before a position (in fine cells), by the cubic through the running sum at four
 * faces. At a face it is exact. Between faces, cutting a cell in proportion would blur a wire by as much as a method errs.
 */
function sharesBefore(position: number, count: number): (cell: number) => number {
  const start = Math.max(0, Math.min(count - 3, Math.floor(position) - 1));
  const faces = [start, start + 1, start + 2, start + 3];
  const lagrange = faces.map((face) =>
    faces.reduce(
      (product, other) => (other === face ? product : (product * (position - other)) / (face - other)),
      1,
    ),
  );
  return (cell) => faces.reduce((sum, face, k) => (cell < face ? sum + lagrange[k] : sum), 0);
}

function stencilsOf(fine: number, coarse: number): Stencil[] {
  const ratio = fine / coarse;
  const reach = Number.isInteger(ratio) ? 0 : 2;
  return Array.from({ length: coarse }, (_, i) => {
    const [from, to] = [(i * fine) / coarse, ((i + 1) * fine) / coarse];
    const [before, through] = [sharesBefore(from, fine), sharesBefore(to, fine)];
    const first = Math.max(0, Math.floor(from) - reach);
    const length = Math.min(fine, Math.ceil(to) + reach) - first;
    return {
      first,
      weights: Array.from({ length }, (_, k) => (through(first + k) - before(first + k)) / ratio),
    };
  });
}

/** Takes cell means from one grid to another that is no finer, and keeps their integral. Each call overwrites the last. */
export function restriction(fine: Size, coarse: Size): (values: Float64Array) => Float64Array {
  if (fine.cells === coarse.cells && fine.rows === coarse.rows) return (values) => values;
  const across = stencilsOf(fine.cells, coarse.cells);
  const up = stencilsOf(fine.rows, coarse.rows);
  const row = new Float64Array(fine.cells);
  const means = new Float64Array(coarse.cells * coarse.rows);
  return (values) => {
    for (let j = 0; j < coarse.rows; j++) {
      row.fill(0);
      up[j].weights.forEach((weight, k) => {
        const offset = (up[j].first + k) * fine.cells;
        for (let i = 0; i < fine.cells; i++) row[i] += weight * values[offset + i];
      });
      for (let i = 0; i < coarse.cells; i++) {
        const { first, weights } = across[i];
        let sum = 0;
        for (let k = 0; k < weights.length; k++) sum += weights[k] * row[first + k];
        means[j * coarse.cells + i] = sum;
      }
    }
    return means;
  };
}
