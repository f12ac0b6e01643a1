import type { Boundary } from '../../physics/walls';
import { instantiate } from '../../schemes/webAssembly';
import { gridFields, wallConductance } from '../methods/grid';
import type { Pipe } from '../pipe';
import { COMPILED } from './compiled';

export interface Kernel {
  step(time: number): void;
  /** Does whatever `step` has put off. */
  finish?(): void;
}

/** The exports of loops.as.ts. */
interface Loops {
  memory: { buffer: ArrayBuffer };
  dissipate(u: number, theta: number, cells: number, twice: boolean, ...coefficients: number[]): void;
  drift(r: number, u: number, theta: number, cells: number, courant: number, G: number): void;
  driftAndKick(r: number, u: number, theta: number, cells: number, ...coefficients: number[]): void;
  empty(least: number, cells: number): void;
  widen(
    r: number,
    stride: number,
    read: number,
    least: number,
    kept: number,
    cells: number,
    coefficients: number,
    front: number,
    rear: number,
  ): void;
  stage(
    base: number,
    from: number,
    to: number,
    stride: number,
    cells: number,
    ...coefficients: number[]
  ): void;
}

/** One instance serves every run in a thread: a run copies its state in and out around each burst of steps. */
const loops = instantiate<Loops>(COMPILED);
const MARGIN = 8;
/** Three for each of two states, and two for each of five fields: its values, and both its bounds. */
const ARRAYS = 16;

/** A grid's state laid out in the loops' memory, with room for a second one, an envelope and the fields. Addresses are in bytes. */
export class KernelMemory {
  readonly loops = loops!;
  readonly heap = new Float64Array(loops!.memory.buffer);
  readonly stride: number;
  /** Room for two margins' worth of numbers, ahead of the arrays. */
  readonly coefficients = 0;
  readonly r = 8 * 3 * MARGIN;
  readonly u: number;
  readonly theta: number;
  readonly trial: number;
  readonly envelope: number;
  readonly fields: number;
  private readonly parts: { own: Float64Array; here: Float64Array }[];

  static fits({ cells }: Pipe): boolean {
    return loops !== undefined && 8 * ARRAYS * (cells + 4 * MARGIN) <= loops.memory.buffer.byteLength;
  }

  constructor({ cells }: Pipe, state: Float64Array) {
    this.stride = 8 * MARGIN * (Math.ceil(cells / MARGIN) + 2);
    [this.u, this.theta, this.trial, this.envelope, this.fields] = [1, 2, 3, 6, 11].map(
      (n) => this.r + n * this.stride,
    );
    this.parts = Object.values(gridFields(state)).map((own, n) => {
      const start = (this.r + n * this.stride) / 8;
      return { own, here: this.heap.subarray(start, start + own.length) };
    });
  }

  /** Copies the state in, lets `work` step it here, and copies it out again. */
  withState(work: () => void): void {
    for (const { own, here } of this.parts) here.set(own);
    work();
    for (const { own, here } of this.parts) own.set(here);
  }
}

/** How θ continues behind a wall: mirrored for a flux wall, mirrored and negated for a temperature wall. */
export function mirror(wall: Boundary): number {
  return wall.holds === 'flux' ? 1 : -1;
}

/** How fast one unit of the wall's signal warms the nearest cell. */
export function wallGain(wall: Boundary, pipe: Pipe): number {
  return (wall.holds === 'flux' ? 1 : wallConductance(wall, pipe)) * pipe.cells;
}
