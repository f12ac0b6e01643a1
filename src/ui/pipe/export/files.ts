import { writeCsv } from '../../../io/csv';
import { probeColumns } from '../../../io/runTables';
import type { Frame } from '../../../pipe/recording/recording';
import type { Scenario } from '../../../pipe/scenario';
import { awaitChecks } from '../../../state/run/checks';
import { type Run, runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';
import { runJob } from '../../../worker/pool';
import { download } from '../../kit/controls/download';
import type { ExportTask } from '../../kit/dialogs/ExportOffer';

/** A long title must not crowd out the rest of a file's name. */
export function fileTitle({ title }: Scenario, ...parts: string[]): string {
  return [title.slice(0, 40), ...parts].join(' ');
}

/** The verdict shares the title's line, so a script that skips one line still finds the header. */
async function captionOf(run: Run, signal: AbortSignal): Promise<string> {
  await awaitChecks([run], signal);
  // A comma would put the line in quotes, and readers that skip comments would no longer see one.
  const verdict = exportedVerdict(run).replaceAll(',', '');
  return `${[run.problem.scenario.title, runName(run)].filter(Boolean).join(': ')}. ${verdict}`;
}

export async function saveProbes(run: Run, frames: Frame[], { signal }: ExportTask): Promise<void> {
  const title = await captionOf(run, signal);
  if (signal.aborted) return;
  const { scenario } = run.problem;
  const columns = probeColumns(frames, scenario.probes);
  const file = new Blob([writeCsv({ title, columns })], { type: 'text/csv' });
  download(file, fileTitle(scenario, runName(run), 'probes'), 'csv');
}

/** Every cell at these frames' times. Where the frames hold cells in groups, a worker repeats the run. */
export async function saveCells(run: Run, frames: Frame[], name: string, task: ExportTask): Promise<void> {
  const { scenario, pipe } = run.problem;
  const last = await runJob(
    'tabulate',
    {
      title: await captionOf(run, task.signal),
      scenario,
      method: run.method,
      times: frames.map(({ time }) => time),
      frames: frames[0].rows === pipe.cells ? frames : undefined,
    },
    { signal: task.signal, onChunk: ({ progress }) => task.onProgress(progress) },
  );
  if (last?.failure) throw new Error(last.failure.message);
  if (last?.output) download(last.output, fileTitle(scenario, runName(run), name), 'csv');
}
