import { chamberProbeColumns, heatColumns, type Stretch } from '../../../io/chamberTables';
import { writeCsv } from '../../../io/csv';
import { isAcoustic, workerOf } from '../../../state/chamber/plan';
import type { ChamberRun } from '../../../state/chamber/results';
import type { ChamberTable } from '../../../worker/jobs/tabulateChamber';
import { runJob } from '../../../worker/pool';
import { download } from '../../kit/controls/download';
import type { ExportTask } from '../../kit/dialogs/ExportOffer';
import { captionOf, fileTitle } from '../../kit/export/files';

export async function saveProbes(run: ChamberRun, stretch: Stretch, { signal }: ExportTask): Promise<void> {
  const title = await captionOf(run, signal);
  if (signal.aborted) return;
  const { history, problem, method } = run;
  const columns = [
    ...chamberProbeColumns(history, problem.scenario.probes, stretch),
    ...(isAcoustic(method) ? [] : heatColumns(history, problem.scenario.probes, stretch)),
  ];
  download(new Blob([writeCsv({ title, columns })], { type: 'text/csv' }), fileTitle(run, 'probes'), 'csv');
}

export async function saveTable(
  run: ChamberRun,
  table: ChamberTable,
  name: string,
  { signal, onProgress }: ExportTask,
): Promise<void> {
  const { problem, method } = run;
  const last = await runJob(
    'tabulateChamber',
    { title: await captionOf(run, signal), scenario: problem.scenario, method, table },
    { worker: workerOf(problem, method, 'field'), signal, onChunk: ({ progress }) => onProgress(progress) },
  );
  if (last?.failure) throw new Error(last.failure.message);
  if (last?.output) download(last.output, fileTitle(run, name), 'csv');
}
