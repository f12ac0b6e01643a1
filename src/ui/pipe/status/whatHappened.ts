import { formatQuantity } from '../../../physics/format';
import { summarise } from '../../../pipe/analysis/summary';
import { METHODS } from '../../../pipe/methods/methods';
import type { Run } from '../../../state/run/results';

export function whatHappened({ problem, whole, method, done, failure }: Run): string {
  const seconds = (time: number): string => formatQuantity(time, 's');
  if (failure)
    return failure.time === undefined
      ? `${METHODS[method].label} has computed nothing.`
      : `The run stopped at ${seconds(failure.time)}; the plots show what came before.`;
  if (!done)
    return `Computed up to ${seconds(whole.at(-1)?.time ?? 0)} of ${seconds(problem.scenario.duration)}.`;
  return summarise(problem, whole, METHODS[method].acoustic);
}
