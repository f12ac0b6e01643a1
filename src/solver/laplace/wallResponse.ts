import type { Pipe } from '../../physics/pipe';
import { abs, complex } from './complex';
import { Convolution } from './convolution';
import { Expansion } from './expansion';
import type { Side } from './transfer';
import { STRIDE, WALL_VALUES, WaveSum } from './waveSum';

export const TOLERANCE = 1e-4;
const FEWEST_HARMONICS = 32;
export const MOST_HARMONICS = 2 ** 14;
/** A harmonic under this share of every field is left out of a sum. */
const NEGLIGIBLE = 1e-9;

/** What one wall's signal does to the pipe while the other's is zero. It takes more harmonics when a time needs them. */
export class WallResponse {
  /** Laid out as in `WaveSum`. */
  readonly values: Float64Array;
  /** The largest ringing that has been left out so far, as a share of a field's peak. */
  error = 0;
  private expansion: Expansion;
  /** Its rates are the lag, the nodes and the harmonics, in that order. */
  private convolution: Convolution | undefined;
  private readonly sum: WaveSum;
  private readonly scratch: Float64Array;
  /** Each field's greatest size so far, and what its errors are held against now. */
  private readonly peaks = new Float64Array(STRIDE);
  private readonly scales = new Float64Array(STRIDE);

  constructor(
    private readonly pipe: Pipe,
    private readonly side: Side,
  ) {
    this.expansion = new Expansion(pipe, side, 1.1 * pipe.duration);
    this.sum = new WaveSum(pipe.cells);
    this.values = new Float64Array(STRIDE * pipe.cells + WALL_VALUES);
    this.scratch = this.values.slice();
  }

  /** Brings `values` to `time`. Pauses about every millisecond, with the time that the signal has been followed to. */
  *solve(time: number): Generator<number | void, void> {
    if (time > this.expansion.horizon) {
      this.expansion = new Expansion(this.pipe, this.side, 100 * time);
      this.convolution = undefined;
    }
    const { expansion } = this;
    let convolution = this.convolution ?? (yield* this.restart(FEWEST_HARMONICS));
    for (;;) {
      while (!convolution.advance(time)) yield convolution.time;
      yield* this.addUp(convolution);
      this.measure();
      const error = expansion.complete ? 0 : yield* this.upperHalf(convolution);
      if (error <= TOLERANCE || expansion.harmonics.length >= MOST_HARMONICS) {
        this.error = Math.max(this.error, error);
        return this.dropDeadHarmonics(convolution);
      }
      const growth = error > 30 * TOLERANCE ? 4 : 2;
      convolution = yield* this.restart(Math.min(MOST_HARMONICS, growth * expansion.harmonics.length));
    }
  }

  private *restart(count: number): Generator<void, Convolution> {
    const { expansion } = this;
    yield* expansion.extend(count, MOST_HARMONICS);
    const rates = [...expansion.nodes, ...expansion.harmonics].map(({ s }) => s);
    return (this.convolution = new Convolution(this.pipe[this.side], [
      complex(-expansion.lagRate),
      ...rates,
    ]));
  }

  private *addUp(convolution: Convolution): Generator<void, void> {
    const { expansion, values, sum } = this;
    const { nodes, harmonics, direct, lagged, slow } = expansion;
    const { state, signal, count } = convolution;
    const lag = state[0] + signal;
    for (let i = 0; i < values.length; i++) values[i] = direct[i] * signal + lagged[i] * lag;
    const rounding = 1e-14 * this.pipe[this.side].peak;
    for (let j = 1; j < count; j++) {
      const m = j - 1 - nodes.length;
      const { s, shape } = m < 0 ? nodes[j - 1] : harmonics[m];
      const isSlow = abs(s) < slow;
      const re = state[2 * j] + (isSlow ? 0 : signal);
      const im = state[2 * j + 1];
      const size = Math.abs(re) + Math.abs(im);
      if (!isSlow && size <= rounding) continue;
      const weight = m < 0 ? 1 : expansion.weight(m);
      if (m >= 0 && weight * size * this.share(shape.sizes) < NEGLIGIBLE) continue;
      sum.add(shape, weight * re, weight * im);
      if (sum.isDue()) yield;
    }
    yield* sum.flush(values);
  }

  /** A field that has all but vanished is held to a share of what it once was, or rounding would count as error. */
  private measure(): void {
    const sizes = this.sizesOf(this.values);
    for (let f = 0; f < STRIDE; f++) {
      this.peaks[f] = Math.max(this.peaks[f], sizes[f]);
      this.scales[f] = Math.max(sizes[f], 1e-3 * this.peaks[f]);
    }
  }

  private sizesOf(values: Float64Array): number[] {
    const sizes = [0, 0, 0, 0];
    for (let f = 0; f < STRIDE; f++) {
      let most = 0;
      for (let i = f; i < values.length - WALL_VALUES; i += STRIDE) {
        const size = Math.abs(values[i]);
        if (size > most) most = size;
      }
      sizes[f] = most;
    }
    return sizes;
  }

  /** The largest of these sizes of the fields, each as a share of its scale. */
  private share(sizes: number[]): number {
    let most = 0;
    for (let f = 0; f < STRIDE; f++) if (sizes[f] > most * this.scales[f]) most = sizes[f] / this.scales[f];
    return most;
  }

  /** How much the fields would change with half as many harmonics; or a bound on that, where the bound is small enough. */
  private *upperHalf({ state, signal, count }: Convolution): Generator<void, number> {
    const { expansion, sum } = this;
    const { nodes, harmonics, lagRate } = expansion;
    const lag = lagRate * (state[0] + signal);
    const first = 1 + nodes.length;
    let bound = 0;
    for (const adding of [false, true]) {
      for (let m = harmonics.length >> 3; m < count - first; m++) {
        const { s, shape } = harmonics[m];
        const weight = expansion.weight(m) - expansion.weight(m, harmonics.length / 2);
        // The lagged term would make up for the part that only follows the signal.
        const followed = lag / (s.re * s.re + s.im * s.im);
        const re = weight * (state[2 * (first + m)] + signal + followed * s.re);
        const im = weight * (state[2 * (first + m) + 1] - followed * s.im);
        const size = (Math.abs(re) + Math.abs(im)) * this.share(shape.sizes) || 0;
        if (!adding) bound += size;
        else if (size > NEGLIGIBLE) sum.add(shape, re, im);
        if (sum.isDue()) yield;
      }
      if (bound <= TOLERANCE) return bound;
    }
    return this.share(this.sizesOf(yield* sum.flush(this.scratch.fill(0))));
  }

  /** Once the signal is steady for good, a harmonic that has died out stays so. */
  private dropDeadHarmonics(convolution: Convolution): void {
    const { state, signal, time } = convolution;
    const { end, level, slope, cosine, sine } = this.pipe[this.side].piece(time);
    if (end < Infinity || slope || cosine || sine || level !== signal) return;
    const { nodes, harmonics } = this.expansion;
    for (let j = convolution.count - 1; j > nodes.length; convolution.count = j--) {
      const size = Math.abs(state[2 * j] + signal) + Math.abs(state[2 * j + 1]);
      if (!(size * this.share(harmonics[j - 1 - nodes.length].shape.sizes) < 1e-3 * NEGLIGIBLE)) return;
    }
  }
}
