import type { Trace } from '../../physics/trace';
import type { TimeWindow } from '../../scenario/timeWindow';

/** Measured values at rising times (s). Less `rest`, they are changes from rest. */
export interface Measured {
  times: ArrayLike<number>;
  values: ArrayLike<number>;
  rest: number;
  /** The time that counts as 0, if not 0 itself. */
  zero?: number;
}

/** How many of these rising times, less `zero`, lie below a limit. */
export function countBelow(times: ArrayLike<number>, limit: number, zero = 0): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] - zero < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Residual {
  /** The changes from rest, thinned for drawing. */
  measured: Trace;
  /** Measured less computed, thinned for drawing. */
  residual: Trace;
  /** Of all the measured points that lie both in the window and within the computed times. */
  count: number;
  rms: number;
  mean: number;
}

/** Keeps the least and the greatest of each stretch of points, so that no spike is lost. */
class Thinner {
  private readonly x: number[] = [];
  private readonly y: number[] = [];
  private low = Infinity;
  private high = -Infinity;
  private lowAt = 0;
  private highAt = 0;

  add(time: number, value: number): void {
    if (value < this.low) {
      this.low = value;
      this.lowAt = time;
    }
    if (value >= this.high) {
      this.high = value;
      this.highAt = time;
    }
  }

  endStretch(): void {
    const { low, high, lowAt, highAt } = this;
    if (low > high) return;
    const count = lowAt === highAt ? 1 : 2;
    this.x.push(...(lowAt < highAt ? [lowAt, highAt] : [highAt, lowAt]).slice(0, count));
    this.y.push(...(lowAt < highAt ? [low, high] : [high, low]).slice(0, count));
    [this.low, this.high] = [Infinity, -Infinity];
  }

  trace(): Trace {
    return { x: Float64Array.from(this.x), y: Float64Array.from(this.y) };
  }
}

/**
 * A measurement against a computed curve, which is taken as linear between its points.
 * `edges` are rising times that span the window and cut it into stretches of about a pixel.
 */
export function residualOf(
  { times, values, rest, zero = 0 }: Measured,
  { x, y }: Trace,
  edges: number[],
): Residual {
  const [measured, residual] = [new Thinner(), new Thinner()];
  // A time that was printed and read back may be off in its last digits.
  const slack = 1e-9 * Math.abs(edges.at(-1)!) + Number.EPSILON * Math.abs(zero);
  let [i, frame, count, sum, squares] = [countBelow(times, edges[0], zero), 0, 0, 0, 0];
  for (const edge of edges.slice(1)) {
    for (; i < times.length && times[i] - zero <= edge + slack; i++) {
      const time = times[i] - zero;
      measured.add(time, values[i] - rest);
      if (!(x.length > 1 && time >= x[0] && time <= x[x.length - 1] + slack)) continue;
      while (frame < x.length - 2 && x[frame + 1] < time) frame++;
      const computed = y[frame] + ((y[frame + 1] - y[frame]) * (time - x[frame])) / (x[frame + 1] - x[frame]);
      const difference = values[i] - rest - computed;
      residual.add(time, difference);
      count++;
      sum += difference;
      squares += difference ** 2;
    }
    measured.endStretch();
    residual.endStretch();
  }
  return {
    measured: measured.trace(),
    residual: residual.trace(),
    count,
    rms: Math.sqrt(squares / count),
    mean: sum / count,
  };
}

/** The changes from rest between the first and the last of `edges`, thinned for drawing. */
export function thinned(measured: Measured, edges: number[]): Trace {
  return residualOf(measured, { x: new Float64Array(), y: new Float64Array() }, edges).measured;
}

/** The widest that a curve's envelope gets in a window: how far a value read between its points may be off. */
export function envelopeWidth({ x, y, low = y }: Trace, { from, to }: TimeWindow): number {
  return y.reduce(
    (widest, high, i) => (x[i] > from && x[i] <= to ? Math.max(widest, high - low[i]) : widest),
    0,
  );
}
