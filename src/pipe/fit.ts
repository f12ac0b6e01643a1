import {
  matchingDuration,
  naturalDuration,
  roundDuration,
  settlingTime,
  type Timing,
} from '../scenario/duration';
import { LIMITS } from '../scenario/limits';
import { cellsForLayer } from './analysis/validity';
import { METHODS } from './methods/methods';
import { hasTemperatureWall, type Pipe } from './pipe';
import type { MethodId, Problem } from './scenario';

/** Enough for a pulse of sound to arrive and echo. */
const CROSSINGS = 6;

/** With a temperature wall on a fine grid every step is taken. This many steps of one cell are still quick. */
const QUICK_CELL_STEPS = 3e7;

function timingOf({ scenario, pipe }: Problem): Timing {
  const settling = hasTemperatureWall(pipe) ? settlingTime(pipe) : 0;
  return {
    seconds: scenario.duration,
    unit: pipe.scales.time,
    natural: naturalDuration([pipe.front, pipe.rear], CROSSINGS, settling),
    crossing: 1,
    conduction: pipe.peclet,
    longest: 0.9 * LIMITS.steps * pipe.step,
  };
}

/** A round duration for the experiment, in s. */
export function fittedDuration(problem: Problem): number {
  return roundDuration(timingOf(problem));
}

/** The duration (s) that shows as much of the edited experiment as `before` showed of its own. */
export function followedDuration(before: Problem, after: Problem): number {
  const isNewKind = (['front', 'rear'] as const).some(
    (end) => before.scenario[end].kind !== after.scenario[end].kind,
  );
  return isNewKind ? fittedDuration(after) : matchingDuration(timingOf(before), timingOf(after));
}

/** Whether a linear method on the uniform grid can be expected to be right and quick. The verdict then measures it. */
function suitsGrid(pipe: Pipe, method: MethodId): boolean {
  const { cells, gamma, duration, step } = pipe;
  // A pulse too short for the grid is slow for `exact` too. Its warning offers more cells.
  if (!hasTemperatureWall(pipe)) return true;
  // A layer 1/γ thick holds as much heat as the whole bulk, so the grid must resolve that.
  const isResolved = cells >= Math.max(1.5 * gamma, cellsForLayer(pipe));
  return isResolved && (!METHODS[method].acoustic || (cells * duration) / step <= QUICK_CELL_STEPS);
}

/** The scenario's methods, led by `exact` where the grid would not do. With `before`, only an edit that changes that counts. */
export function fittedMethods({ scenario, pipe }: Problem, before?: Problem): MethodId[] {
  const { methods } = scenario;
  const others = methods.filter((id) => id !== 'exact');
  const [own = 'splitting'] = others;
  const suits = suitsGrid(pipe, own);
  if (!METHODS[methods[0]].linear || (before && suitsGrid(before.pipe, own) === suits)) return methods;
  if (!suits) return ['exact', ...others];
  return methods[0] === 'exact' ? [own, ...others.slice(1)] : methods;
}
