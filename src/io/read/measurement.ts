import { InputError } from '../../physics/errors';
import { formatQuantity } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';
import { type Column, columnId, labelOf, markUsed } from './column';
import { wordsOf } from './heading';
import type { ReadContext } from './readContext';
import type { Contents, Series } from './reading';
import { converted, selectRows, type TimeRecord, withoutRepeats } from './record';

const CHANGE =
  /\bdelta|\bd ?[tp]\d*\b|\b(rise|change|increase|excess|diff|difference|overpressure|perturbation)\b/;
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

function isAbsolute(column: Column, values: number[], line: number, context: ReadContext): boolean {
  const { name, quantity, unit } = column;
  const stated = namesChange(name) ? false : /\babs(olute)?\b/.test(wordsOf(name)) || undefined;
  const plain = stated ?? looksAbsolute(values, column);
  const symbol = quantity === 'temperature' ? 'T' : 'p';
  const id = `${columnId(column)}-values`;
  const answer = context.choose(
    {
      id,
      cause: `line ${line}: ${labelOf(column)} starts at ${values[0]} ${unit.symbol}, which could be the ${quantity} or its change from rest`,
      prompt: `What does ${labelOf(column)} hold?`,
      fix: `name the column "d${symbol} (${unit.symbol})" or "${symbol} absolute (${unit.symbol})"`,
    },
    [
      { label: `the ${quantity} itself`, value: 'absolute' },
      { label: 'its change from rest', value: 'change' },
    ],
    plain === undefined ? undefined : plain ? 'absolute' : 'change',
  );
  if (stated === undefined && plain === false && context.answer(id) === undefined) {
    context.note(
      `${labelOf(column)} is too near zero for a ${quantity}, so it is read as the change from rest.`,
    );
  }
  return answer === 'absolute';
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

function valuesOf(column: Column, { values, lines }: TimeRecord, absolute: boolean): number[] {
  const result = converted(values.get(column)!, column, lines, !absolute);
  const row = absolute ? result.findIndex((value) => value < 0) : -1;
  if (row < 0) return result;
  throw new InputError(
    `line ${lines[row]}: ${labelOf(column)} is ${values.get(column)![row]}, below any absolute ${column.quantity}; correct it or delete the row`,
  );
}

export function measurementFrom(record: TimeRecord, context: ReadContext): Contents {
  const columns = [...record.values.keys()];
  const position = probePositions(record);
  const probes = position ? byPosition(record, position) : [withoutRepeats(record, false, context)];
  if (position) markUsed(position, context);

  const series = columns
    .filter(({ quantity }) => quantity !== 'position')
    .flatMap((column) => {
      const quantity = column.quantity as Series['quantity'];
      const absolute = isAbsolute(column, record.values.get(column)!, record.lines[0], context);
      markUsed(column, context, absolute ? quantity : `${quantity} change`);
      const name = column.name || `${quantity} ${column.index + 1}`;
      return probes.map((probe): Series => {
        const measured = { quantity, absolute, values: valuesOf(column, probe, absolute) };
        if (!position) return { name, ...measured, ...placeOf(name) };
        const [distance] = converted(probe.values.get(position)!.slice(0, 1), position, probe.lines);
        return { name: `${name} x=${formatQuantity(distance, 'm', 5)}`, ...measured, distance };
      });
    });
  return { kind: 'measurement', times: probes[0].times, series };
}
