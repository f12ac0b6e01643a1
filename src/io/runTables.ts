import type { ChamberScenario } from '../chamber/scenario';
import { type Field, FIELDS } from '../physics/fields';
import { probeSamples, probeTrace } from '../pipe/analysis/traces';
import { fieldOf, type Frame } from '../pipe/recording/recording';
import type { Scenario } from '../pipe/scenario';
import { FIELD_NAMES } from '../scenario/units';
import type { CsvTable } from './csv';

type Columns = CsvTable['columns'];

/** Keeps a file of the whole field under the 50 MB that can be opened again, and within any spreadsheet. */
export const MOST_TABLE_ROWS = 250_000;

export function heading(field: Field, place = ''): { name: string; unit: string } {
  const { symbol, unit } = FIELD_NAMES[field];
  const isChange = field !== 'velocity' && field !== 'heatFlux';
  return { name: `${isChange ? 'Δ' : ''}${symbol} ${place}`.trim(), unit };
}

/** A probe's place, as a measurement's column names it. */
export function placeName(position: number): string {
  return position === 0 ? 'front' : position === 1 ? 'rear' : `x=${position}`;
}

/** A row for each frame. Where a signal swings between the rows, its envelope stands beside it. */
export function probeColumns(frames: Frame[], probes: number[]): Columns {
  const signals = FIELDS.flatMap((field) =>
    [...new Set(probes)].flatMap((position): Columns => {
      const place = placeName(position);
      const samples = { ...heading(field, place), values: probeSamples(frames, field, position).y };
      const { y: high, low } = probeTrace(frames, field, position);
      if (!low) return [samples];
      return [
        samples,
        { ...heading(field, `${place} min`), values: low },
        { ...heading(field, `${place} max`), values: high },
      ];
    }),
  );
  return [{ name: 'time', unit: 's', values: frames.map(({ time }) => time) }, ...signals];
}

/** A row for each frame and cell, in a pipe of this length (m). */
export function fieldColumns(frames: Frame[], length: number): Columns {
  const column = (valuesOf: (frame: Frame) => ArrayLike<number>): Float64Array => {
    const values = new Float64Array(frames.reduce((sum, { rows }) => sum + rows, 0));
    frames.reduce((at, frame) => (values.set(valuesOf(frame), at), at + frame.rows), 0);
    return values;
  };
  const centres = ({ edges }: Frame): Float64Array =>
    edges.subarray(1).map((end, i) => (length * (edges[i] + end)) / 2);
  return [
    { name: 'time', unit: 's', values: column(({ rows, time }) => new Float64Array(rows).fill(time)) },
    { name: 'x', unit: 'm', values: column(centres) },
    ...FIELDS.map((field) => ({ ...heading(field), values: column((frame) => fieldOf(frame, field)) })),
  ];
}

/** As many of these times as fit in a table of this many cells, evenly spread, with the first and the last. */
export function thinned<Time>(times: Time[], cells: number): Time[] {
  const most = Math.floor(MOST_TABLE_ROWS / cells);
  if (times.length <= most) return times;
  const stride = Math.ceil((times.length - 1) / (most - 1));
  return times.filter((_, i) => i % stride === 0 || i === times.length - 1);
}

/** The scenario file. Lists of numbers and ids stay on one line, which halves the size of a long table. */
export function writeScenario(scenario: Scenario | ChamberScenario): string {
  const text = JSON.stringify(
    scenario,
    (_, item: unknown) => (item instanceof Float64Array ? Array.from(item) : item),
    2,
  );
  return `${text.replace(/\[\n[^[\]{]*\]/g, (list) => list.replace(/\n */g, ''))}\n`;
}
