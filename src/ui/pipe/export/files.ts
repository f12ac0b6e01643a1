import { writeCsv } from '../../../io/csv';
import { probeColumns } from '../../../io/runTables';
import type { Frame } from '../../../pipe/recording/recording';
import type { Kept } from '../../../state/run/loans';
import type { Run } from '../../../state/run/results';
import { runJob } from '../../../worker/pool';
import { download } from '../../kit/controls/download';
import type { ExportTask } from '../../kit/dialogs/ExportOffer';
import { captionOf, fileTitle } from '../../kit/export/files';

export async function saveProbes(run: Kept<Run>, frames: Frame[], { signal }: ExportTask): Promise<void> {
  const title = await captionOf(run, signal);
  if (signal.aborted) return;
  const { scenario } = run.problem;
  const columns = probeColumns(frames, scenario.probes);
  const file = new Blob([writeCsv({ title, columns })], { type: 'text/csv' });
  download(file, fileTitle(run, 'probes'), 'csv');
}

/** Every cell at these frames' times. Where the frames hold cells in groups, a worker repeats the run. */
export async function saveCells(
  run: Kept<Run>,
  frames: Frame[],
  name: string,
  task: ExportTask,
): Promise<void> {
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
  if (last?.output) download(last.output, fileTitle(run, name), 'csv');
}
