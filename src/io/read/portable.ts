import type { Fluid } from '../../physics/fluid';
import { compact, isNumbers, type Numbers } from '../../physics/numbers';
import type { Contents, ScenarioContents, Series } from './reading';

/** A fluid table by columns. */
export interface FluidColumns {
  properties: Record<keyof Fluid, Float64Array>;
  lines: Int32Array;
  /** For each row, an index into `phaseNames`. */
  phases: Int32Array;
  phaseNames: string[];
}

/** `Contents` in a form that leaves a worker without pausing the page, however long the file. */
export type Portable =
  | ScenarioContents
  | { kind: 'heating'; times: Numbers; flux: Numbers }
  | { kind: 'measurement'; times: Numbers; series: Series<Numbers>[] }
  | { kind: 'fluid-table'; table: FluidColumns };

/** A scenario, a series or a part of one, with its long columns as typed arrays. */
function compactTables<Part extends object>(part: Part): Part {
  const entries = Object.entries(part).map(([key, value]) => {
    if (Array.isArray(value) && typeof value[0] === 'object')
      return [key, value.map((item) => (Array.isArray(item) ? item : compactTables(item)))];
    if (isNumbers(value)) return [key, compact(value)];
    return [key, typeof value === 'object' && value !== null ? compactTables(value) : value];
  });
  return Object.fromEntries(entries);
}

function byColumns({ rows, sources }: Extract<Contents, { kind: 'fluid-table' }>): FluidColumns {
  const keys = Object.keys(rows[0]) as (keyof Fluid)[];
  const properties = keys.map((key) => [key, Float64Array.from(rows, (row) => row[key]!)]);
  const phaseNames = [...new Set(sources.map(({ phase }) => phase))];
  const indices = new Map(phaseNames.map((name, i) => [name, i]));
  return {
    properties: Object.fromEntries(properties) as FluidColumns['properties'],
    lines: Int32Array.from(sources, ({ line }) => line),
    phases: Int32Array.from(sources, ({ phase }) => indices.get(phase)!),
    phaseNames,
  };
}

export function fluidAt({ properties }: FluidColumns, row: number): Fluid {
  const entries = Object.entries(properties).map(([key, column]) => [key, column[row]]);
  return Object.fromEntries(entries) as Fluid;
}

export function portable(contents: Contents): Portable {
  switch (contents.kind) {
    case 'scenario':
    case 'chamber':
      return compactTables(contents);
    case 'heating':
      return { ...contents, times: compact(contents.times), flux: compact(contents.flux) };
    case 'measurement': {
      const series = contents.series.map(compactTables);
      return { ...contents, times: compact(contents.times), series };
    }
    case 'fluid-table':
      return { kind: contents.kind, table: byColumns(contents) };
  }
}
