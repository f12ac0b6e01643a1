import type { Pipe } from '../../pipe';
import { complex, mul, ONE, scale } from '../../../physics/complex';
import { Convolution } from './convolution';
import { Expansion } from './expansion';
import { FieldScales } from './fieldScales';
import { emptyProfile } from './shape';
import type { Side } from './transfer';
import { WaveSum } from './waveSum';

const FEWEST_HARMONICS = 32;
export const MOST_HARMONICS = 2 ** 14;
/** An expansion's error is a share of the response at its horizon, so a long run takes several in turn. */
const FIRST_HORIZON = 1e4;
const HORIZON_GROWTH = 1e3;
/** A node of the contour under this share of every field is left out of a sum. */
const NEGLIGIBLE = 1e-10;
/** Under a steady signal, diffusion is a cubic in time to 1e-7 for this share of the time since the signal last changed. */
const CUBIC_SPAN = 0.02;

/** What one wall's signal does to the pipe while the other's is zero. It takes more harmonics when a time needs them. */
export class WallResponse {
  readonly profile: Float64Array;
  /** The largest ringing that has been left out so far, as a share of a field's peak. */
  error = 0;
  /** As `Solver.silentUntil`. */
  silentUntil = 0;
  private expansion: Expansion;
  /** Its rates are those of the terms, after that of the lag. */
  private convolution: Convolution | undefined;
  private readonly scales: FieldScales;
  private readonly sum: WaveSum;
  private readonly scratch: Float64Array;
  /** The nodes' sum as a Taylor polynomial, which serves the many close times of an envelope. */
  private cubic: { from: number; to: number; coefficients: Float64Array[] } | undefined;
  private time = 0;
  /** When the error was last measured with every harmonic in. */
  private checked = -Infinity;

  constructor(
    private readonly pipe: Pipe,
    private readonly side: Side,
    private readonly tolerance: number,
  ) {
    this.expansion = new Expansion(pipe, side, Math.min(1.1 * pipe.duration, FIRST_HORIZON));
    this.scales = new FieldScales(pipe);
    this.sum = new WaveSum(pipe.cells);
    this.profile = emptyProfile(pipe.cells);
    this.scratch = emptyProfile(pipe.cells);
  }

  /** Brings `profile` to `time`. Pauses about every millisecond, with the time that the signal has been followed to. */
  *solve(time: number): Generator<number | void, void> {
    const { pipe, scales, profile } = this;
    if (this.time === 0) {
      // The first instants are held against a share of what is to come, as the last are against what has been.
      const { timeScale, peak } = pipe[this.side];
      scales.update(yield* this.expansion.transfer(1 / Math.min(timeScale || 1, pipe.duration)), peak);
      scales.update(profile);
    }
    if (time > this.expansion.horizon) {
      this.expansion = new Expansion(pipe, this.side, HORIZON_GROWTH * time);
      this.convolution = this.cubic = undefined;
    }
    const { expansion } = this;
    let convolution = this.convolution ?? (yield* this.restart(FEWEST_HARMONICS));
    for (;;) {
      while (!convolution.advance(time)) yield convolution.time;
      this.setSettled(convolution);
      yield* this.addDiffusion(convolution);
      yield* this.addRinging(convolution);
      scales.update(profile);
      const isLast = expansion.harmonicCount >= MOST_HARMONICS;
      // With no more harmonics to be had the error is only reported, and under a steady signal it only falls.
      const isKnown =
        isLast && convolution.isSteady && time - this.checked < 0.05 * (time - convolution.piece.start);
      const error = isKnown ? 0 : yield* this.upperHalf(convolution, Math.max(this.tolerance, this.error));
      if (isLast && !isKnown) this.checked = time;
      if (error <= this.tolerance || isLast) {
        this.error = Math.max(this.error, error);
        this.time = time;
        return;
      }
      const growth = error > 30 * this.tolerance ? 4 : 2;
      convolution = yield* this.restart(Math.min(MOST_HARMONICS, growth * expansion.harmonicCount));
    }
  }

  private *restart(count: number): Generator<void, Convolution> {
    const { expansion } = this;
    yield* expansion.extend(count, MOST_HARMONICS);
    const rates = [complex(-expansion.lagRate), ...expansion.terms.map(({ s }) => s)];
    return (this.convolution = new Convolution(this.pipe[this.side], rates, 1 + expansion.slowCount));
  }

  /** The part that follows the signal. */
  private setSettled({ state, signal, slope, curvature }: Convolution): void {
    const { profile } = this;
    const { perSignal, perLag, perSlope, perCurvature } = this.expansion;
    const lag = state[0] + signal;
    for (let i = 0; i < profile.length; i++)
      profile[i] =
        perSignal[i] * signal + perLag[i] * lag + perSlope[i] * slope + perCurvature[i] * curvature;
  }

  private *addDiffusion(convolution: Convolution): Generator<void, void> {
    const { time, piece, isSteady } = convolution;
    if (!this.cubic || time > this.cubic.to) {
      const span = isSteady ? Math.min(CUBIC_SPAN * (time - piece.start), piece.end - time) : 0;
      if (span < 8 * (time - this.time)) return void (yield* this.addNodes(convolution, 0, 0, this.profile));
      const coefficients = this.cubic?.coefficients ?? [0, 1, 2, 3].map(() => emptyProfile(this.pipe.cells));
      for (const [order, out] of coefficients.entries())
        yield* this.addNodes(convolution, order, span, out.fill(0));
      this.cubic = { from: time, to: time + span, coefficients };
    }
    this.addCubic((time - this.cubic.from) / (this.cubic.to - this.cubic.from), this.cubic.coefficients);
  }

  private addCubic(x: number, [a, b, c, d]: Float64Array[]): void {
    const { profile } = this;
    for (let i = 0; i < profile.length; i++) profile[i] += a[i] + x * (b[i] + x * (c[i] + x * d[i]));
  }

  /** Adds the nodes' sum to `out`; or, above order 0, that coefficient of its Taylor series in time/span. */
  private *addNodes(
    { transients, signal }: Convolution,
    order: number,
    span: number,
    out: Float64Array,
  ): Generator<void, Float64Array> {
    const { sum, scales } = this;
    const { terms, nodeCount, slowCount } = this.expansion;
    for (let j = 0; j < nodeCount; j++) {
      const { s, shape } = terms[j];
      let re = transients[2 * j + 2] + (order && j < slowCount ? signal : 0);
      let im = transients[2 * j + 3];
      if (j >= slowCount && (Math.abs(re) + Math.abs(im)) * scales.share(shape.sizes) < NEGLIGIBLE) continue;
      // Rounding is all that is left of a term this fast, and its powers would magnify that.
      if (order && -s.re * span > 1) continue;
      let factor = ONE;
      for (let n = 1; n <= order; n++) factor = mul(factor, scale(s, span / n));
      if (order) ({ re, im } = mul(factor, complex(re, im)));
      sum.add(shape, re, im);
      if (sum.isDue()) yield;
    }
    return yield* sum.flush(out);
  }

  private *addRinging(convolution: Convolution): Generator<void, void> {
    const { sum, scales } = this;
    const { terms, weights, nodeCount } = this.expansion;
    const { transients, count, piece, isSteady } = convolution;
    const allowed = (0.05 * this.tolerance) / (count - nodeCount + FEWEST_HARMONICS);
    const sizeOf = (j: number): number =>
      weights[j] *
      (Math.abs(transients[2 * j + 2]) + Math.abs(transients[2 * j + 3])) *
      scales.share(terms[j].shape.sizes);
    let end = count - 1;
    // Under a signal that is steady for good, a harmonic that has died out stays so.
    while (end > nodeCount && sizeOf(end - 1) < 1e-3 * allowed) end--;
    if (isSteady && piece.end === Infinity && this.time > 0) convolution.count = end + 1;
    while (end > nodeCount && sizeOf(end - 1) < allowed) end--;
    sum.expect(end - nodeCount);
    let ringing = 0;
    for (let j = nodeCount; j < end; j++) {
      const size = sizeOf(j);
      if (size < allowed) continue;
      ringing += size;
      sum.add(
        terms[j].shape,
        weights[j] * transients[2 * j + 2],
        weights[j] * transients[2 * j + 3],
        allowed / size,
      );
      if (sum.isDue()) yield;
    }
    this.silentUntil = ringing < this.tolerance ? piece.end : 0;
    if (ringing > 0) yield* sum.flush(this.profile);
  }

  /** How much the fields would change with half as many harmonics; or a bound on that, if the bound is under `enough`. */
  private *upperHalf({ state, signal, count }: Convolution, enough: number): Generator<void, number> {
    const { sum, scales } = this;
    const { terms, upperWeights, nodeCount, harmonicCount, lagRate, complete } = this.expansion;
    if (complete) return 0;
    const lag = lagRate * (state[0] + signal);
    const allowed = (0.1 * this.tolerance) / harmonicCount;
    let bound = 0;
    for (const adding of [false, true]) {
      if (adding) sum.expect(count - nodeCount);
      for (let j = nodeCount + (harmonicCount >> 3); j < count - 1; j++) {
        const { s, shape } = terms[j];
        // The lag would make up for the part that only follows the signal.
        const followed = lag / (s.re * s.re + s.im * s.im);
        const re = upperWeights[j] * (state[2 * j + 2] + signal + followed * s.re);
        const im = upperWeights[j] * (state[2 * j + 3] - followed * s.im);
        const size = (Math.abs(re) + Math.abs(im)) * scales.share(shape.sizes);
        if (!adding) bound += size;
        else if (size > allowed) sum.add(shape, re, im, allowed / size);
        if (adding && sum.isDue()) yield;
      }
      if (bound <= enough) return bound;
    }
    return scales.share(scales.sizesOf(yield* sum.flush(this.scratch.fill(0))));
  }
}
