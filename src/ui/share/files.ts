import { type CsvTable, writeCsv } from '../../io/csv';
import { placeName, probeColumns, writeScenario } from '../../io/runTables';
import type { Scenario } from '../../scenario/scenario';
import type { Frame } from '../../solver/recording';
import type { Measurement } from '../../state/measurement';
import type { Run } from '../../state/results';
import { runJob } from '../../worker/pool';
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

function saveTable(table: CsvTable, name: string): void {
  download(new Blob([writeCsv(table)], { type: 'text/csv' }), name, 'csv');
}

export function saveScenario(scenario: Scenario): void {
  download(new Blob([writeScenario(scenario)], { type: 'application/json' }), scenario.title, 'json');
}

export function saveMeasurement({ name, times, series }: Measurement): void {
  const columns = series.map(({ quantity, absolute, values, probe, distance }) => {
    const [symbol, unit] = quantity === 'temperature' ? ['T', 'K'] : ['p', 'Pa'];
    const place = probe !== undefined ? placeName(probe) : distance !== undefined ? `x=${distance} m` : '';
    return { name: `${absolute ? `${symbol} absolute` : `Δ${symbol}`} ${place}`.trim(), unit, values };
  });
  saveTable(
    { title: name, columns: [{ name: 'time', unit: 's', values: times }, ...columns] },
    name.replace(/\.\w+$/, ''),
  );
}

export function saveProbes(run: Run, frames: Frame[]): void {
  const { scenario } = run.problem;
  const columns = probeColumns(frames, scenario.probes);
  saveTable({ title: captionOf(run), columns }, fileTitle(scenario, runName(run), 'probes'));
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
