import type { Field } from '../../physics/fields';
import { fieldOf, fieldStart, type Frame, rowAt } from '../recording/recording';

/** A curve. Where it oscillates faster than its points follow, it is the band from `low` up to `y`. */
export interface Trace {
  x: Float64Array;
  y: Float64Array;
  low?: Float64Array;
}

/** What a probe reads at each frame's own instant. */
export function probeSamples(frames: Frame[], field: Field, position: number): Trace {
  const [x, y] = [new Float64Array(frames.length), new Float64Array(frames.length)];
  frames.forEach((frame, i) => {
    x[i] = frame.time;
    y[i] = frame.values[fieldStart(frame, field) + rowAt(frame, position)];
  });
  return { x, y };
}

/** What a probe reads, widened to the envelope wherever the signal overshot the frames on either side. */
export function probeTrace(frames: Frame[], field: Field, position: number): Trace {
  const { x, y: samples } = probeSamples(frames, field, position);
  const [y, low] = [samples.slice(), samples.slice()];
  let banded = false;
  for (let i = 1; i < frames.length; i++) {
    const frame = frames[i];
    if (frame.low === frame.values) continue;
    const at = fieldStart(frame, field) + rowAt(frame, position);
    const rounding = 2e-7 * Math.abs(samples[i]);
    const above = frame.high[at] > Math.max(samples[i - 1], samples[i]) + rounding;
    const below = frame.low[at] < Math.min(samples[i - 1], samples[i]) - rounding;
    // Within a band, a crest that falls exactly on a frame overshoots nothing, and would leave a gap.
    const width = y[i - 1] - low[i - 1];
    const continues = width > 0 && frame.high[at] - frame.low[at] > 0.9 * width;
    if (!above && !below && !continues) continue;
    y[i] = frame.high[at];
    low[i] = frame.low[at];
    banded = true;
  }
  return banded ? { x, y, low } : { x, y };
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
