import { type Chamber, SIDES } from '../chamber/chamber';
import { cellCentres, scaleOf } from '../chamber/library';
import { COMPONENTS } from '../chamber/methods/solver';
import { readField } from '../chamber/recording/fieldFrame';
import type { Instant } from '../chamber/recording/film';
import { CAUSES, type ChamberHistory, type Samples } from '../chamber/recording/history';
import { cellsAlong } from '../chamber/recording/places';
import type { ChamberScenario } from '../chamber/scenario';
import { FIELDS } from '../physics/fields';
import type { CsvTable } from './csv';
import { heading } from './runTables';

type Columns = CsvTable['columns'];

/** With the signs of the velocity, in place of its size. */
const SIGNED = [...COMPONENTS, 'heatFlux'] as const;

function headingOf(key: (typeof SIGNED)[number] | 'velocity', place = ''): { name: string; unit: string } {
  if (key === 'vx' || key === 'vy') return { name: `${key} ${place}`.trim(), unit: 'm/s' };
  const { name, unit } = heading(key, place);
  return { name: key === 'velocity' || key === 'heatFlux' ? name.replace(/^\S+/, '|$&|') : name, unit };
}

/** Leaves out the digits that single precision does not have. */
function meaningful(from: Float32Array | Float64Array, values: Float64Array): Float64Array {
  return from instanceof Float32Array ? values.map((value) => Number(value.toPrecision(7))) : values;
}

function placeColumns(chamber: Chamber, cells: ArrayLike<number>): Columns {
  const [x, y] = cellCentres(chamber);
  return [
    { name: 'x', unit: 'm', values: Float64Array.from(cells, (cell) => x[cell % chamber.cells]) },
    { name: 'y', unit: 'm', values: Float64Array.from(cells, (cell) => y[Math.floor(cell / chamber.cells)]) },
  ];
}

/** A row for each cell at a time (scaled): left to right, and bottom row first. */
export function cellColumns(chamber: Chamber, instant: Instant, time: number): Columns {
  const cells = Int32Array.from({ length: chamber.cells * chamber.rows }, (_, i) => i);
  const fields = SIGNED.map((key) => {
    const [read, scale] =
      key === 'heatFlux'
        ? [readField(chamber, instant, time, key, new Float32Array(cells.length)), 1]
        : [instant.read(key), scaleOf(chamber, key)];
    return {
      ...headingOf(key),
      values: meaningful(
        read,
        Float64Array.from(read, (value) => value * scale),
      ),
    };
  });
  return [
    { name: 'time', unit: 's', values: new Float64Array(cells.length).fill(time * chamber.scales.time) },
    ...placeColumns(chamber, cells),
    ...fields,
  ];
}

/** The indices of the first and the last instant that a table covers. */
export type Stretch = [number, number];

/** A row for each instant. Where a signal swings between the rows, its envelope stands beside it. */
export function chamberProbeColumns(
  { times, probes, meanTemperature }: Pick<ChamberHistory, 'times' | 'probes' | 'meanTemperature'>,
  places: ChamberScenario['probes'],
  [first, last]: Stretch,
): Columns {
  const inView = times.slice(first, last + 1);
  const signals = SIGNED.flatMap((key) =>
    places.flatMap(([x, y], probe): Columns => {
      const { values, low, high } = probes[key];
      const column = (all: Samples['values'], suffix = ''): Columns[number] => ({
        ...headingOf(key, `x=${x} y=${y}${suffix}`),
        values: inView.map((_, i) => all[(first + i) * places.length + probe]),
      });
      return low === values ? [column(values)] : [column(values), column(low, ' min'), column(high, ' max')];
    }),
  );
  return [
    { name: 'time', unit: 's', values: inView },
    { ...heading('temperature', 'mean'), values: meanTemperature.slice(first, last + 1) },
    ...signals,
  ];
}

/** More columns for those rows: the heat that enters through each wall, and the parts of each probe's warming. */
export function heatColumns(
  { wallHeat, warming }: Pick<ChamberHistory, 'wallHeat' | 'warming'>,
  places: ChamberScenario['probes'],
  [first, last]: Stretch,
): Columns {
  const walls = SIDES.map((side) => ({
    name: `heat ${side}`,
    unit: 'W/m',
    values: wallHeat[side].slice(first, last + 1),
  }));
  const parts = places.flatMap(([x, y], probe) =>
    CAUSES.map((cause) => ({
      ...heading('temperature', `x=${x} y=${y} by ${cause}`),
      values: walls[0].values.map((_, i) => warming[cause].values[(first + i) * places.length + probe]),
    })),
  );
  return [...walls, ...parts];
}

/** A row for each instant and each recorded cell of the line, from its end A. */
export function lineColumns(
  chamber: Chamber,
  { times, line, along }: Pick<ChamberHistory, 'times' | 'line' | 'along'>,
  [first, last]: Stretch,
): Columns {
  const cells = cellsAlong(chamber, line);
  const rows = Array.from({ length: (last + 1 - first) * cells.length }, (_, i) => first * cells.length + i);
  return [
    { name: 'time', unit: 's', values: rows.map((row) => times[Math.floor(row / cells.length)]) },
    ...placeColumns(
      chamber,
      rows.map((row) => cells[row % cells.length]),
    ),
    ...FIELDS.map((field) => {
      const { values } = along[field];
      return {
        ...headingOf(field),
        values: meaningful(
          values,
          Float64Array.from(rows, (row) => values[row]),
        ),
      };
    }),
  ];
}
