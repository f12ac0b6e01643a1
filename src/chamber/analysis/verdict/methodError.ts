import { type Excursion, StateRange } from '../../../verdict/stateRange';
import { ERROR_LIMIT, type MeasuredError } from '../../../verdict/verdict';
import { type Chamber, hasModes } from '../../chamber';
import { CHAMBER_METHODS } from '../../methods/methods';
import type { ChamberStart } from '../../methods/solver';
import type { ChamberMethodId, ChamberProblem } from '../../scenario';
import { heldSides, sourcesOf } from '../sources';
import { thinLayers } from '../wallLayers';
import { type Budget, compare, type Run } from './comparison';
import { estimatedError, gridSeries } from './otherGrids';
import { sampleTimes } from './sampleTimes';

/** The milliseconds of solving that one error may take. */
export const BUDGET_MS = 5000;

/** A wall layer of fewer cells than this is missed by all the grids alike, so that their agreement proves nothing. */
const UNSEEN_LAYER = 0.5;

/** The method to be checked, and the exact solution. */
export interface Starts {
  own: ChamberStart;
  exact: ChamberStart;
}

export async function loadStarts(method: ChamberMethodId): Promise<Starts> {
  const [own, exact] = await Promise.all([method, 'exact' as const].map((id) => CHAMBER_METHODS[id].load()));
  return { own: own.start, exact: exact.start };
}

export interface ChamberFindings extends MeasuredError {
  method: ChamberMethodId;
  /** Without a figure: nothing heats, the runs take too long, one of them stopped, or no grid sees a wall layer. */
  error: number | 'nil' | 'slow' | 'stopped' | 'unresolved';
  /** The grid that the error was estimated from. Without one, it was measured against the exact solution. */
  otherGrid?: Pick<Chamber, 'cells' | 'rows'>;
  /** The error up to a time (s), if the rest of the run took too long. */
  partial?: { error: number; time: number };
  excursion?: Excursion;
}

/** The exact solution is weightless, so it is no measure of a flow that gravity drives. */
export function hasExact({ chamber }: ChamberProblem, method: ChamberMethodId): boolean {
  return hasModes(chamber) && (method !== 'convection' || chamber.gravity === 0);
}

/** Holds a method against the exact solution where there is one, and else against itself on other grids. */
export function* measureChamberMethod(
  starts: Starts,
  problem: ChamberProblem,
  method: ChamberMethodId,
  budget: Budget = { milliseconds: BUDGET_MS },
): Generator<void, ChamberFindings> {
  const { chamber } = problem;
  const own: Run = { chamber, solver: starts.own(problem) };
  const sources = sourcesOf(chamber);
  if (sources.length === 0) return { method, error: method === 'exact' ? 0 : 'nil' };
  const isExact = hasExact(problem, method);
  const runs: Run[] = [];
  yield;
  if (isExact && method !== 'exact') runs.push({ chamber, solver: starts.exact(problem) });
  for (const other of isExact ? [problem] : gridSeries(problem, method)) {
    yield;
    runs.push(other === problem ? own : { chamber: other.chamber, solver: starts.own(other) });
  }

  const range = new StateRange(problem, chamber);
  function* watch(time: number): Generator<void, void> {
    const temperature = own.solver.read('temperature');
    const pressure = own.solver.read('pressure');
    yield;
    range.add({ temperature, pressure, density: own.solver.read('density') }, time);
    for (const side of heldSides(chamber)) range.addWall(chamber.walls[side].value(time), pressure[0], time);
  }
  const hasStep = isExact || CHAMBER_METHODS[method].acoustic;
  const times = sampleTimes(chamber, hasStep ? Math.max(...runs.map((run) => run.chamber.step)) : undefined);
  const { gaps, isNil, reached, end } = yield* compare(runs, times, budget, watch);
  // A blow-up goes through every state there is, and has a warning of its own.
  if (end === 'stopped') return { method, error: end };

  const excursion = range.excursion();
  if (method === 'exact') return { method, error: 0, excursion };
  if (isNil) return { method, error: end ?? 'nil', excursion };
  const isSecond = runs[1] === own;
  const error = isExact ? Math.max(gaps[0].temperature, gaps[0].pressure) : estimatedError(gaps, isSecond);
  const { cells, rows } = runs[isSecond ? 0 : 1].chamber;
  const found = { method, excursion, otherGrid: isExact ? undefined : { cells, rows } };
  if (end) {
    // While heat still comes in, the norm may grow until an early gap is nothing beside it.
    const isHeatIn = sources.every(({ signal }) => signal.quietFrom <= reached);
    return {
      ...found,
      error: end,
      atLeast: isHeatIn ? error : undefined,
      partial: { error, time: reached * chamber.scales.time },
    };
  }
  const isBlind = !isExact && thinLayers(chamber, [method]).some(({ cells }) => cells < UNSEEN_LAYER);
  return { ...found, error: isBlind && error <= ERROR_LIMIT ? 'unresolved' : error };
}
