import { writeCsv } from '../../io/csv';
import type { Measurement } from '../../io/measurement';
import { probeColumns } from '../../io/runTables';
import { LIMITS, type Scenario } from '../../scenario/scenario';
import type { Frame } from '../../solver/recording';
import { notify } from '../../state/notices';
import type { Run } from '../../state/results';
import { runJob } from '../../worker/pool';
import type { JobInput } from '../../worker/protocol';
import { download } from '../controls/download';
import { runName } from '../run/names';

/** Work that takes long enough to follow and to cancel. */
export interface Errand {
  signal: AbortSignal;
  onProgress(share: number): void;
}

/** A long title must not crowd out the rest of a file's name. */
export function fileTitle({ title }: Scenario, ...parts: string[]): string {
  return [title.slice(0, 40), ...parts].join(' ');
}

function captionOf(run: Run): string {
  return [run.problem.scenario.title, runName(run)].filter(Boolean).join(': ');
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

export function saveProbes(run: Run, frames: Frame[]): void {
  const { scenario } = run.problem;
  const columns = probeColumns(frames, scenario.probes);
  const file = new Blob([writeCsv({ title: captionOf(run), columns })], { type: 'text/csv' });
  download(file, fileTitle(scenario, runName(run), 'probes'), 'csv');
}

/** Every cell at these frames' times. Where the frames hold cells in groups, a worker repeats the run. */
export async function saveCells(run: Run, frames: Frame[], name: string, errand: Errand): Promise<void> {
  const { scenario, pipe } = run.problem;
  const last = await runJob(
    'tabulate',
    {
      title: captionOf(run),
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
