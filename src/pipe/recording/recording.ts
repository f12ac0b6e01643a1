import { type Field, FIELDS } from '../../physics/fields';
import type { Batch } from './frameBuffer';

/** One recorded moment, in SI units. See `Batch` for the layout of its arrays. */
export interface Frame {
  time: number;
  rows: number;
  values: Float64Array;
  /** The same array as `values` where there is no envelope. */
  low: Float32Array | Float64Array;
  high: Float32Array | Float64Array;
  edges: Float64Array;
  walls?: Float64Array;
}

export function framesOf({ rows, times, values, low, high, edges, walls }: Batch): Frame[] {
  const size = FIELDS.length * rows;
  return Array.from(times, (time, i) => {
    const own = values.subarray(i * size, (i + 1) * size);
    return {
      time,
      rows,
      values: own,
      low: low?.subarray(i * size, (i + 1) * size) ?? own,
      high: high?.subarray(i * size, (i + 1) * size) ?? own,
      edges: edges.length > rows + 1 ? edges.subarray(i * (rows + 1), (i + 1) * (rows + 1)) : edges,
      walls: walls?.subarray(2 * i, 2 * i + 2),
    };
  });
}

/** Where a field starts in a frame's arrays. */
export function fieldStart(frame: Frame, field: Field): number {
  return FIELDS.indexOf(field) * frame.rows;
}

export function fieldOf(frame: Frame, field: Field): Float64Array {
  const start = fieldStart(frame, field);
  return frame.values.subarray(start, start + frame.rows);
}

/** The row that holds a position from 0 to 1. */
export function rowAt({ edges, rows }: Frame, position: number): number {
  let [low, high] = [0, rows];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= position + 1e-12) low = middle;
    else high = middle;
  }
  return low;
}

/** The index of the frame nearest to a time; −1 when there are none. */
export function frameIndexAt(frames: Frame[], time: number): number {
  let [low, high] = [0, frames.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (frames[middle].time <= time) low = middle;
    else high = middle;
  }
  return high <= 0 || time - frames[low].time > frames[high].time - time ? high : low;
}
