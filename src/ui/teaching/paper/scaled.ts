import type { Readings } from '../../../pipe/analysis/readings';
import { number } from '../scene/wording';

/** A time (s) in the paper's unit, X/a. */
export function inCrossings({ groups }: Readings, time: number): string {
  return number(time / groups.acousticTime);
}

/** A warming (K) in the paper's unit, the critical temperature. */
export function overTc({ problem: { fluid } }: Readings, warming: number): string {
  return number(warming / (fluid.criticalTemperature ?? fluid.temperature));
}

/** Said in place of a reading at the rear, which would be rounding noise. */
export const TOO_SHORT = 'The run ends before sound reaches the rear.';
