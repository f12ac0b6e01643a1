import { InputError } from '../../physics/errors';
import { formatQuantity } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';
import { knownUnit } from '../../scenario/unitTable';
import { type Column, columnId, labelOf, markUsed } from './column';
import { wordsOf } from './heading';
import type { ReadContext } from './readContext';
import type { Contents, Series } from './reading';
import { converted, selectRows, type TimeRecord, withoutRepeats } from './record';

const CHANGE =
  /\bdelta|\bd ?[tp]\d*\b|\b(rise|change|increase|excess|diff|differen(?:ce|tial|z\w*)|pressure drop|psid|overpressure|perturbation)\b/;
const GAUGE = /\b(gau?ge|rel|relative)\b|überdruck/;
/** `Pressure gauge` and `Gauge 2` may name the instrument, whatever it reads. */
const INSTRUMENT = /^pressure gau?ge( |$)|^gau?ge( \w{1,2})?$|\bgau?ge #?\d/i;
/** The g of `p_g` may stand for gauge or for gas. */
const SUBSCRIPT_G = /^p\w* g$/;
const ATMOSPHERE = knownUnit('atm').factor;
/** No fluid at rest is this cold (K) or this thin (Pa). */
const FLOOR = { temperature: 1, pressure: 100 };

export function namesChange(name: string): boolean {
  return CHANGE.test(wordsOf(name));
}

/** A change starts near zero, and an absolute value stays far from it. Near 0 °C, they look alike. */
function looksAbsolute(values: number[], { quantity, unit }: Column): boolean | undefined {
  const low = values.reduce((a, b) => Math.min(a, b)) * unit.factor;
  const high = values.reduce((a, b) => Math.max(a, b)) * unit.factor;
  const first = values[0] * unit.factor;
  if (unit.offset) return Math.abs(first) >= 1 || undefined;
  const floor = FLOOR[quantity as Series['quantity']];
  if (high < floor || Math.abs(first) < 0.05 * high) return false;
  return (low >= floor && first >= 0.25 * high) || undefined;
}

/** What a column's values count from: zero, the atmosphere, or the state at rest. */
type Basis = 'absolute' | 'gauge' | 'change';

function statedBasis({ name, quantity, unit }: Column): Basis | undefined {
  const words = wordsOf(name);
  if (namesChange(name) || unit.symbol === 'psid') return 'change';
  if (quantity === 'pressure' && (unit.offset || /\(g\)$/.test(name))) return 'gauge';
  if (/\babs(olute)?\b/.test(words)) return 'absolute';
  return quantity === 'pressure' && GAUGE.test(words) && !INSTRUMENT.test(name) ? 'gauge' : undefined;
}

function basisOf(column: Column, record: TimeRecord, context: ReadContext): Basis {
  const { name, quantity, unit } = column;
  const all = record.values.get(column)!;
  const values = all.filter((value) => !Number.isNaN(value));
  const line = record.lines[all.indexOf(values[0])];
  const stated = statedBasis(column);
  const mayBeGauge =
    quantity === 'pressure' &&
    (GAUGE.test(wordsOf(name)) || SUBSCRIPT_G.test(wordsOf(name))) &&
    !/a$/.test(unit.symbol.replace('Pa', 'P'));
  const looks = stated || mayBeGauge ? undefined : looksAbsolute(values, column);
  const plain = stated ?? (looks === undefined ? undefined : looks ? 'absolute' : 'change');
  const symbol = quantity === 'temperature' ? 'T' : 'p';
  const id = `${columnId(column)}-values`;
  const doubt = mayBeGauge ? 'absolute or above the atmosphere' : `the ${quantity} or its change from rest`;
  const basis = context.choose(
    {
      id,
      cause: `line ${line}: ${labelOf(column)} starts at ${values[0]} ${unit.symbol}, which could be ${doubt}`,
      prompt: `What does ${labelOf(column)} hold?`,
      fix: `name the column "${mayBeGauge ? 'gauge pressure' : `d${symbol}`} (${unit.symbol})" or "${symbol} absolute (${unit.symbol})"`,
    },
    [
      { label: `the ${quantity} itself`, value: 'absolute' },
      ...(quantity === 'pressure' ? [{ label: 'the pressure above the atmosphere', value: 'gauge' }] : []),
      { label: 'its change from rest', value: 'change' },
    ],
    plain,
  ) as Basis;
  if (looks === false && context.answer(id) === undefined) {
    context.note(
      `${labelOf(column)} is too near zero for a ${quantity}, so it is read as the change from rest.`,
    );
  }
  if (basis === 'gauge')
    context.note(`${labelOf(column)} is a gauge pressure, so 1 atm (101,325 Pa) is added.`);
  return basis;
}

function placeOf(name: string): Pick<Series, 'probe' | 'distance'> {
  const [, digits, prefix] = /\bx ?= ?(\d+(?:[.,]\d+)?(?:e-\d+)?)(?: ?([mµuc]?)m\b)?/i.exec(name) ?? [];
  if (digits) {
    const x = Number(digits.replace(',', '.'));
    if (prefix !== undefined)
      return { distance: x * ({ '': 1, c: 1e-2, m: 1e-3 }[prefix.toLowerCase()] ?? 1e-6) };
    return x <= 1 ? { probe: x } : {};
  }
  const words = wordsOf(name);
  return /\bfront\b/.test(words) ? { probe: 0 } : /\b(rear|back|far)\b/.test(words) ? { probe: 1 } : {};
}

/** A table with a row for each time and position, as `piston-lab run` prints it, as one record per position. */
function byPosition(record: TimeRecord, position: Column): TimeRecord[] {
  const { times, lines } = record;
  const x = record.values.get(position)!;
  const count = times.lastIndexOf(times[0]) + 1;
  if (count > LIMITS.probes) {
    throw new InputError(
      `line ${lines[0]}: the time ${times[0]} s has ${count} positions; a measurement has at most ${LIMITS.probes} probes`,
    );
  }
  const rows = Array.from({ length: count }, (): number[] => []);
  for (let start = 0; start < times.length; start += count) {
    if (times[start + count - 1] !== times[start] || times[start + count] === times[start]) {
      throw new InputError(
        `line ${lines[start]}: the time ${times[start]} s has other positions than the first; give every time the same ${count}`,
      );
    }
    const group = rows.map((_, i) => start + i).sort((a, b) => x[a] - x[b]);
    group.forEach((row, i) => rows[i].push(row));
  }
  return rows.map((selection) => selectRows(record, selection));
}

/** The column that tells where each row was measured. One that travels, with a single row for each time, does not. */
function probePositions({ times, values }: TimeRecord): Column | undefined {
  const [column, x] = [...values].find(([{ quantity }]) => quantity === 'position') ?? [];
  return times[1] === times[0] || x?.every((it) => Math.abs(it - x[0]) <= Math.abs(x[0]))
    ? column
    : undefined;
}

function valuesOf(column: Column, { values, lines }: TimeRecord, basis: Basis): number[] {
  const offset = column.quantity !== 'pressure' ? column.unit.offset : basis === 'gauge' ? ATMOSPHERE : 0;
  const counted = { ...column, unit: { ...column.unit, offset } };
  const result = converted(values.get(column)!, counted, lines, basis === 'change');
  const row = basis !== 'change' ? result.findIndex((value) => value < 0) : -1;
  if (row < 0) return result;
  throw new InputError(
    `line ${lines[row]}: ${labelOf(column)} is ${values.get(column)![row]}, below any absolute ${column.quantity}; correct it or delete the row`,
  );
}

type Timed = Series & { times: number[] };

/** Without the points that were left out. */
function pointsOf(times: number[], values: number[]): Pick<Timed, 'times' | 'values'> {
  if (!values.some(Number.isNaN)) return { times, values };
  const isRead = (_: number, row: number): boolean => !Number.isNaN(values[row]);
  return { times: times.filter(isRead), values: values.filter(isRead) };
}

function seriesOf(record: TimeRecord, context: ReadContext): { times: number[]; series: Timed[] } {
  const columns = [...record.values.keys()];
  const position = probePositions(record);
  const probes = position ? byPosition(record, position) : [withoutRepeats(record, false, context)];
  if (position) markUsed(position, context);

  const series = columns
    .filter(({ quantity }) => quantity !== 'position')
    .flatMap((column) => {
      const quantity = column.quantity as Series['quantity'];
      const basis = basisOf(column, record, context);
      const absolute = basis !== 'change';
      markUsed(column, context, absolute ? quantity : `${quantity} change`);
      const name = column.name || `${quantity} ${column.index + 1}`;
      return probes.map((probe): Timed => {
        const measured = { quantity, absolute, ...pointsOf(probe.times, valuesOf(column, probe, basis)) };
        if (!position) return { name, ...measured, ...placeOf(name) };
        const [distance] = converted(probe.values.get(position)!.slice(0, 1), position, probe.lines);
        return { name: `${name} x=${formatQuantity(distance, 'm', 5)}`, ...measured, distance };
      });
    });
  return { times: probes[0].times, series: series.filter(({ values }) => values.length) };
}

/** The measurement's times are the first run's. A series keeps its own only where they differ. */
export function measurementFrom(records: TimeRecord[], context: ReadContext): Contents {
  const runs = records.map((record) => seriesOf(record, context));
  const { times } = runs[0];
  const series = runs
    .flatMap((run) => run.series)
    .map(({ times: own, ...one }) =>
      own.length === times.length && own.every((time, i) => time === times[i]) ? one : { ...one, times: own },
    );
  return { kind: 'measurement', times, series };
}
