import type { Boundary } from '../physics/walls';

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

/** About a millisecond of arithmetic. */
const WORK_PER_CALL = 600_000;

/**
 * The matrices of 1, 2, 4, … steps, so that n steps cost O(log n).
 * They are kept less the identity, or the slow decay of a mode would be lost in rounding.
 */
export class MatrixPowers {
  private readonly matrices: Float64Array[] = [];
  private readonly width: number;
  private readonly before: Float64Array;
  private unfinished: Float64Array | undefined;
  private rowsDone = 0;
  /** The blocks still in use. A caller lowers it as the last ones die out. */
  count: number;

  constructor(private readonly blocks: Blocks) {
    this.count = blocks.count;
    this.width = blocks.size + 4 * blocks.walls.length;
    this.before = new Float64Array(this.width);
  }

  /** Builds for about a millisecond, and tells whether `steps` steps can now be taken. */
  prepare(steps: number): boolean {
    const { size } = this.blocks;
    const { width, matrices } = this;
    let work = 0;
    while (2 ** matrices.length <= steps) {
      const matrix = (this.unfinished ??= new Float64Array(this.count * size * width));
      while (this.rowsDone < this.count * size) {
        if (work > WORK_PER_CALL) return false;
        const row = this.rowsDone;
        if (matrices.length === 0) {
          this.blocks.fill(row / size, matrix.subarray(row * width, (row + size) * width));
          this.rowsDone += size;
          work += 200 * size * width;
        } else {
          this.doubleRow(row, matrix);
          this.rowsDone += 1;
          work += (size + 8) * width;
        }
      }
      matrices.push(matrix);
      this.unfinished = undefined;
      this.rowsDone = 0;
    }
    return true;
  }

  /** Takes `steps` steps from `time`, all within one piece of each wall's signal. `state` holds block after block. */
  advance(state: Float64Array, time: number, steps: number): void {
    const { size, walls, dt } = this.blocks;
    const pieces = walls.map((wall) => wall.piece(time));
    let taken = 0;
    for (let level = this.matrices.length - 1, stride = 2 ** level; level >= 0; level--, stride /= 2) {
      if (taken + stride > steps) continue;
      const elapsed = taken * dt;
      pieces.forEach(({ level: constant, slope, cosine, sine }, w) => {
        const angle = walls[w].angularFrequency * elapsed;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        this.before.set(
          [constant + slope * elapsed, slope, cosine * cos - sine * sin, cosine * sin + sine * cos],
          size + 4 * w,
        );
      });
      this.apply(this.matrices[level], state);
      taken += stride;
    }
  }

  private apply(matrix: Float64Array, state: Float64Array): void {
    const { size } = this.blocks;
    const { width, before, count } = this;
    for (let first = 0, at = 0; first < count * size; first += size) {
      for (let i = 0; i < size; i++) before[i] = state[first + i];
      for (let i = 0; i < size; i++) {
        let change = 0;
        for (let j = 0; j < width; j++) change += matrix[at++] * before[j];
        state[first + i] += change;
      }
    }
  }

  /** One row of X₂ = 2X + X² and F₂ = F + X F + F R, where R carries the walls' weights over the first half. */
  private doubleRow(row: number, to: Float64Array): void {
    const { size, walls, dt } = this.blocks;
    const { width } = this;
    const from = this.matrices[this.matrices.length - 1];
    const at = row * width;
    const block = (row - (row % size)) * width;
    for (let j = 0; j < width; j++) to[at + j] = j < size ? 2 * from[at + j] : from[at + j];
    for (let k = 0; k < size; k++) {
      const factor = from[at + k];
      if (factor === 0) continue;
      for (let j = 0, other = block + k * width; j < width; j++) to[at + j] += factor * from[other + j];
    }
    for (let w = 0; w < walls.length; w++) {
      const half = dt * 2 ** (this.matrices.length - 1);
      const cos = Math.cos(walls[w].angularFrequency * half);
      const sin = Math.sin(walls[w].angularFrequency * half);
      const f = at + size + 4 * w;
      to[f] += from[f];
      to[f + 1] += half * from[f] + from[f + 1];
      to[f + 2] += cos * from[f + 2] + sin * from[f + 3];
      to[f + 3] += cos * from[f + 3] - sin * from[f + 2];
    }
  }
}
