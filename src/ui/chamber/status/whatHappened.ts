import { chamberSummary } from '../../../chamber/analysis/summary';
import type { ChamberRun } from '../../../state/chamber/results';
import { unfinishedText } from '../../kit/results/unfinished';

export function whatHappened(run: ChamberRun): string {
  const { problem, whole, method } = run;
  return unfinishedText(run, whole.times.at(-1) ?? 0) ?? chamberSummary(problem, whole, method);
}
