import {
  matchingDuration,
  naturalDuration,
  roundDuration,
  settlingTime,
  type Timing,
} from '../scenario/duration';
import { LIMITS } from '../scenario/limits';
import { flowDuration, onEarthAtLeast } from './analysis/buoyancy/settings';
import { type Chamber, hasModes, SIDES, signalsOf } from './chamber';
import { CHAMBER_METHODS } from './methods/methods';
import type { ChamberMethodId, ChamberProblem } from './scenario';

/** Enough for a ring of sound to reach every wall and echo. */
const CROSSINGS = 3;

/** Where every step must be taken, this many steps of one cell are a few seconds' work. */
export const QUICK_CELL_STEPS = 5e8;

export const hasSound = ({ scenario }: ChamberProblem): boolean =>
  CHAMBER_METHODS[scenario.methods[0]].acoustic;

/** The steps of one cell in each scaled unit of time; 0 where the run leaps, or chooses its own steps. */
function workRate(problem: ChamberProblem): number {
  const { chamber } = problem;
  const isStepped = hasSound(problem) && !hasModes(chamber);
  return isStepped ? (chamber.cells * chamber.rows) / chamber.step : 0;
}

/** The fluid settles toward the held wall that it has the least far to go to. 0 without one. */
function settlingOf(chamber: Chamber): number {
  const depths = SIDES.filter((side) => chamber.walls[side].holds === 'temperature').map((side) =>
    side === 'left' || side === 'right' ? 1 : chamber.height,
  );
  return depths.length > 0 ? settlingTime(chamber) * Math.min(...depths) ** 2 : 0;
}

function timingOf(problem: ChamberProblem, cellSteps = QUICK_CELL_STEPS): Timing {
  const { scenario, chamber } = problem;
  const span = Math.max(1, chamber.height);
  return {
    seconds: scenario.duration,
    unit: chamber.scales.time,
    natural: hasSound(problem)
      ? naturalDuration(signalsOf(chamber), CROSSINGS * span, settlingOf(chamber))
      : flowDuration(chamber),
    crossing: span,
    conduction: chamber.peclet * span ** 2,
    longest: Math.min(0.9 * LIMITS.steps * chamber.step, cellSteps / workRate(problem)),
  };
}

/** A round duration for the experiment, in s. Where every step must be taken, it is one that is quick to compute. */
export function fittedDuration(problem: ChamberProblem): number {
  return roundDuration(timingOf(problem));
}

/** The kinds of heating at work. Another wire like the last adds none, and nor does a thermostat. */
function kindsOf({ scenario: { chamber: enclosure }, chamber }: ChamberProblem): string {
  const kinds = [...SIDES.map((side) => enclosure[side]), ...enclosure.heaters.map(({ signal }) => signal)];
  const signals = signalsOf(chamber);
  return [...new Set(kinds.filter((_, i) => signals[i].peak > 0).map(({ kind }) => kind))].sort().join();
}

export const hasNewKinds = (before: ChamberProblem, after: ChamberProblem): boolean =>
  kindsOf(before) !== kindsOf(after);

/** Sound matters for this many crossings. By then its echoes have spread the pressure evenly. */
const SOUNDING = 1000;

/** Whether a scaled time is longer than sound matters. */
export const outlastsSound = ({ height }: Chamber, time: number): boolean =>
  time > SOUNDING * Math.max(1, height);

/**
 * The duration (s) that shows as much of the edited experiment as `before` showed of its own,
 * as far as that is quick to compute, or no slower than it was. Up to Earth's, gravity does not change it,
 * so that the same run is seen on Earth, on the Moon and in orbit.
 */
export function followedDuration(before: ChamberProblem, after: ChamberProblem): number {
  const [from, to] = [before, after].map(onEarthAtLeast);
  if (hasNewKinds(before, after)) return fittedDuration(to);
  if (hasSound(before) !== hasSound(after))
    return outlastsSound(before.chamber, before.chamber.duration)
      ? before.scenario.duration
      : fittedDuration(to);
  const accepted = 1.001 * workRate(before) * before.chamber.duration;
  return matchingDuration(timingOf(from), timingOf(to, Math.max(QUICK_CELL_STEPS, accepted)));
}

/** The scenario's methods, without `exact` between walls that it does not cover. */
export function fittedMethods({ scenario: { methods }, chamber }: ChamberProblem): ChamberMethodId[] {
  if (hasModes(chamber) || !methods.includes('exact')) return methods;
  const others = methods.filter((id) => id !== 'exact');
  return others.length > 0 ? others : ['splitting'];
}
