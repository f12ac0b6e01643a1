import { awaitChecks } from '../../../state/run/checks';
import { type AnyRun, runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';

/** The name of one of a run's files. A long title must not crowd out the rest of it. */
export function fileTitle(run: AnyRun, content: string): string {
  return [run.problem.scenario.title.slice(0, 40), runName(run), content].join(' ');
}

/** A table's first line. The verdict shares it with the title, so a script that skips one line still finds the header. */
export async function captionOf(run: AnyRun, signal: AbortSignal): Promise<string> {
  await awaitChecks([run], signal);
  // A comma would put the line in quotes, and readers that skip comments would no longer see one.
  const verdict = exportedVerdict(run).replaceAll(',', '');
  return `${[run.problem.scenario.title, runName(run)].filter(Boolean).join(': ')}. ${verdict}`;
}
