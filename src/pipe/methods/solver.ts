import type { Field } from '../../physics/fields';
import type { Problem } from '../scenario';

/**
 * The state at one time, in scaled units (see `Pipe`), as changes from rest: one value per cell, front to rear.
 * Velocity and heat flux are the mean of the cell's two faces, positive toward the rear.
 */
export interface Snapshot extends Record<Field, Float64Array> {
  /** Where the cells' faces are now, from 0 to 1. Absent on the uniform fixed grid. */
  faces?: Float64Array;
  /** The temperature of the front and rear walls themselves, from a method that knows it. */
  wallTemperature?: [number, number];
  /** Likewise the heat flux through each wall into the fluid, and the heat that has passed it so far. */
  wallFlux?: [number, number];
  wallHeat?: [number, number];
}

/** One moment in SI units, with the bounds of any others that it stands for. An array holds one of `FIELDS` after another, cell by cell. */
export interface Look extends Pick<Snapshot, 'faces' | 'wallTemperature'> {
  values: Float64Array;
  /** They are only drawn, so single precision will do. */
  least: Float32Array | Float64Array;
  greatest: Float32Array | Float64Array;
}

/** How many times a sweep passed, and a look at the last that stands for them all. Read it before anything else runs. */
export interface Sweep {
  count: number;
  look: Look;
}

/** One run of one method. It starts at rest at time 0 and only moves forward. */
export interface Solver {
  /**
   * Works for about a millisecond toward `time` (scaled) and tells how far it got: exactly `time` on arrival.
   * Call it until then. A method with a fixed step stops at the step nearest to `time`.
   * Throws `RunStopped` when it cannot go on.
   */
  advance(time: number): number;
  /** The present state. Its arrays are overwritten by the next call. */
  read(): Snapshot;
  /** A quicker way than `advance` and `read` through the next few of `times`, from index `from`. Undefined if it did not move. */
  sweep?(times: number[], from: number): Sweep | undefined;
  /** Anything that the user should know about the accuracy of this run. */
  readonly caveat?: string;
  /** From a method that can tell: no sound is ringing now, and none will before this time. */
  readonly silentUntil?: number;
}

/** What a method's file exports as `start`. Throws `InputError` for a problem that the method does not cover. */
export type Start = (problem: Problem) => Solver;

export function emptySnapshot(cells: number): Snapshot {
  const zeros = (): Float64Array => new Float64Array(cells);
  return { temperature: zeros(), density: zeros(), pressure: zeros(), velocity: zeros(), heatFlux: zeros() };
}

/** Runs to `time` without pausing. */
export function solveTo(solver: Solver, time: number): Snapshot {
  while (solver.advance(time) < time);
  return solver.read();
}

/** Runs to `time`, pausing after each bit of work with the time reached. */
export function* approach(solver: Solver, time: number): Generator<number, void> {
  for (let reached = solver.advance(time); reached < time; reached = solver.advance(time)) yield reached;
}
