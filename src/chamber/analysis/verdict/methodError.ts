import { loaded } from '../../../physics/loaded';
import { StateRange } from '../../../verdict/stateRange';
import { ERROR_LIMIT, type MeasuredError } from '../../../verdict/verdict';
import { type Chamber, hasModes } from '../../chamber';
import { CHAMBER_METHODS } from '../../methods/methods';
import type { ChamberStart } from '../../methods/solver';
import type { ChamberMethodId, ChamberProblem } from '../../scenario';
import { layerCells } from '../buoyancy/resolution';
import { heldSides, sourcesOf } from '../sources';
import { thinLayers } from '../wallLayers';
import { type Budget, compare, type Run } from './comparison';
import { climbLadder, type LadderFindings } from './gridLadder';
import { estimatedError, gridSeries } from './otherGrids';
import { sampleTimes } from './sampleTimes';

/** The milliseconds of solving that one error may take. */
export const BUDGET_MS = 5000;

/** A wall layer of fewer cells than this is missed by all the grids alike, so that their agreement proves nothing. */
const UNSEEN_LAYER = 0.5;

const isBlind = (chamber: Chamber, method: ChamberMethodId): boolean =>
  thinLayers(chamber, [method]).some(({ cells }) => cells < UNSEEN_LAYER);

/** The method to be checked, and the exact solution. */
export interface Starts {
  own: ChamberStart;
  exact: ChamberStart;
}

export async function loadStarts(method: ChamberMethodId): Promise<Starts> {
  const [own, exact] = await Promise.all(
    [method, 'exact' as const].map((id) => loaded(CHAMBER_METHODS[id].load)),
  );
  return { own: own.start, exact: exact.start };
}

export interface ChamberFindings extends MeasuredError, Omit<LadderFindings, 'error'> {
  method: ChamberMethodId;
  /** Without a figure: nothing heats, the runs take too long, one of them stopped, or no grid sees a layer. */
  error: number | 'nil' | 'slow' | 'stopped' | 'unresolved';
  /** The error up to a time (s), if the rest of the run took too long. */
  partial?: { error: number; time: number };
}

/** The exact solution is weightless, so it is no measure of a flow that gravity drives. */
export function hasExact({ chamber }: ChamberProblem, method: ChamberMethodId): boolean {
  return hasModes(chamber) && (method !== 'convection' || chamber.gravity === 0);
}

function* measureWithoutSound(
  start: ChamberStart,
  problem: ChamberProblem,
  method: ChamberMethodId,
  budget: Budget,
): Generator<void, ChamberFindings> {
  const { chamber } = problem;
  const flows = method === 'convection' && chamber.gravity > 0;
  if (flows && layerCells(chamber) < 2 * UNSEEN_LAYER) return { method, error: 'unresolved' };
  const found = { method, ...(yield* climbLadder(start, problem, flows, budget)) };
  if (typeof found.error !== 'number') return found;
  // Coarser grids can vouch for a run, but what they miss it may well get right.
  if (found.error > ERROR_LIMIT) return found.isExtrapolated ? { ...found, error: 'slow' } : found;
  return isBlind(chamber, method) ? { ...found, error: 'unresolved' } : found;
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
  if (!isExact && !CHAMBER_METHODS[method].acoustic)
    return yield* measureWithoutSound(starts.own, problem, method, budget);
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
  const times = sampleTimes(chamber, Math.max(...runs.map((run) => run.chamber.step)));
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
  return {
    ...found,
    error: !isExact && isBlind(chamber, method) && error <= ERROR_LIMIT ? 'unresolved' : error,
  };
}
