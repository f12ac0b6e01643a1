import { approach, type Solver } from '../methods/solver';
import type { Pipe } from '../pipe';

/** A run in two warmings, in K. */
export interface Outcome {
  /** The greatest of the front wall itself. NaN from a method that does not know it. */
  wallPeak: number;
  /** That of the last cell, at the end. */
  rear: number;
}

const SAMPLES = 200;

export function* outcomeOf(solver: Solver, { duration, scales }: Pipe): Generator<void, Outcome> {
  let wallPeak = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    for (const work = approach(solver, (duration * i) / SAMPLES); !work.next().done;) yield;
    wallPeak = Math.max(wallPeak, solver.read().wallTemperature?.[0] ?? NaN);
    yield;
  }
  return {
    wallPeak: wallPeak * scales.temperature,
    rear: solver.read().temperature.at(-1)! * scales.temperature,
  };
}
