import type { RunStopped } from '../../physics/errors';
import { emptySnapshot, type Start } from '../methods/solver';
import { LagrangianScheme, type Scheme } from './lagrangianScheme';
import { Medium } from './medium';
import { LeftRange, stopFor } from './range';
import { brokeUp, isRipple } from './ripples';
import { tunedScheme } from './tunedScheme';

/** About a millisecond, in cells stepped. */
const WORK_PER_CALL = 10_000;

/** The most room that a shortened step leaves below the limit. */
const ROOM = 0.03;

/**
 * The grid's step, unless the limit forbids it. A step that followed the limit closely would swing with the sound
 * and pump the shortest waves, so it moves in notches: down with room to spare, and up only when there is plenty.
 * The room is no larger than the shortfall, so that a weak signal keeps the accuracy of Courant number 1.
 */
export function nextStep(step: number, gridStep: number, limit: number): number {
  if (step <= limit && limit < step * (1 + 3 * ROOM)) return step;
  return limit >= gridStep ? gridStep : limit * Math.max(1 - ROOM, limit / gridStep);
}

/** `nonlinear`: the real fluid, sound included, on cells of equal mass. */
export const start: Start = (problem) => {
  const medium = new Medium(problem, 'nonlinear');
  const { cells: count, step: gridStep } = problem.pipe;
  const scheme: Scheme = tunedScheme(medium) ?? new LagrangianScheme(medium);
  const snapshot = { ...emptySnapshot(count), faces: new Float64Array(count + 1) };
  let [now, spare] = [scheme.atRest(), scheme.atRest()];
  let step = nextStep(gridStep, gridStep, now.stepLimit);
  // Time is counted in steps since the step last changed, so that it gathers no rounding.
  let [epoch, steps] = [0, 0];
  let [shown, shownTime] = [now, 0];
  let stop: RunStopped | undefined;

  const clock = (): number => epoch + steps * step;

  function placeFaces(): Float64Array {
    let shift = 0;
    for (let i = 1; i < count; i++) {
      shift += shown.volume[i - 1];
      snapshot.faces[i] = (i + shift) / count;
    }
    snapshot.faces[count] = 1;
    return snapshot.faces;
  }

  function stepIntoSpare(length: number): void {
    [shown, shownTime] = [now, clock()];
    try {
      scheme.step(now, spare, shownTime, length);
    } catch (error) {
      if (!(error instanceof LeftRange)) throw error;
      const time = shownTime + length;

      stop = isRipple(error, now, problem.pipe, time)
        ? brokeUp(time * problem.pipe.scales.time)
        : stopFor(medium, error, placeFaces(), time);
      throw stop;
    }
    [shown, shownTime] = [spare, shownTime + length];
  }

  return {
    advance(time) {
      if (time <= shownTime) return time;
      if (stop) throw stop;
      const slack = 1e-7 * step + 1e-15 * time;
      const budget = scheme.table.effort + WORK_PER_CALL;
      for (let work = 0; clock() + step <= time + slack; work += count) {
        if (work + scheme.table.effort >= budget) return clock();
        stepIntoSpare(step);
        [now, spare] = [spare, now];
        steps++;
        const next = nextStep(step, gridStep, now.stepLimit);
        if (next !== step) [epoch, steps, step] = [clock(), 0, next];
      }
      // The rest of the way is stepped on the side, so that being asked does not change the run.
      if (time - clock() > slack) stepIntoSpare(time - clock());
      return time;
    },
    read() {
      const { volume, velocity } = shown;
      const { heatFlux } = scheme;
      scheme.conduct(shown, shownTime);
      snapshot.temperature.set(shown.temperature);
      snapshot.pressure.set(shown.pressure);
      for (let i = 0; i < count; i++) {
        snapshot.density[i] = (0 - volume[i]) / (1 + volume[i]);
        snapshot.velocity[i] = (velocity[i] + velocity[i + 1]) / 2;
        snapshot.heatFlux[i] = (heatFlux[i] + heatFlux[i + 1]) / 2;
      }
      placeFaces();
      return snapshot;
    },
  };
};
