import type { ChamberProblem } from '../scenario';

/** What a solver gives for each cell. The velocities are the mean of the cell's two faces, toward the right and upward. */
export const COMPONENTS = ['temperature', 'density', 'pressure', 'vx', 'vy'] as const;
export type Component = (typeof COMPONENTS)[number];

/** All that a solver needs to carry on from one time (scaled). */
export interface Checkpoint {
  time: number;
  state: Float64Array;
}

/** One run of one method, from rest at time 0. Everything is in scaled units (see `Chamber`), as changes from rest. */
export interface ChamberSolver {
  /**
   * Works for a millisecond or a few toward `time`, and tells how far it got: exactly `time` on arrival. Call it until then.
   * A method with a fixed step stops at the step nearest to `time`. Throws `RunStopped` when it cannot go on.
   */
  advance(time: number): number;
  /** One component now, in every cell (see `cellIndex`). The next call for the same component overwrites it. */
  read(component: Component): Float64Array;
  /** The same in a few cells, far more cheaply: `into[k * cells.length + i]` gets `COMPONENTS[k]` in `cells[i]`. */
  sample(cells: Int32Array, into: Float64Array): void;
  /**
   * The part of each cell's warming that the flow has brought so far, ∫(−v·∇θ − a_g v_y) dt. Only a method with a buoyant flow has it.
   * Compression has brought (1 − 1/γ) times the mean warming, and conduction and the wires the rest.
   */
  carried?(): Float64Array;
  /** Where the tracers are, as x, y, x, y, … from 0 to 1. Only a `TracedSolver` has them. */
  tracers?(): Float32Array;
  save(): Checkpoint;
  /** Returns to a checkpoint of a run of the same method and scenario. What follows is what followed then. */
  restore(checkpoint: Checkpoint): void;
  /** Whether any time is reached promptly from the start, however far off it is. */
  readonly leaps: boolean;
  /** Anything that the user should know about the accuracy of this run. */
  readonly caveat?: string;
}

/**
 * What a method's file exports as `start`. Throws `InputError` for a problem that the method does not cover.
 * A buoyant flow starts from a faint noise, and `seed` picks another.
 */
export type ChamberStart = (problem: ChamberProblem, seed?: number) => ChamberSolver;
