import { InputError } from '../physics/errors';
import type { Scales } from '../physics/scaling';
import { checkStepCount } from './limits';
import { suggest } from './schema';

/** What a script may ask of a run. */
export interface RunOptions<MethodId> {
  /** By default the scenario's first. */
  method?: MethodId;
  /** In s and in any order. By default about a thousand, across the scenario's duration. */
  times?: readonly number[];
  /** Called about every millisecond with the share of the last time that has been reached. */
  onProgress?: (share: number) => void;
}

export function chosenMethod<Id extends string>(
  scenario: { methods: Id[] },
  ids: readonly Id[],
  method = scenario.methods[0],
): Id {
  if (ids.includes(method)) return method;
  throw new InputError(`"${method}" is not a method; ${suggest(String(method), ids)}`);
}

/** Times in s as scaled ones, earliest first. With `snaps`, each is moved to the nearest step. */
export function scaledTimes(
  grid: { step: number; scales: Scales },
  times: readonly number[],
  snaps: boolean,
): number[] {
  return times
    .map((time) => {
      if (!(time >= 0 && time < Infinity)) throw new InputError(`a time is ${time}; use 0 or more, in s`);
      checkStepCount(grid, time, 'a time');
      const scaled = time / grid.scales.time;
      return snaps ? Math.round(scaled / grid.step) * grid.step : scaled;
    })
    .sort((a, b) => a - b);
}
