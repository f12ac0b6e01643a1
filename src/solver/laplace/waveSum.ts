import { abs, type Complex, complex, div, exp, expm1, mul, scale } from './complex';
import type { Transfer, Wave } from './transfer';

/** θ, r, u and q. A sum holds them cell by cell, and after them the walls' temperatures, fluxes and heats. */
export const STRIDE = 4;
export const WALL_VALUES = 6;

/** A wave is followed until it has fallen by exp(−23), or 1e-10. */
const DEPTH = 23;
/** Enough terms of exp(k ξ) for |k| ≤ 1 and |ξ| ≤ ½. */
const ORDERS = 13;

/** A wave as the cells see it. */
interface SampledWave {
  k: Complex;
  /** From one cell to the next. */
  ratio: Complex;
  /** How many cells it reaches from a wall. */
  reach: number;
  /** The real and imaginary part of each field: of the front's wave in the first cell, then of the rear's in the last. */
  values: number[];
}

/** A `Transfer` as the grid sees it. */
export interface Shape {
  waves: SampledWave[];
  walls: Complex[];
  /** For each field, a bound on its size in any cell. */
  sizes: number[];
}

function sample({ k, theta, r, u, q }: Wave, front: Complex, rear: Complex, cells: number): SampledWave {
  const across = scale(k, -1 / cells);
  const change = expm1(across);
  const cellMean = div(change, across);
  const faceMean = scale(change, 0.5, 1);
  const fields = [mul(theta, cellMean), mul(r, cellMean), mul(u, faceMean), mul(q, faceMean)];
  const values = new Array<number>(4 * STRIDE);
  fields.forEach((field, f) => {
    const forward = mul(field, front);
    const backward = scale(mul(field, rear), f < 2 ? 1 : -1);
    values[2 * f] = forward.re;
    values[2 * f + 1] = forward.im;
    values[2 * (STRIDE + f)] = backward.re;
    values[2 * (STRIDE + f) + 1] = backward.im;
  });
  const reach = k.re > DEPTH ? Math.ceil((DEPTH * cells) / k.re) : cells;
  return { k, ratio: scale(change, 1, 1), reach, values };
}

/** The shape of `transfer` at s, times `weight`. */
export function shapeOf(transfer: Transfer, s: Complex, weight: Complex, cells: number): Shape {
  const amplitudes = transfer.amplitudes.map((value) => mul(value, weight));
  const walls = transfer.walls.map((value) => mul(value, weight));
  const waves = transfer.waves.map((wave, j) =>
    sample(wave, amplitudes[2 * j], amplitudes[2 * j + 1], cells),
  );
  const sizes = [0, 0, 0, 0];
  for (const { k, values } of waves) {
    const growth = Math.exp(Math.max(0, -k.re));
    for (let i = 0; i < values.length; i++) sizes[(i >> 1) % STRIDE] += growth * Math.abs(values[i]);
  }
  return { waves, walls: [...walls, div(walls[2], s), div(walls[3], s)], sizes };
}

/** Adds up the real parts of shapes times complex amplitudes. */
export class WaveSum {
  private readonly total: Float64Array;
  /** The waves longer than the pipe, as one polynomial about its middle. That is quicker, and keeps their digits. */
  private readonly polynomial = new Float64Array(ORDERS * STRIDE);
  private orders = 0;
  /** In updates of a cell. */
  private work = 0;

  constructor(private readonly cells: number) {
    this.total = new Float64Array(STRIDE * cells + WALL_VALUES);
  }

  add({ waves, walls }: Shape, re: number, im: number): void {
    for (const wave of waves) {
      if (abs(wave.k) <= 1) this.addLong(wave, re, im);
      else {
        this.addRunning(wave, 0, 0, STRIDE, re, im);
        this.addRunning(wave, 2 * STRIDE, STRIDE * (this.cells - 1), -STRIDE, re, im);
      }
    }
    for (let i = 0; i < WALL_VALUES; i++)
      this.total[STRIDE * this.cells + i] += walls[i].re * re - walls[i].im * im;
  }

  /** Whether about a millisecond's work has been done since it last said so. */
  isDue(): boolean {
    if (this.work < 2e5) return false;
    this.work = 0;
    return true;
  }

  /** Adds the sum so far to `out`, and starts afresh. */
  *flush(out: Float64Array): Generator<void, Float64Array> {
    if (this.isDue()) yield;
    const { total, polynomial, cells, orders } = this;
    for (let i = 0; orders > 0 && i < cells; i++) {
      const x = (i + 0.5) / cells - 0.5;
      for (let f = 0; f < STRIDE; f++) {
        let value = 0;
        for (let n = orders - 1; n >= 0; n--) value = value * x + polynomial[STRIDE * n + f];
        total[STRIDE * i + f] += value;
      }
    }
    for (let i = 0; i < total.length; i++) out[i] += total[i];
    total.fill(0);
    polynomial.fill(0);
    this.orders = 0;
    return out;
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
    const { values, reach } = wave;
    this.work += reach + 10;
    const { re: ratioRe, im: ratioIm } = wave.ratio;
    const thetaRe = values[from];
    const thetaIm = values[from + 1];
    const rRe = values[from + 2];
    const rIm = values[from + 3];
    const uRe = values[from + 4];
    const uIm = values[from + 5];
    const qRe = values[from + 6];
    const qIm = values[from + 7];
    for (let i = 0; i < reach; i++, at += stride) {
      total[at] += thetaRe * re - thetaIm * im;
      total[at + 1] += rRe * re - rIm * im;
      total[at + 2] += uRe * re - uIm * im;
      total[at + 3] += qRe * re - qIm * im;
      const next = re * ratioRe - im * ratioIm;
      im = re * ratioIm + im * ratioRe;
      re = next;
    }
  }

  private addLong({ k, values }: SampledWave, re: number, im: number): void {
    const { polynomial, cells } = this;
    let term = mul(complex(re, im), exp(scale(k, (0.5 - 0.5 * cells) / cells)));
    const halfLength = abs(k) / 2;
    let n = 0;
    // The velocity is a difference of two such waves, smaller than either by k: hence the second order at least.
    for (let size = 1; n < 3 || (n < ORDERS && size > 1e-11 * halfLength); size *= halfLength / n) {
      const sign = n % 2 ? -1 : 1;
      for (let f = 0; f < STRIDE; f++) {
        const rear = 2 * (STRIDE + f);
        polynomial[STRIDE * n + f] +=
          (values[rear] + sign * values[2 * f]) * term.re -
          (values[rear + 1] + sign * values[2 * f + 1]) * term.im;
      }
      term = scale(mul(term, k), 1 / ++n);
    }
    this.orders = Math.max(this.orders, n);
  }
}
