import type { Pipe } from '../../pipe';
import { abs, arg, type Complex, complex, div, mul, ONE, scale, sub } from '../../../physics/complex';
import { Contour } from './contour';
import { emptyProfile, type Shape, shapeOf } from './shape';
import { soundPoles } from './soundPoles';
import { residueAt, type Side, transferAt } from './transfer';
import { WaveSum } from './waveSum';

/** One term, Re(shape · exp(s t)), of the response to a unit step. */
export interface Term {
  s: Complex;
  shape: Shape;
}

/** A pole further round than this is heavily damped, and says nothing about the harmonics above it. */
const HEAVILY_DAMPED = 0.58 * Math.PI;

/** A smooth end to a sum of harmonics, which keeps the error of a sharp front close to that front. */
function taper(index: number, count: number): number {
  return Math.exp(-30 * (index / count) ** 10);
}

/**
 * The pipe's response to one wall, as a sum of exponentials in time: the nodes of a contour for diffusion, and the
 * poles of sound for the ringing. What is too fast for either follows the signal with hardly any delay. It is made up by
 * `perSignal` and `perLag`, which are fitted so that the transfer function is right at two real values of s.
 */
export class Expansion {
  /** The contour's nodes from the slowest up, then the harmonics. */
  readonly terms: Term[] = [];
  nodeCount = 0;
  /** So many terms are taken as exp(s t) − 1, or they would cancel each other's digits during a short pulse. */
  slowCount = 0;
  /** Whether the terms hold every pole of sound that there is. */
  complete = false;
  /** Each term's weight in the sum, and the part of it that half as many harmonics would lose. */
  weights = new Float64Array(0);
  upperWeights = new Float64Array(0);
  /** The response in proportion to the signal, and that of one more term, which decays at `lagRate`. */
  readonly perSignal: Float64Array;
  readonly perLag: Float64Array;
  lagRate = 0;
  /** What the terms that are not slow add up to, per unit of the signal's two derivatives, once they have settled. */
  readonly perSlope: Float64Array;
  readonly perCurvature: Float64Array;
  readonly horizon: number;
  private readonly slowRate: number;
  private readonly contour: Contour;
  private readonly poles: ReturnType<typeof soundPoles>;
  private readonly sum: WaveSum;

  constructor(
    private readonly pipe: Pipe,
    private readonly side: Side,
    until: number,
  ) {
    this.slowRate = 0.02 / Math.max(1, Math.min(pipe[side].timeScale, until / 200));
    this.horizon = Math.max(until, 4 / this.slowRate);
    this.contour = new Contour(this.horizon);
    this.poles = soundPoles(pipe);
    this.sum = new WaveSum(pipe.cells);
    [this.perSignal, this.perLag, this.perSlope, this.perCurvature] = [0, 1, 2, 3].map(() =>
      emptyProfile(pipe.cells),
    );
  }

  get harmonicCount(): number {
    return this.terms.length - this.nodeCount;
  }

  /** The transfer function at a real s: the response to a signal that grows as exp(s t). */
  transfer(at: number): Generator<void, Float64Array> {
    const { pipe, side, sum } = this;
    sum.add(shapeOf(transferAt(pipe, side, complex(at)), complex(at), ONE, pipe.cells), 1, 0);
    return sum.flush(emptyProfile(pipe.cells));
  }

  /** Takes in at least `count` harmonics, if there are so many. Pauses about every millisecond. */
  *extend(count: number, most: number): Generator<void, void> {
    const { terms } = this;
    if (terms.length === 0) yield* this.addNodes();
    yield* this.addHarmonics(count, most);
    const { nodeCount, harmonicCount, complete } = this;
    const weights = (harmonics: number): Float64Array<ArrayBuffer> =>
      new Float64Array(terms.length).map((_, j) =>
        complete || j < nodeCount ? 1 : taper(j - nodeCount, harmonics),
      );
    this.weights = weights(harmonicCount);
    this.upperWeights = weights(harmonicCount / 2).map((weight, j) => this.weights[j] - weight);
    yield* this.fitRemainder();
    yield* this.settle();
  }

  private *addNodes(): Generator<void, void> {
    const { pipe, side, terms } = this;
    for (const { s, weight } of this.contour.nodes(1e6 / Math.min(1, pipe.step, pipe[side].timeScale || 1))) {
      const shape = shapeOf(transferAt(pipe, side, s), s, scale(div(weight, s), 2), pipe.cells);
      this.nodeCount = terms.push({ s, shape });
      if (abs(s) < this.slowRate) this.slowCount++;
      if (terms.length % 64 === 0) yield;
    }
  }

  private *addHarmonics(count: number, most: number): Generator<void, void> {
    const { pipe, side, terms } = this;
    const drivenAt = pipe[side].quietFrom === Infinity ? pipe[side].angularFrequency : 0;
    while (this.harmonicCount < count) {
      const { done, value } = this.poles.next();
      this.complete = done === true;
      if (done) return;
      const { s, k } = value;
      const weight = scale(div(this.contour.missedShare(s), s), 2);
      terms.push({ s, shape: shapeOf(residueAt(pipe, side, s, k), s, weight, pipe.cells) });
      const isTooFew = arg(s) > HEAVILY_DAMPED || s.im < 2 * drivenAt;
      if (isTooFew && this.harmonicCount > count / 2) count = Math.min(most, 2 * count);
      if (terms.length % 64 === 0) yield;
    }
  }

  private *fitRemainder(): Generator<void, void> {
    const { pipe, side, slowRate, perSignal, perLag, terms } = this;
    this.lagRate = Math.max(10, abs(terms[(this.complete ? this.nodeCount : terms.length) - 1].s));
    // Fitted below a quick signal's own pace, the lag would magnify the contour's error.
    const fastRate = Math.max(1, Math.min(this.lagRate / 30, 1 / (pipe[side].timeScale || pipe.step)));
    const [low, high] = [yield* this.remainder(slowRate), yield* this.remainder(fastRate)];
    const [lowGain, highGain] = [slowRate, fastRate].map((s) => s / (s + this.lagRate));
    for (let i = 0; i < perSignal.length; i++) {
      perLag[i] = (high[i] - low[i]) / (highGain - lowGain);
      perSignal[i] = low[i] - perLag[i] * lowGain;
    }
  }

  /** What the terms leave of the transfer function at a real s. */
  private *remainder(at: number): Generator<void, Float64Array> {
    const point = complex(at);
    const gain = (s: Complex, j: number): Complex => div(j < this.slowCount ? s : point, sub(s, point));
    return yield* this.addTerms(0, gain, yield* this.transfer(at));
  }

  /** A term settles at −(s f′ + f″)/(s² + ω²). */
  private *settle(): Generator<void, void> {
    const { angularFrequency: omega, timeScale, activeFrom, quietFrom } = this.pipe[this.side];
    if (!omega && !timeScale && !activeFrom && quietFrom === Infinity) return;
    const gain = (s: Complex): Complex => div(complex(-1), scale(mul(s, s), 1, omega * omega));
    yield* this.addTerms(this.slowCount, (s) => mul(s, gain(s)), this.perSlope.fill(0));
    if (omega) yield* this.addTerms(this.slowCount, gain, this.perCurvature.fill(0));
  }

  private *addTerms(
    from: number,
    gain: (s: Complex, j: number) => Complex,
    profile: Float64Array,
  ): Generator<void, Float64Array> {
    const { terms, weights, sum } = this;
    sum.expect(this.harmonicCount);
    for (let j = from; j < terms.length; j++) {
      const { re, im } = gain(terms[j].s, j);
      sum.add(terms[j].shape, weights[j] * re, weights[j] * im);
      if (sum.isDue()) yield;
    }
    return yield* sum.flush(profile);
  }
}
