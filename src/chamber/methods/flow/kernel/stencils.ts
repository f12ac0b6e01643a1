// The passes over the grid that make up a step, in plain code: the specification of loops.as.ts, and its fallback.
// Fields are laid out as in grid.ts. A `packed` one has no border.
import type { Grid } from '../grid';

type Field = Float64Array;

/** The flux through a face between b and c, by the third-order upwind value of the four entries around it, times 12. */
const flux = (flow: number, a: number, b: number, c: number, d: number): number =>
  flow * (7 * (b + c) - (a + d)) + Math.abs(flow) * (d - a - 3 * (c - b));

/** into = a x + b y + c z */
export function combine(
  { size }: Grid,
  into: Field,
  a: number,
  x: Field,
  b: number,
  y: Field,
  c: number,
  z: Field,
): void {
  for (let i = 0; i < size; i++) into[i] = a * x[i] + b * y[i] + c * z[i];
}

/**
 * rate = −div(v field) in `width` × `height` boxes, whose corners have the stream function `stream`. What leaves one box
 * enters the next, and nothing crosses the outline.
 */
export function advect(
  grid: Grid,
  width: number,
  height: number,
  field: Field,
  stream: Field,
  rate: Field,
): void {
  const { first, stride, dx, dy } = grid;
  const scale = 1 / (12 * dx * dy);
  rate.fill(0, first, first + stride);
  for (let j = 0; j < height; j++) {
    let left = 0;
    for (let i = 0, c = first + j * stride; i < width; i++, c++) {
      const [above, corner] = [c + stride, stream[c + stride + 1]];
      const right =
        i < width - 1 ? flux(corner - stream[c + 1], field[c - 1], field[c], field[c + 1], field[c + 2]) : 0;
      const top =
        j < height - 1
          ? flux(stream[above] - corner, field[c - stride], field[c], field[above], field[above + stride])
          : 0;
      rate[c] = scale * (rate[c] + left - right - top);
      rate[above] = top;
      left = right;
    }
  }
}

/** rate −= gradient × the upward velocity: rising fluid expands and cools. */
export function lift(
  { cells, rows, first, stride, dx }: Grid,
  gradient: number,
  stream: Field,
  rate: Field,
): void {
  const scale = gradient / (2 * dx);
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++)
      rate[c] += scale * (stream[c + 1] - stream[c] + (stream[c + stride + 1] - stream[c + stride]));
  }
}

function laplacian({ stride, dx, dy }: Grid, field: Field, c: number): number {
  const twice = 2 * field[c];
  return (
    (field[c - 1] + field[c + 1] - twice) / (dx * dx) +
    (field[c - stride] + field[c + stride] - twice) / (dy * dy)
  );
}

/** packed = α ∇²θ + rate − lag (now − last) */
export function conduct(
  grid: Grid,
  alpha: number,
  theta: Field,
  rate: Field,
  lag: number,
  now: Field,
  last: Field,
  packed: Field,
): void {
  const { cells, rows, first, stride } = grid;
  for (let j = 0; j < rows; j++) {
    for (let i = 0, c = first + j * stride; i < cells; i++, c++)
      packed[j * cells + i] = alpha * laplacian(grid, theta, c) + rate[c] - lag * (now[c] - last[c]);
  }
}

/** packed += power × across[i] × up[j] */
export function heat({ cells, rows }: Grid, power: number, across: Field, up: Field, packed: Field): void {
  for (let j = 0; j < rows; j++)
    if (up[j]) for (let i = 0; i < cells; i++) packed[j * cells + i] += power * up[j] * across[i];
}

/** vorticity = −∇²stream */
export function curl(grid: Grid, stream: Field, vorticity: Field): void {
  const { cells, rows, first, stride } = grid;
  for (let j = 0; j < rows; j++)
    for (let c = first + j * stride, end = c + cells; c < end; c++)
      vorticity[c] = -laplacian(grid, stream, c);
}

/** From the corners to the centres of the cells, each of which is stored as its upper right corner. */
export function centre({ cells, rows, first, stride }: Grid, stream: Field, into: Field): void {
  for (let j = 1; j <= rows; j++) {
    for (let c = first + j * stride + 1, end = c + cells; c < end; c++)
      into[c] = (stream[c] + stream[c - 1] + (stream[c - stride] + stream[c - stride - 1])) / 4;
  }
}

/** rate += buoyancy × θ_x − ∇²stream, on the corners. */
export function drive(grid: Grid, buoyancy: number, theta: Field, stream: Field, rate: Field): void {
  const { cells, rows, first, stride, dx } = grid;
  const scale = buoyancy / (2 * dx);
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++)
      rate[c] +=
        scale * (theta[c] - theta[c - 1] + (theta[c - stride] - theta[c - stride - 1])) -
        laplacian(grid, stream, c);
  }
}

/** field += packed */
export function addPacked({ cells, rows, first, stride }: Grid, packed: Field, field: Field): void {
  for (let j = 0; j < rows; j++)
    for (let i = 0; i < cells; i++) field[first + j * stride + i] += packed[j * cells + i];
}

/** The difference across and up of each cell's four corners. It turns a sum of sines into a sum of cosines. */
export function differentiate({ cells, rows, first, stride }: Grid, field: Field, packed: Field): void {
  for (let j = 0; j < rows; j++) {
    for (let i = 0, c = first + j * stride; i < cells; i++, c++)
      packed[j * cells + i] = field[c + stride + 1] - field[c + stride] - (field[c + 1] - field[c]);
  }
}

/** Undoes `differentiate`, for a field that is zero on the walls. */
export function integrate({ cells, rows, first, stride }: Grid, packed: Field, field: Field): void {
  for (let j = 0; j < rows - 1; j++) {
    let sum = 0;
    for (let i = 0, c = first + j * stride + 1; i < cells - 1; i++, c++) {
      sum += packed[j * cells + i];
      field[c + stride] = field[c] + sum;
    }
  }
}

/** `into` gets the sum, the sum of squares, the least and the most of the values less the first. Rows are `pitch` apart. */
export function survey({ cells, rows }: Grid, values: Field, pitch: number, into: Field): void {
  into.fill(0);
  for (let j = 0; j < rows; j++) {
    for (let c = j * pitch, end = c + cells; c < end; c++) {
      const value = values[c] - values[0];
      into[0] += value;
      into[1] += value * value;
      if (value < into[2]) into[2] = value;
      if (value > into[3]) into[3] = value;
    }
  }
}

/** `into` gets the most cells that the flow crosses in unit time, and the fastest rate at which it squeezes a cell. */
export function rates({ cells, rows, first, stride, dx, dy }: Grid, stream: Field, into: Field): void {
  into.fill(0);
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++) {
      const rising = stream[c + stride + 1] - stream[c];
      const falling = stream[c + stride] - stream[c + 1];
      // |u| + |v| is the larger of the differences along the two diagonals.
      into[0] = Math.max(into[0], Math.abs(rising), Math.abs(falling));
      into[1] = Math.max(
        into[1],
        Math.abs(stream[c + stride + 1] + stream[c] - (stream[c + stride] + stream[c + 1])),
      );
    }
  }
  into[0] /= dx * dy;
  into[1] /= dx * dy;
}
