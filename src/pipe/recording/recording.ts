import { type Field, FIELDS } from '../../physics/fields';

/** Consecutive frames in SI units, in arrays that can be transferred. A frame holds field after field, row by row. */
export interface Batch {
  rows: number;
  times: Float64Array;
  /** Changes from rest at those times. */
  values: Float64Array;
  /** The least and greatest value since the frame before, and across the cells of a row. Only drawn, so single precision. */
  low?: Float32Array;
  high?: Float32Array;
  /** The rows' edges from 0 to 1: one set for all frames, or one for each where the cells move. */
  edges: Float64Array;
  /** The warming of the front and rear wall in each frame, where the method knows it. */
  walls?: Float64Array;
}

/** The memory that holds the bulk of a batch. */
export function blocksOf({ values, low }: Pick<Batch, 'values' | 'low'>): ArrayBuffer[] {
  return (low ? [values.buffer, low.buffer] : [values.buffer]) as ArrayBuffer[];
}

/** One recorded moment, in SI units. It shares the arrays of its `Batch`, so read them from `fieldStart`. */
export interface Frame {
  time: number;
  rows: number;
  /** Where its first field starts. */
  offset: number;
  values: Float64Array;
  /** The same array as `values` where there is no envelope. A loop that meets both kinds of array is slower. */
  low: Float32Array | Float64Array;
  high: Float32Array | Float64Array;
  edges: Float64Array;
  walls?: Float64Array;
}

export function framesOf({ rows, times, values, low, high, edges, walls }: Batch): Frame[] {
  return Array.from(times, (time, i) => ({
    time,
    rows,
    offset: i * FIELDS.length * rows,
    values,
    low: low ?? values,
    high: high ?? values,
    edges: edges.length > rows + 1 ? edges.subarray(i * (rows + 1), (i + 1) * (rows + 1)) : edges,
    walls: walls?.subarray(2 * i, 2 * i + 2),
  }));
}

/** Where a field starts in a frame's arrays. */
export function fieldStart(frame: Frame, field: Field): number {
  return frame.offset + FIELDS.indexOf(field) * frame.rows;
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
