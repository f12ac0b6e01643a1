import { type Complex, div, expm1, mul, scale } from '../../../physics/complex';
import type { Transfer, Wave } from './transfer';

/** θ, r, u and q. A profile holds them cell by cell, and after them the walls' temperatures, fluxes and heats. */
export const STRIDE = 4;
export const WALL_VALUES = 6;

export function emptyProfile(cells: number): Float64Array {
  return new Float64Array(STRIDE * cells + WALL_VALUES);
}

/** A wave is followed until it has fallen by exp(−23), or 1e-10. */
const DEPTH = 23;

/** Where the complex numbers of a `SampledWave` start. */
export const FRONT = 0;
export const REAR = 2 * STRIDE;
export const RATIO = 4 * STRIDE;
export const WAVENUMBER = RATIO + 2;
/** How many cells it reaches from a wall. */
export const REACH = WAVENUMBER + 2;

/**
 * A wave as the cells see it, flat because thousands are read for every frame: each field of the front's wave in the
 * first cell, each of the rear's in the last, the ratio from one cell to the next, k, and the reach.
 */
export type SampledWave = number[];

/** A `Transfer` as the grid sees it: means over the cells, and for u and q over their two faces. */
export interface Shape {
  waves: SampledWave[];
  /** The real and imaginary part of each wall value. */
  walls: number[];
  /** For each field, a bound on its size in any cell. */
  sizes: number[];
}

function flat(values: Complex[]): number[] {
  const parts: number[] = [];
  for (const { re, im } of values) parts.push(re, im);
  return parts;
}

function sample({ k, theta, r, u, q }: Wave, front: Complex, rear: Complex, cells: number): SampledWave {
  const across = scale(k, -1 / cells);
  const change = expm1(across);
  const cellMean = div(change, across);
  const faceMean = scale(change, 0.5, 1);
  const fields = [mul(theta, cellMean), mul(r, cellMean), mul(u, faceMean), mul(q, faceMean)];
  const wave = flat([
    ...fields.map((field) => mul(field, front)),
    ...fields.map((field, f) => scale(mul(field, rear), f < 2 ? 1 : -1)),
    scale(change, 1, 1),
    k,
  ]);
  wave.push(k.re > DEPTH ? Math.ceil((DEPTH * cells) / k.re) : cells);
  return wave;
}

/** The shape of `transfer` at s, times `weight`. */
export function shapeOf(transfer: Transfer, s: Complex, weight: Complex, cells: number): Shape {
  const amplitudes = transfer.amplitudes.map((value) => mul(value, weight));
  const walls = transfer.walls.map((value) => mul(value, weight));
  const waves = transfer.waves.map((wave, j) =>
    sample(wave, amplitudes[2 * j], amplitudes[2 * j + 1], cells),
  );
  const sizes = [0, 0, 0, 0];
  for (const wave of waves) {
    const growth = Math.exp(Math.max(0, -wave[WAVENUMBER]));
    for (let i = 0; i < RATIO; i++) sizes[(i >> 1) % STRIDE] += growth * Math.abs(wave[i]);
  }
  return { waves, walls: flat([...walls, div(walls[2], s), div(walls[3], s)]), sizes };
}
