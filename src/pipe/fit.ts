import type { Boundary } from '../physics/walls';
import { LIMITS } from '../scenario/limits';
import { cellsForLayer } from './analysis/validity';
import { METHODS } from './methods/methods';
import { hasTemperatureWall, type Pipe } from './pipe';
import type { MethodId, Problem } from './scenario';

/** Enough for a pulse of sound to arrive and echo. */
const CROSSINGS = 6;

/** With a temperature wall on a fine grid every step is taken. This many steps of one cell are still quick. */
const QUICK_CELL_STEPS = 3e7;

/** The scaled time in which the bulk comes close to a held wall's temperature, by the piston effect or by conduction. */
export function settlingTime({ peclet, gamma }: Pipe): number {
  return peclet / (1 + (gamma - 1) ** 2 / 20);
}

function timeToShow(wall: Boundary, pipe: Pipe): number {
  if (wall.peak === 0) return 0;
  const settling = hasTemperatureWall(pipe) ? settlingTime(pipe) : 0;
  if (wall.holds === 'temperature') return 2 * wall.timeScale + settling;
  if (wall.quietFrom < Infinity)
    return wall.quietFrom + Math.max(wall.quietFrom - wall.activeFrom, CROSSINGS, settling);
  // A sine's time scale is half its period.
  return wall.timeScale > 0 ? 12 * wall.timeScale : settling;
}

/** The scaled duration that shows what the walls do, and the fluid's answer. */
function naturalDuration(pipe: Pipe): number {
  return Math.max(CROSSINGS, timeToShow(pipe.front, pipe), timeToShow(pipe.rear, pipe));
}

function inSeconds(scaled: number, { step, scales }: Pipe, digits: number): number {
  return Number((Math.min(scaled, 0.9 * LIMITS.steps * step) * scales.time).toPrecision(digits));
}

/** A round duration for the experiment, in s. */
export function fittedDuration({ pipe }: Problem): number {
  return inSeconds(naturalDuration(pipe), pipe, 2);
}

/**
 * The duration (s) that shows as much of the edited experiment as `before` showed of its own. It keeps its ratio to the
 * natural duration, or if it is far from that, to whichever is nearer of a crossing of sound and the conduction time.
 */
export function followedDuration(before: Problem, after: Problem): number {
  const isNewKind = (['front', 'rear'] as const).some(
    (end) => before.scenario[end].kind !== after.scenario[end].kind,
  );
  if (isNewKind) return fittedDuration(after);
  const { duration } = before.pipe;
  const distance = (time: number): number => Math.abs(Math.log10(duration / time));
  const isNatural = distance(naturalDuration(before.pipe)) < 1.5;
  const isConductive = distance(before.pipe.peclet) < distance(1);
  const unit = (pipe: Pipe): number => (isNatural ? naturalDuration(pipe) : isConductive ? pipe.peclet : 1);
  const [from, to] = [before, after].map(({ pipe }) => unit(pipe) * pipe.scales.time);
  if (Math.abs(to / from - 1) < 1e-9) return before.scenario.duration;
  return inSeconds((duration * unit(after.pipe)) / unit(before.pipe), after.pipe, 6);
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
