import { complex, exp, mul, scale } from '../../../physics/complex';
import { FourierSum, MOST_DECAY } from './fourierSum';
import {
  emptyProfile,
  FRONT,
  RATIO,
  REACH,
  REAR,
  type SampledWave,
  type Shape,
  STRIDE,
  WALL_VALUES,
  WAVENUMBER,
} from './shape';

/** Enough terms of exp(k ξ) for |k| ≤ 1 and |ξ| ≤ ½. */
const ORDERS = 13;
/** Beyond this many harmonics, FFTs are quicker than following each from cell to cell. */
const FEW_HARMONICS = 100;

/** Adds up the real parts of shapes times complex amplitudes. */
export class WaveSum {
  private readonly total: Float64Array;
  /** The waves longer than the pipe, as one polynomial about its middle. That is quicker, and keeps their digits. */
  private readonly polynomial = new Float64Array(ORDERS * STRIDE);
  private orders = 0;
  private fourier: FourierSum | undefined;
  private byFourier = false;
  /** In updates of a cell. */
  private work = 0;

  constructor(private readonly cells: number) {
    this.total = emptyProfile(cells);
  }

  /** Tells how many harmonics the present sum will hold. */
  expect(harmonics: number): void {
    this.byFourier = harmonics > FEW_HARMONICS;
  }

  /** `precision` is the error allowed, as a share of this term. */
  add({ waves, walls }: Shape, re: number, im: number, precision = 1e-11): void {
    const { total, cells } = this;
    for (const wave of waves) {
      const decay = wave[WAVENUMBER];
      if (decay ** 2 + wave[WAVENUMBER + 1] ** 2 <= 1) this.addLong(wave, re, im);
      else if (this.byFourier && Math.abs(decay) <= MOST_DECAY) {
        (this.fourier ??= new FourierSum(cells)).add(wave, re, im, precision);
        this.work += 40;
      } else {
        this.addRunning(wave, FRONT, 0, STRIDE, re, im);
        this.addRunning(wave, REAR, STRIDE * (cells - 1), -STRIDE, re, im);
      }
    }
    for (let i = 0; i < WALL_VALUES; i++)
      total[STRIDE * cells + i] += walls[2 * i] * re - walls[2 * i + 1] * im;
  }

  /** Whether about a millisecond's work has been done since it last said so. */
  isDue(): boolean {
    if (this.work < 2e5) return false;
    this.work = 0;
    return true;
  }

  /** Adds the sum so far to `profile`, and starts afresh. */
  *flush(profile: Float64Array): Generator<void, Float64Array> {
    if (this.byFourier && this.fourier) yield* this.fourier.flush(profile);
    this.byFourier = false;
    this.flushRest(profile);
    return profile;
  }

  private flushRest(profile: Float64Array): void {
    const { total, polynomial, cells, orders } = this;
    for (let i = 0; orders > 0 && i < cells; i++) {
      const x = (i + 0.5) / cells - 0.5;
      for (let f = 0; f < STRIDE; f++) {
        let value = 0;
        for (let n = orders - 1; n >= 0; n--) value = value * x + polynomial[STRIDE * n + f];
        total[STRIDE * i + f] += value;
      }
    }
    for (let i = 0; i < total.length; i++) profile[i] += total[i];
    total.fill(0);
    polynomial.fill(0);
    this.orders = 0;
  }

  private addRunning(
    wave: SampledWave,
    from: number,
    at: number,
    stride: number,
    re: number,
    im: number,
  ): void {
    const { total } = this;
    const reach = wave[REACH] | 0;
    const ratioRe = wave[RATIO];
    const ratioIm = wave[RATIO + 1];
    const thetaRe = wave[from];
    const thetaIm = wave[from + 1];
    const rRe = wave[from + 2];
    const rIm = wave[from + 3];
    const uRe = wave[from + 4];
    const uIm = wave[from + 5];
    const qRe = wave[from + 6];
    const qIm = wave[from + 7];
    for (let i = 0; i < reach; i++, at += stride) {
      total[at] += thetaRe * re - thetaIm * im;
      total[at + 1] += rRe * re - rIm * im;
      total[at + 2] += uRe * re - uIm * im;
      total[at + 3] += qRe * re - qIm * im;
      const next = re * ratioRe - im * ratioIm;
      im = re * ratioIm + im * ratioRe;
      re = next;
    }
    this.work += reach + 10;
  }

  private addLong(wave: SampledWave, re: number, im: number): void {
    const { polynomial, cells } = this;
    const k = complex(wave[WAVENUMBER], wave[WAVENUMBER + 1]);
    const halfLength = Math.sqrt(k.re ** 2 + k.im ** 2) / 2;
    let { re: termRe, im: termIm } = mul(complex(re, im), exp(scale(k, (0.5 - 0.5 * cells) / cells)));
    let n = 0;
    // The velocity is a difference of two such waves, smaller than either by k.
    for (let rest = 1; n < ORDERS && rest > 1e-11 * halfLength; rest *= halfLength / n) {
      const sign = n % 2 ? -1 : 1;
      for (let f = 0; f < STRIDE; f++) {
        polynomial[STRIDE * n + f] +=
          (wave[REAR + 2 * f] + sign * wave[FRONT + 2 * f]) * termRe -
          (wave[REAR + 2 * f + 1] + sign * wave[FRONT + 2 * f + 1]) * termIm;
      }
      n++;
      const next = (termRe * k.re - termIm * k.im) / n;
      termIm = (termRe * k.im + termIm * k.re) / n;
      termRe = next;
    }
    this.orders = Math.max(this.orders, n);
  }
}
