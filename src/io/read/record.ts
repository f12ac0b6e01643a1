import { InputError } from '../../physics/errors';
import { firstFall } from '../../physics/numbers';
import { toSI } from '../../scenario/unitTable';
import { type Body, describeGap } from './body';
import { type Column, labelOf } from './column';
import type { ReadContext } from './readContext';

/** Columns against time: rows in time order. Times are in s, the rest in the file's own units. A point left out is NaN. */
export interface TimeRecord {
  lines: number[];
  times: number[];
  values: Map<Column, number[]>;
}

export function selectRows({ lines, times, values }: TimeRecord, rows: number[]): TimeRecord {
  const select = (all: number[]): number[] => rows.map((row) => all[row]);
  return {
    lines: select(lines),
    times: select(times),
    values: new Map([...values].map(([column, all]) => [column, select(all)])),
  };
}

/** A column's values in SI. */
export function converted(values: number[], column: Column, lines: number[], difference = false): number[] {
  return values.map((value, row) => {
    const result = toSI(value, column.unit, difference) + 0;
    if (Math.abs(result) !== Infinity) return result;
    throw new InputError(`line ${lines[row]}: ${labelOf(column)} is ${value}, too large to compute with`);
  });
}

/** `shared` tells that the table has other runs, which may be all that is left. */
function withoutGaps(
  record: TimeRecord,
  time: Column,
  gaps: Body['gaps'],
  shared: boolean,
  context: ReadContext,
): TimeRecord {
  if (gaps.size === 0) return record;
  const [column, gap] = [...gaps].reduce((first, it) => (it[1].line < first[1].line ? it : first));
  const signals = [...record.values].filter(([it]) => it.quantity !== 'position');
  const places = [
    record.times,
    ...[...record.values].filter(([it]) => it.quantity === 'position').map(([, x]) => x),
  ];
  const isPlaced = (row: number): boolean => places.every((values) => !Number.isNaN(values[row]));
  const isWhole = (row: number): boolean =>
    isPlaced(row) && signals.every(([, values]) => !Number.isNaN(values[row]));
  const isUseful = (row: number): boolean =>
    isPlaced(row) && signals.some(([, values]) => !Number.isNaN(values[row]));
  const all = [...record.lines.keys()];
  const rows = all.filter(isWhole);
  const whole = [...record.values].filter(([it]) => !gaps.has(it));
  const given = context.answer('gaps');

  const choices = [];
  const lost = all.length - rows.length;
  const useful = all.filter(isUseful);
  if (useful.length > rows.length || (given === 'skip-points' && (shared || useful.length)))
    choices.push({ label: 'leave out only the missing points', value: 'skip-points' });
  if (rows.length || shared)
    choices.push({
      label: `leave out ${lost === 1 ? 'that row' : `all ${lost} such rows`}`,
      value: 'skip-rows',
    });
  const hasWhole = !gaps.has(time) && whole.some(([it]) => it.quantity !== 'position');
  if (hasWhole || shared) choices.push({ label: 'leave out the columns with gaps', value: 'skip-columns' });
  const [cause, fix] = [
    describeGap(column, gap),
    `put a ${gap.stamp ? 'time stamp' : 'plain number'} there or delete the row`,
  ];
  if (choices.length === 0) throw new InputError(`${cause}; ${fix}`);
  const answer = context.choose({ id: 'gaps', cause, prompt: 'What should be left out?', fix }, choices);
  if (answer === 'skip-columns')
    return hasWhole ? { ...record, values: new Map(whole) } : selectRows(record, []);
  const isKept = answer === 'skip-rows' ? isWhole : places.length > 1 ? isPlaced : isUseful;
  record.lines.forEach((line, row) => isKept(row) || context.skip(line, '', 'a value is missing'));
  const kept = selectRows(record, all.filter(isKept));
  for (const [signal] of signals) {
    const missing = kept.values.get(signal)!.filter(Number.isNaN).length;
    if (missing) context.note(`${labelOf(signal)} lacks ${missing} of ${kept.lines.length} points.`);
    if (missing === kept.lines.length) kept.values.delete(signal);
  }
  return kept;
}

function inTimeOrder(record: TimeRecord, context: ReadContext): TimeRecord {
  const { times, lines } = record;
  const row = firstFall(times, false);
  if (row < 0) return record;
  context.choose(
    {
      id: 'order',
      cause: `line ${lines[row]}: time runs backwards, from ${times[row - 1]} s to ${times[row]} s`,
      prompt: 'Should the rows be put in order?',
      fix: 'correct that time or sort the rows',
    },
    [{ label: 'sort the rows by time', value: 'sort' }],
  );
  context.note('The rows were sorted by time.');
  return selectRows(
    record,
    [...times.keys()].sort((a, b) => times[a] - times[b]),
  );
}

/** `time` is in s already. */
export function recordOf(
  { lines, values, gaps }: Body,
  time: Column,
  shared: boolean,
  context: ReadContext,
): TimeRecord {
  const others = new Map([...values].filter(([column]) => column !== time));
  const record = { lines, times: values.get(time)!, values: others };
  return inTimeOrder(withoutGaps(record, time, gaps, shared, context), context);
}

/** Leaves each time once. In a heating curve, the user may mean a repeated time as a jump. */
export function withoutRepeats(record: TimeRecord, mayJump: boolean, context: ReadContext): TimeRecord {
  const { times, lines } = record;
  const repeats = (row: number): boolean => times[row] === times[row - 1];
  const row = times.findIndex((_, i) => repeats(i));
  if (row < 0) return record;
  const span = times.at(-1)! - times[0];
  const answer = context.choose(
    {
      id: 'repeats',
      cause: `line ${lines[row]}: the time ${times[row]} s is the same as on line ${lines[row - 1]}`,
      prompt: 'What does a repeated time mean?',
      fix: 'give every row a later time than the one before',
    },
    [
      ...(mayJump && span > 0 ? [{ label: 'the flux jumps there', value: 'jump' }] : []),
      { label: 'keep the first row of each time', value: 'first' },
    ],
  );
  if (answer === 'first') {
    lines.forEach((line, i) => repeats(i) && context.skip(line, '', 'its time is repeated'));
    return selectRows(
      record,
      [...times.keys()].filter((i) => !repeats(i)),
    );
  }
  const instant = 1e-9 * Math.max(span, Math.abs(times[0]));
  const spread = [times[0]];
  for (let i = 1; i < times.length; i++)
    spread.push(times[i] > spread[i - 1] ? times[i] : spread[i - 1] + instant);
  context.note('Each jump takes a billionth of the whole curve.');
  return { ...record, times: spread };
}
