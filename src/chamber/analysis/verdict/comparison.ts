import { RunStopped } from '../../../physics/errors';
import type { Chamber } from '../../chamber';
import type { ChamberSolver } from '../../methods/solver';
import { restriction } from './restriction';
import type { SampleTime } from './sampleTimes';

export const COMPARED = ['temperature', 'pressure'] as const;
export type Compared = (typeof COMPARED)[number];

/**
 * Where heating and cooling balance, the pressure is only rounding. So it is measured against no less than this share
 * of the pressure that the temperature field would make, were it all of one sign.
 */
export const LEAST_PRESSURE = 1e-3;

export interface Run {
  solver: ChamberSolver;
  chamber: Chamber;
}

/** The milliseconds of solving that are left. Pauses do not count. */
export interface Budget {
  milliseconds: number;
}

export interface Comparison {
  /** For each run but the first, its largest L2 gap from the one before it, over that one's largest L2 norm. */
  gaps: Record<Compared, number>[];
  /** Whether the first run's fields are zero throughout. */
  isNil: boolean;
  /** The last scaled time that was compared. */
  reached: number;
  /** Why it ended early, if it did. */
  end?: 'slow' | 'stopped';
}

export function rms(values: Float64Array, less?: Float64Array): number {
  let sum = 0;
  if (less) for (let i = 0; i < values.length; i++) sum += (values[i] - less[i]) ** 2;
  else for (let i = 0; i < values.length; i++) sum += values[i] ** 2;
  return Math.sqrt(sum / values.length);
}

/** Charges the time between the pauses of some work to a budget. Gives false if that runs out first. */
export function* within(budget: Budget, work: Generator<void, void>): Generator<void, boolean> {
  for (; budget.milliseconds > 0; yield) {
    const began = performance.now();
    const { done } = work.next();
    budget.milliseconds -= performance.now() - began;
    if (done) return true;
  }
  return false;
}

/**
 * Takes runs through the same times side by side, so that no field is kept. Each is on a grid no finer than the one
 * before it, and is compared with that one on its own cells. `watch` is called at each time, once all have arrived.
 */
export function* compare(
  runs: Run[],
  times: SampleTime[],
  budget: Budget,
  watch: (time: number) => Generator<void, void>,
): Generator<void, Comparison> {
  const zeros = (): Record<Compared, number> => ({ temperature: 0, pressure: 0 });
  const pairs = runs.slice(1).map(({ chamber }, i) => ({
    restrict: restriction(runs[i].chamber, chamber),
    gap: zeros(),
    norm: zeros(),
  }));
  const allowed = budget.milliseconds;
  let reached = 0;
  let end: Comparison['end'];

  function* work(): Generator<void, void> {
    for (const [index, { time, essential }] of times.entries()) {
      const isBehind = 1 - budget.milliseconds / allowed > 0.3 + (0.5 * index) / times.length;
      if (isBehind && !essential) continue;
      for (const { solver } of runs) {
        while (solver.advance(time) < time) yield;
        yield;
      }
      for (const field of COMPARED) {
        let before = runs[0].solver.read(field);
        for (const [i, { restrict, gap, norm }] of pairs.entries()) {
          yield;
          const reference = restrict(before);
          before = runs[i + 1].solver.read(field);
          gap[field] = Math.max(gap[field], rms(before, reference));
          norm[field] = Math.max(norm[field], rms(reference));
        }
        yield;
      }
      yield* watch(time);
      reached = time;
    }
  }

  try {
    if (!(yield* within(budget, work()))) end = 'slow';
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    end = 'stopped';
  }
  const { B, gamma } = runs[0].chamber;
  const gaps = pairs.map(({ gap, norm }) => {
    const pressure = Math.max(norm.pressure, (LEAST_PRESSURE * Math.abs(B) * norm.temperature) / gamma);
    return {
      temperature: gap.temperature / norm.temperature,
      pressure: B === 0 ? 0 : gap.pressure / pressure,
    };
  });
  if (pairs.some(({ gap }) => !Number.isFinite(gap.temperature + gap.pressure))) end = 'stopped';
  return { gaps, isNil: pairs[0]?.norm.temperature === 0, reached, end };
}
