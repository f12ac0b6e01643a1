import { instantiate } from '../webAssembly';
import { COMPILED } from './compiled';

/** A matrix of `size` rows stored row by row, each `width` long. Only the left one's first `size` columns are multiplied. */
export interface Shape {
  size: number;
  width: number;
}

interface Loops {
  memory: WebAssembly.Memory;
  multiply(a: number, b: number, c: number, rows: number, inner: number, columns: number): void;
}

const loops = instantiate<Loops>(COMPILED);
const PAGE = 65_536;
const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** Writes rows `from` up to `to` of the product. The plain specification, and the way for small blocks laid end to end. */
export function multiplyRows(
  left: Float64Array,
  right: Float64Array,
  out: Float64Array,
  { size, width }: Shape,
  from: number,
  to: number,
): void {
  for (let row = from; row < to; row++) {
    const at = row * width;
    const block = (row - (row % size)) * width;
    for (let j = 0; j < width; j++) out[at + j] = 0;
    for (let k = 0; k < size; k++) {
      const factor = left[at + k];
      if (factor === 0) continue;
      for (let j = 0, other = block + k * width; j < width; j++) out[at + j] += factor * right[other + j];
    }
  }
}

/** `multiplyRows` for one large block, tuned. */
export function multiplyLarge(
  left: Float64Array,
  right: Float64Array,
  out: Float64Array,
  shape: Shape,
  from: number,
  to: number,
): void {
  if (!loops) return multiplyRows(left, right, out, shape, from, to);
  const { size, width } = shape;
  const [rows, columns] = [padded(to - from), padded(width)];
  const b = rows * size;
  const c = b + size * columns;
  const missing = 8 * (c + rows * columns) - loops.memory.buffer.byteLength;
  if (missing > 0) loops.memory.grow(Math.ceil(missing / PAGE));
  const heap = new Float64Array(loops.memory.buffer);
  // The padding holds leftovers, which reach only the padding of the product.
  for (let i = from; i < to; i++) heap.set(left.subarray(i * width, i * width + size), (i - from) * size);
  for (let k = 0; k < size; k++) heap.set(right.subarray(k * width, (k + 1) * width), b + k * columns);
  loops.multiply(0, 8 * b, 8 * c, rows, size, columns);
  for (let i = from, at = c; i < to; i++, at += columns) out.set(heap.subarray(at, at + width), i * width);
}
