import type { Boundary } from '../physics/walls';
import { multiplyLarge, multiplyRows, type Shape } from './product/product';

/** A wall's signal is a mix of these four functions of time, weighted by its `Piece`. */
export function signalBasis({ angularFrequency: omega }: Boundary): ((time: number) => number)[] {
  return [() => 1, (t) => t, (t) => Math.cos(omega * t), (t) => -Math.sin(omega * t)];
}

/** Independent linear systems of one size, and what a time `dt` does to each: y += X y + F z. */
export interface Blocks {
  count: number;
  size: number;
  dt: number;
  /** The walls that drive them. z holds the four weights of each. */
  walls: Boundary[];
  /** Writes [X | F] of one block, row by row. */
  fill(block: number, matrix: Float64Array): void;
}

/** About a millisecond of arithmetic, in plain loops and in the tuned product. */
const WORK_PER_CALL = 600_000;
const TUNED_WORK_PER_CALL = 5_000_000;

/** From this size on, a block is worth handing to the tuned product. */
const LARGE = 12;

/** A number of steps that is asked for this often gets a matrix of its own, as the stride between frames does. */
const OFTEN = 6;
const MOST_STRIDES = 3;

/** What some steps do, less the identity. */
interface Power {
  steps: number;
  matrix: Float64Array;
}

/**
 * The matrices of 1, 2, 4, … steps, so that n steps cost O(log n).
 * They are kept less the identity, or the slow decay of a mode would be lost in rounding.
 */
export class MatrixPowers {
  private readonly powers: Power[] = [];
  private readonly strides = new Map<number, Power>();
  private readonly uses = new Map<number, number>();
  private readonly shape: Shape;
  private readonly isLarge: boolean;
  private readonly before: Float64Array;
  private building: Generator<void, void> | undefined;
  /** Since the last pause. */
  private work = 0;
  /** The blocks still in use. A caller lowers it as the last ones die out. */
  count: number;

  constructor(private readonly blocks: Blocks) {
    this.count = blocks.count;
    this.shape = { size: blocks.size, width: blocks.size + 4 * blocks.walls.length };
    this.isLarge = blocks.count === 1 && blocks.size >= LARGE;
    this.before = new Float64Array(this.shape.width);
  }

  /** Builds for about a millisecond, and tells whether `steps` steps can now be taken. */
  prepare(steps: number): boolean {
    this.work = 0;
    while (this.building || 2 ** this.powers.length <= steps || this.wantsStride(steps)) {
      this.building ??= 2 ** this.powers.length <= steps ? this.buildPower() : this.buildStride(steps);
      if (!this.building.next().done) return false;
      this.building = undefined;
    }
    return true;
  }

  /** Takes `steps` steps from `time`, all within one piece of each wall's signal. `state` holds block after block. */
  advance(state: Float64Array, time: number, steps: number): void {
    const { size, walls, dt } = this.blocks;
    const pieces = walls.map((wall) => wall.piece(time));
    if (this.isLarge) this.uses.set(steps, (this.uses.get(steps) ?? 0) + 1);
    let taken = 0;
    for (const power of this.partsOf(steps)) {
      const elapsed = taken * dt;
      pieces.forEach(({ level: constant, slope, cosine, sine }, w) => {
        const angle = walls[w].angularFrequency * elapsed;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        this.before.set(
          [constant + slope * elapsed, slope, cosine * cos - sine * sin, cosine * sin + sine * cos],
          size + 4 * w,
        );
      });
      if (this.isLarge) this.applyLarge(power.matrix, state);
      else this.apply(power.matrix, state);
      taken += power.steps;
    }
  }

  private partsOf(steps: number): Power[] {
    const stride = this.strides.get(steps);
    if (stride) return [stride];
    const parts = [];
    for (let level = this.powers.length - 1, left = steps; left > 0 && level >= 0; level--) {
      if (this.powers[level].steps > left) continue;
      parts.push(this.powers[level]);
      left -= this.powers[level].steps;
    }
    return parts;
  }

  private apply(matrix: Float64Array, state: Float64Array): void {
    const { size, width } = this.shape;
    const { before, count } = this;
    for (let first = 0, at = 0; first < count * size; first += size) {
      for (let i = 0; i < size; i++) before[i] = state[first + i];
      for (let i = 0; i < size; i++) {
        let change = 0;
        for (let j = 0; j < width; j++) change += matrix[at++] * before[j];
        state[first + i] += change;
      }
    }
  }

  /** `apply` for one block, four rows at a time: their sums do not wait for each other. */
  private applyLarge(matrix: Float64Array, state: Float64Array): void {
    const { size, width } = this.shape;
    const { before } = this;
    before.set(state.subarray(0, size));
    for (let next = 0; next < size; next += 4) {
      // The last four may overlap those before, and are then set again to the same values.
      const i = Math.min(next, size - 4);
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let j = 0, at = i * width; j < width; j++, at++) {
        const value = before[j];
        a += matrix[at] * value;
        b += matrix[at + width] * value;
        c += matrix[at + 2 * width] * value;
        d += matrix[at + 3 * width] * value;
      }
      state[i] = before[i] + a;
      state[i + 1] = before[i + 1] + b;
      state[i + 2] = before[i + 2] + c;
      state[i + 3] = before[i + 3] + d;
    }
  }

  private wantsStride(steps: number): boolean {
    const { strides, uses } = this;
    return (uses.get(steps) ?? 0) >= OFTEN && !strides.has(steps) && strides.size < MOST_STRIDES;
  }

  private *buildStride(steps: number): Generator<void, void> {
    const [first, ...rest] = this.partsOf(steps);
    let stride = first;
    for (const part of rest) stride = yield* this.chain(stride, part);
    this.strides.set(steps, stride);
  }

  private *buildPower(): Generator<void, void> {
    const last = this.powers.at(-1);
    if (last) return void this.powers.push(yield* this.chain(last, last));
    const { size, width } = this.shape;
    const matrix = new Float64Array(this.count * size * width);
    for (let block = 0; block < this.count; block++) {
      if (this.work > WORK_PER_CALL) yield;
      this.blocks.fill(block, matrix.subarray(block * size * width, (block + 1) * size * width));
      this.work += 200 * size * width;
    }
    this.powers.push({ steps: 1, matrix });
  }

  /** One power after another: X = X₁ + X₂ + X₂X₁ and F = F₁ + X₂F₁ + F₂R, where R carries the walls' weights over the first. */
  private *chain(first: Power, second: Power): Generator<void, Power> {
    const { shape, isLarge } = this;
    const { size, width } = shape;
    const { walls, dt } = this.blocks;
    const [one, two] = [first.matrix, second.matrix];
    const matrix = new Float64Array(this.count * size * width);
    const rowWork = isLarge ? (size * width * WORK_PER_CALL) / TUNED_WORK_PER_CALL : (size + 8) * width;
    const rowsPerCall = 4 * Math.ceil(WORK_PER_CALL / rowWork / 4);
    const elapsed = first.steps * dt;
    const cosines = walls.map(({ angularFrequency }) => Math.cos(angularFrequency * elapsed));
    const sines = walls.map(({ angularFrequency }) => Math.sin(angularFrequency * elapsed));
    const addTheRest = (from: number, to: number): void => {
      for (let at = from * width; at < to * width; at += width) {
        for (let j = at; j < at + size; j++) matrix[j] += one[j] + two[j];
        for (let w = 0, f = at + size; w < walls.length; w++, f += 4) {
          matrix[f] += one[f] + two[f];
          matrix[f + 1] += one[f + 1] + elapsed * two[f] + two[f + 1];
          matrix[f + 2] += one[f + 2] + cosines[w] * two[f + 2] + sines[w] * two[f + 3];
          matrix[f + 3] += one[f + 3] + cosines[w] * two[f + 3] - sines[w] * two[f + 2];
        }
      }
    };
    for (let from = 0; from < this.count * size; from += rowsPerCall) {
      if (this.work >= WORK_PER_CALL) yield;
      const to = Math.min(this.count * size, from + rowsPerCall);
      (isLarge ? multiplyLarge : multiplyRows)(two, one, matrix, shape, from, to);
      addTheRest(from, to);
      this.work += (to - from) * rowWork;
    }
    return { steps: first.steps + second.steps, matrix };
  }
}
