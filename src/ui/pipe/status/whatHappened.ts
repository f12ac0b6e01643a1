import { summarise } from '../../../pipe/analysis/summary';
import { METHODS } from '../../../pipe/methods/methods';
import { reachOf, type Run } from '../../../state/run/results';
import { unfinishedText } from '../../kit/results/unfinished';

export function whatHappened(run: Run): string {
  return unfinishedText(run, reachOf(run)) ?? summarise(run.problem, run.whole, METHODS[run.method].acoustic);
}
