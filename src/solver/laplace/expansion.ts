import type { Pipe } from '../../physics/pipe';
import { abs, arg, type Complex, complex, div, ONE, scale, sub } from './complex';
import { Contour } from './contour';
import { soundPoles } from './soundPoles';
import { residueAt, type Side, transferAt } from './transfer';
import { type Shape, shapeOf, STRIDE, WALL_VALUES, WaveSum } from './waveSum';

/** One term, Re(shape · exp(s t)), of the response to a unit step. */
export interface Term {
  s: Complex;
  shape: Shape;
}

/** A pole further round than this is heavily damped, and says nothing about the harmonics above it. */
const HEAVILY_DAMPED = 0.58 * Math.PI;

/** A smooth end to a sum of harmonics, which keeps the error of a sharp front close to that front. */
export function taper(share: number): number {
  const square = share * share;
  return share < 0.03 ? 1 : Math.exp(-30 * square * (square * square) ** 2);
}

/**
 * The pipe's response to one wall, as a sum of exponentials in time: the nodes of a contour for diffusion, and the
 * poles of sound for the ringing. What is too fast for either follows the signal with hardly any delay, and is made up
 * by `direct` and `lagged`, which are fitted so that the transfer function is right at two real values of s.
 */
export class Expansion {
  readonly nodes: Term[] = [];
  readonly harmonics: Term[] = [];
  /** Whether `harmonics` holds every pole of sound that there is. */
  complete = false;
  /** The response in proportion to the signal, and that of one more term, which decays at `lagRate`. */
  readonly direct: Float64Array;
  readonly lagged: Float64Array;
  lagRate = 0;
  /** Terms slower than this are taken as exp(s t) − 1, or they would cancel each other's digits during a short pulse. */
  readonly slow: number;
  readonly horizon: number;
  private readonly pace: number;
  private readonly contour: Contour;
  private readonly poles: ReturnType<typeof soundPoles>;

  constructor(
    private readonly pipe: Pipe,
    private readonly side: Side,
    until: number,
  ) {
    this.pace = 1 / Math.max(1, Math.min(pipe[side].timeScale, pipe.duration));
    this.slow = this.pace / 50;
    this.horizon = Math.max(until, 4 / this.slow);
    this.contour = new Contour(this.horizon);
    this.poles = soundPoles(pipe);
    this.direct = new Float64Array(STRIDE * pipe.cells + WALL_VALUES);
    this.lagged = this.direct.slice();
  }

  /** The weight of a harmonic in a sum of the first `count`. */
  weight(index: number, count = this.harmonics.length): number {
    return this.complete ? 1 : taper(index / count);
  }

  /** Takes in at least `count` harmonics, if there are so many. Pauses about every millisecond. */
  *extend(count: number, most: number): Generator<void, void> {
    const { pipe, side, contour, nodes, harmonics } = this;
    const fastest = 1e6 / Math.min(1, pipe.step, pipe[side].timeScale || 1);
    for (const { s, weight } of nodes.length ? [] : contour.nodes(fastest)) {
      nodes.push({ s, shape: shapeOf(transferAt(pipe, side, s), s, scale(div(weight, s), 2), pipe.cells) });
      if (nodes.length % 64 === 0) yield;
    }
    while (harmonics.length < count && !this.complete) {
      const { done, value } = this.poles.next();
      if (done) this.complete = true;
      else {
        const { s, k } = value;
        const weight = scale(div(contour.missedShare(s), s), 2);
        harmonics.push({ s, shape: shapeOf(residueAt(pipe, side, s, k), s, weight, pipe.cells) });
        const isDeep = harmonics.length > count / 2 && arg(s) > HEAVILY_DAMPED;
        const isLow = s.im < 3 * pipe[side].angularFrequency && pipe[side].quietFrom === Infinity;
        if (count < most && (isDeep || (isLow && harmonics.length === count))) count *= 2;
        if (harmonics.length % 64 === 0) yield;
      }
    }
    yield* this.fitRemainder();
  }

  private *fitRemainder(): Generator<void, void> {
    const { harmonics, slow, pace, direct, lagged } = this;
    const top = this.complete ? this.nodes.at(-1)! : harmonics.at(-1)!;
    this.lagRate = Math.max(abs(top.s), 10 * pace);
    const [low, high] = [yield* this.remainder(slow), yield* this.remainder(pace)];
    const [lowGain, highGain] = [slow, pace].map((s) => s / (s + this.lagRate));
    for (let i = 0; i < direct.length; i++) {
      lagged[i] = this.complete ? 0 : (high[i] - low[i]) / (highGain - lowGain);
      direct[i] = low[i] - lagged[i] * lowGain;
    }
  }

  /** What the terms leave of the transfer function at a real s. */
  private *remainder(at: number): Generator<void, Float64Array> {
    const { pipe, side, nodes, harmonics } = this;
    const sum = new WaveSum(pipe.cells);
    const point = complex(at);
    sum.add(shapeOf(transferAt(pipe, side, point), point, ONE, pipe.cells), 1, 0);
    for (const [j, { s, shape }] of [...nodes, ...harmonics].entries()) {
      const gain = div(abs(s) < this.slow ? s : point, sub(s, point));
      const weight = j < nodes.length ? 1 : this.weight(j - nodes.length);
      sum.add(shape, weight * gain.re, weight * gain.im);
      if (sum.isDue()) yield;
    }
    return yield* sum.flush(new Float64Array(this.direct.length));
  }
}
