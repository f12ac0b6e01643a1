// The passes over the grid that make up a step. Fields are laid out as in grid.ts; `packed` ones have no border.
import type { Grid } from './grid';

type Field = Float64Array;

/** The flux through a face between b and c, by the third-order upwind value of the four entries around it, times 12. */
const flux = (flow: number, a: number, b: number, c: number, d: number): number =>
  flow * (7 * (b + c) - (a + d)) + Math.abs(flow) * (d - a - 3 * (c - b));

/** into = a x + b y */
export function combine(into: Field, a: number, x: Field, b: number, y: Field): void {
  for (let c = 0; c < into.length; c++) into[c] = a * x[c] + b * y[c];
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

/** into = factor ∇²field, in the cells or on their lower left corners. */
export function laplacian(
  { cells, rows, first, stride, dx, dy }: Grid,
  factor: number,
  field: Field,
  into: Field,
): void {
  const [x, y] = [factor / (dx * dx), factor / (dy * dy)];
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++) {
      const twice = 2 * field[c];
      into[c] =
        x * (field[c - 1] + field[c + 1] - twice) + y * (field[c - stride] + field[c + stride] - twice);
    }
  }
}

/** From the corners to the centres of the cells, each of which is stored as its upper right corner. */
export function centre({ cells, rows, first, stride }: Grid, stream: Field, into: Field): void {
  for (let j = 1; j <= rows; j++) {
    for (let c = first + j * stride + 1, end = c + cells; c < end; c++)
      into[c] = (stream[c] + stream[c - 1] + (stream[c - stride] + stream[c - stride - 1])) / 4;
  }
}

/** rate += buoyancy × θ_x on the corners. */
export function buoy(
  { cells, rows, first, stride, dx }: Grid,
  buoyancy: number,
  theta: Field,
  rate: Field,
): void {
  const scale = buoyancy / (2 * dx);
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++)
      rate[c] += scale * (theta[c] - theta[c - 1] + (theta[c - stride] - theta[c - stride - 1]));
  }
}

export function pack({ cells, rows, first, stride }: Grid, field: Field, packed: Field): void {
  for (let j = 0; j < rows; j++)
    for (let i = 0; i < cells; i++) packed[j * cells + i] = field[first + j * stride + i];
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

/** Over the cells or their lower left corners. */
export interface Moments {
  mean: number;
  /** The root mean square of the departure from the mean. */
  deviation: number;
  range: number;
}

export function moments({ cells, rows, first, stride }: Grid, field: Field): Moments {
  const origin = field[first];
  let [sum, squares, least, most] = [0, 0, 0, 0];
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++) {
      const value = field[c] - origin;
      sum += value;
      squares += value * value;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  const mean = sum / (cells * rows);
  return {
    mean: origin + mean,
    deviation: Math.sqrt(Math.max(0, squares / (cells * rows) - mean * mean)),
    range: most - least,
  };
}

/** The most cells that the flow crosses in unit time, and the fastest rate at which it squeezes a cell. */
export function rates(
  { cells, rows, first, stride, dx, dy }: Grid,
  stream: Field,
): [crossing: number, strain: number] {
  let [crossing, strain] = [0, 0];
  for (let j = 0; j < rows; j++) {
    for (let c = first + j * stride, end = c + cells; c < end; c++) {
      const left = stream[c + stride] - stream[c];
      const right = stream[c + stride + 1] - stream[c + 1];
      const upward = stream[c] - stream[c + 1] + (stream[c + stride] - stream[c + stride + 1]);
      const sum = Math.abs(left + right) + Math.abs(upward);
      if (sum > crossing) crossing = sum;
      if (Math.abs(right - left) > strain) strain = Math.abs(right - left);
    }
  }
  return [crossing / (2 * dx * dy), strain / (dx * dy)];
}
