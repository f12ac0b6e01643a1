import { writeCsv } from '../../../io/csv';
import type { Measurement } from '../../../io/measurement';
import { probeColumns } from '../../../io/runTables';
import type { Frame } from '../../../pipe/recording/recording';
import type { Scenario } from '../../../pipe/scenario';
import { LIMITS } from '../../../scenario/limits';
import { notify } from '../../../state/app/notices';
import { awaitChecks } from '../../../state/run/checks';
import { type Run, runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';
import { runJob } from '../../../worker/pool';
import type { JobInput } from '../../../worker/protocol';
import { download } from '../../kit/controls/download';

/** Work that takes long enough to follow and to cancel. */
export interface Errand {
  signal: AbortSignal;
  onProgress(share: number): void;
}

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

async function saveImportable(
  input: JobInput<'writeFile'>,
  name: string,
  extension: string,
  signal?: AbortSignal,
): Promise<void> {
  const last = await runJob('writeFile', input, { signal });
  if (last?.failure) throw new Error(last.failure.message);
  if (!last?.output) return;
  download(last.output, name, extension);
  const kind = 'scenario' in input ? 'scenario' : 'measurement';
  const warning = `The saved ${kind} is over the ${LIMITS.fileBytes / 1e6} MB that Piston Lab opens. To pass the data on, send the file that it came from.`;
  notify(`saved ${kind}`, last.output.size > LIMITS.fileBytes ? warning : undefined);
}

export function saveScenario(scenario: Scenario, signal?: AbortSignal): Promise<void> {
  return saveImportable({ scenario }, scenario.title, 'json', signal);
}

export function saveMeasurement(measurement: Measurement): Promise<void> {
  return saveImportable({ measurement }, measurement.name.replace(/\.\w+$/, ''), 'csv');
}

export async function saveProbes(run: Run, frames: Frame[], { signal }: Errand): Promise<void> {
  const title = await captionOf(run, signal);
  if (signal.aborted) return;
  const { scenario } = run.problem;
  const columns = probeColumns(frames, scenario.probes);
  const file = new Blob([writeCsv({ title, columns })], { type: 'text/csv' });
  download(file, fileTitle(scenario, runName(run), 'probes'), 'csv');
}

/** Every cell at these frames' times. Where the frames hold cells in groups, a worker repeats the run. */
export async function saveCells(run: Run, frames: Frame[], name: string, errand: Errand): Promise<void> {
  const { scenario, pipe } = run.problem;
  const last = await runJob(
    'tabulate',
    {
      title: await captionOf(run, errand.signal),
      scenario,
      method: run.method,
      times: frames.map(({ time }) => time),
      frames: frames[0].rows === pipe.cells ? frames : undefined,
    },
    { signal: errand.signal, onChunk: ({ progress }) => errand.onProgress(progress) },
  );
  if (last?.failure) throw new Error(last.failure.message);
  if (last?.output) download(last.output, fileTitle(scenario, runName(run), name), 'csv');
}
