import type { Field } from '../../physics/fields';
import { type Trace, withEnvelope } from '../../physics/trace';
import { fieldOf, fieldStart, type Frame, rowAt } from '../recording/recording';

/** One array of the frames, at a probe. */
function readAt(
  frames: Frame[],
  array: 'values' | 'low' | 'high',
  field: Field,
  position: number,
): Float64Array {
  const read = new Float64Array(frames.length);
  for (let i = 0, place = 0; i < frames.length; i++) {
    const frame = frames[i];
    if (i === 0 || frame.edges !== frames[i - 1].edges)
      place = fieldStart(frame, field) - frame.offset + rowAt(frame, position);
    read[i] = frame[array][frame.offset + place];
  }
  return read;
}

/** What a probe reads at each frame's own instant. */
export function probeSamples(frames: Frame[], field: Field, position: number): Trace {
  const x = new Float64Array(frames.length);
  for (let i = 0; i < x.length; i++) x[i] = frames[i].time;
  return { x, y: readAt(frames, 'values', field, position) };
}

/** What a probe reads, as a band where it oscillates between the frames. */
export function probeTrace(frames: Frame[], field: Field, position: number): Trace {
  const { x, y } = probeSamples(frames, field, position);
  return withEnvelope(x, y, readAt(frames, 'low', field, position), readAt(frames, 'high', field, position));
}

/** The warming of a wall itself (0 front, 1 rear), from a method that knows it. */
export function wallTrace(frames: Frame[], end: 0 | 1): Trace | undefined {
  if (!frames[0]?.walls) return undefined;
  return {
    x: Float64Array.from(frames, ({ time }) => time),
    y: Float64Array.from(frames, ({ walls }) => walls![end]),
  };
}

/** A field along the pipe, against the rows' centres from 0 to 1. */
export function profileTrace(frame: Frame, field: Field): Trace {
  const x = new Float64Array(frame.rows);
  for (let row = 0; row < frame.rows; row++) x[row] = (frame.edges[row] + frame.edges[row + 1]) / 2;
  return { x, y: fieldOf(frame, field) };
}

/** The value of a curve between its points; NaN outside them. */
export function interpolate({ x, y }: { x: ArrayLike<number>; y: ArrayLike<number> }, at: number): number {
  let [low, high] = [0, x.length - 1];
  const slack = 1e-12 * Math.abs(at);
  if (!(at >= x[low] - slack && at <= x[high] + slack)) return NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return high === low ? y[low] : y[low] + ((y[high] - y[low]) * (at - x[low])) / (x[high] - x[low]);
}

/**
 * One probe less another. While the frames lie `resolved` seconds apart or less, that is sample less sample;
 * further apart the samples would alias, so the envelopes' edges are compared instead.
 */
export function probeDifference(
  frames: Frame[],
  reference: Frame[],
  field: Field,
  position: number,
  resolved: number,
): Trace {
  const [own, other] = [frames, reference].map((run) => probeSamples(run, field, position));
  const [ownBand, otherBand] = [frames, reference].map((run) => probeTrace(run, field, position));
  const [y, low] = [own.y.slice(), own.y.slice()];
  own.x.forEach((time, i) => {
    const isResolved = i === 0 || time - own.x[i - 1] <= resolved;
    const [a, b] = isResolved ? [own, other] : [ownBand, otherBand];
    const upper = a.y[i] - interpolate(b, time);
    const lower = (a.low ?? a.y)[i] - interpolate({ x: b.x, y: b.low ?? b.y }, time);
    y[i] = Math.max(upper, lower);
    low[i] = Math.min(upper, lower);
  });
  return { x: own.x, y, low };
}

/** The L2 norm of a field's error as a share of the reference's norm, on the reference's rows. */
export function relativeError(frame: Frame, reference: Frame, field: Field): number {
  const [values, expected] = [fieldOf(frame, field), fieldOf(reference, field)];
  let [error, norm] = [0, 0];
  for (let row = 0, own = 0; row < reference.rows; row++) {
    const [from, to] = [reference.edges[row], reference.edges[row + 1]];
    let sum = 0;
    for (; own < frame.rows; own++) {
      sum += values[own] * (Math.min(to, frame.edges[own + 1]) - Math.max(from, frame.edges[own]));
      if (frame.edges[own + 1] > to) break;
    }
    error += (sum / (to - from) - expected[row]) ** 2 * (to - from);
    norm += expected[row] ** 2 * (to - from);
  }
  return Math.sqrt(error / norm);
}
