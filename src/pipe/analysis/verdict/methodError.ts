import { RunStopped } from '../../../physics/errors';
import { type Excursion, StateRange } from '../../../verdict/stateRange';
import { LaplaceSolver } from '../../methods/laplace/laplaceSolver';
import { METHODS, type Starts } from '../../methods/methods';
import type { Snapshot } from '../../methods/solver';
import type { MethodId, Problem } from '../../scenario';
import { courantOf, regrid } from '../trial';
import { type Curves, follow, largestGap, MOST_SLICES, samplingOf } from './midPipe';

/** The steps of single cells that `nonlinear` takes in about a second. */
export const CELL_STEPS_PER_SECOND = 2e7;

/** Why there is no figure: nothing has reached the middle, the runs take too long, or one of them stopped. */
export type Obstacle = 'nil' | 'slow' | 'stopped';

export interface MethodFindings {
  method: MethodId;
  error: number | Obstacle;
  /** The gap found before time ran out: the error is at least this. */
  atLeast?: number;
  /** The cells of the finer run that a nonlinear method was held against. */
  finerCells?: number;
  /** The exact solution, if it was computed. */
  exact?: Curves;
  excursion?: Excursion;
}

/** The same problem on another grid, which may be finer than a scenario can ask for. */
export function onCells(problem: Problem, cells: number, courant = courantOf(problem.pipe)): Problem {
  return { ...problem, pipe: regrid(problem.pipe, cells, courant) };
}

/** For a few hundred times the Laplace transform is far quicker than the modes, between flux walls too. */
export function startExact({ pipe }: Problem): LaplaceSolver {
  return new LaplaceSolver({ ...pipe, cells: Math.min(pipe.cells, MOST_SLICES) });
}

function* againstExact(starts: Starts, problem: Problem, method: MethodId): Generator<void, MethodFindings> {
  const sampling = samplingOf(problem.pipe);
  const range = new StateRange(problem, problem.pipe);
  function watch(snapshot: Snapshot, time: number): void {
    range.add(snapshot, time);
    snapshot.wallTemperature?.forEach((theta, end) =>
      range.addWall(theta, snapshot.pressure.at(-end)!, time),
    );
  }
  if (method === 'exact') {
    const exact = yield* follow(starts.exact(problem), sampling, watch);
    return { method, error: 0, exact, excursion: range.excursion() };
  }
  const exact = yield* follow(startExact(problem), sampling);
  // The run is followed for a moment even when the exact solution has taken all the time: it may leave the range.
  sampling.millisecondsLeft = Math.max(sampling.millisecondsLeft, 1000);
  const run = yield* follow(starts[method](problem), sampling, watch);
  // A blow-up goes through every state there is, and has a warning of its own.
  if (run.end instanceof RunStopped) return { method, error: 'stopped', exact };
  const found = { method, exact, excursion: range.excursion() };
  if (exact.end) return { ...found, error: 'slow' };
  const gap = largestGap(run, exact);
  return run.end ? { ...found, error: 'slow', atLeast: gap } : { ...found, error: gap ?? 'nil' };
}

function* againstFiner(starts: Starts, problem: Problem, method: MethodId): Generator<void, MethodFindings> {
  const { pipe } = problem;
  const sampling = samplingOf(pipe);
  const solver = starts[method](problem);
  const cells = solver.read().temperature.length;
  const run = yield* follow(solver, sampling);
  if (run.end === 'out of time') return { method, error: 'slow' };
  // Twice the cells show only part of the error, so four times are used where that stays quick.
  const cellSteps = METHODS[method].acoustic ? (16 * cells * pipe.duration) / pipe.step : 1e4 * cells;
  const finerCells = cells * (cellSteps < 2 * CELL_STEPS_PER_SECOND ? 4 : 2);
  // A run that stops early is judged as far as it gets.
  const reached = run.pressure.length;
  sampling.times.length = reached;
  const finer = yield* follow(starts[method](onCells(problem, finerCells)), sampling);
  if (finer.end === 'out of time') return { method, error: 'slow' };
  const gap = largestGap(run, finer);
  if (gap === undefined) return { method, error: run.end || finer.end ? 'stopped' : 'nil' };
  return finer.end && !run.end
    ? { method, finerCells, error: 'stopped', atLeast: gap }
    : { method, finerCells, error: gap };
}

/** Holds a linear method against the exact solution, and a nonlinear one against a finer run of itself. */
export function measureMethod(
  starts: Starts,
  problem: Problem,
  method: MethodId,
): Generator<void, MethodFindings> {
  return (METHODS[method].linear ? againstExact : againstFiner)(starts, problem, method);
}
