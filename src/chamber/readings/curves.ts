import type { Samples } from '../recording/history';

/** Points joined by straight lines, with `x` rising. */
export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

/** What one place reads at each instant. It is NaN throughout for a place that was not recorded. */
export function curveAt(times: Float64Array, { places, values }: Samples, place: number): Curve {
  return { x: times, y: times.map((_, i) => (place < places ? values[i * places + place] : NaN)) };
}

/** NaN beyond the curve's ends. */
export function valueOn({ x, y }: Curve, at: number): number {
  const i = x.findIndex((next) => next >= at);
  if (x[i] === at) return y[i];
  return i > 0 ? y[i - 1] + ((y[i] - y[i - 1]) * (at - x[i - 1])) / (x[i] - x[i - 1]) : NaN;
}

/** Where a curve first rises to a value; NaN if it never does. */
export function firstReaching({ x, y }: Curve, value: number): number {
  const i = y.findIndex((sample) => sample >= value);
  return i > 0 ? x[i - 1] + ((x[i] - x[i - 1]) * (value - y[i - 1])) / (y[i] - y[i - 1]) : NaN;
}

/** The crests and troughs of a curve, each as the vertex of the parabola through three evenly spaced points. */
export function turnsOf({ x, y }: Curve): { at: number; height: number }[] {
  return Array.from(y).flatMap((middle, i) => {
    const [before, after] = [y[i - 1], y[i + 1]];
    if (!((middle - before) * (middle - after) > 0)) return [];
    const shift = (after - before) / (2 * (2 * middle - before - after));
    return { at: x[i] + shift * (x[i] - x[i - 1]), height: middle + (shift * (after - before)) / 4 };
  });
}
