import { type Body, readBody } from '../body';
import { labelOf } from '../column';
import type { Layout } from '../layout';
import { type ReadContext, quote } from '../readContext';
import { converted, recordOf, type TimeRecord } from '../record';
import type { Run } from './runs';
import { blankSentinels } from './sentinel';
import { type Moments, momentsOf } from './stampTimes';
import { joinStamp, type TimeSource } from './timeSource';

/** Ten years, in s. A time beyond it counts from a date, such as 1970, and not from the experiment. */
const EPOCH = 3e8;

interface Stamped extends Moments {
  /** The earliest row, its stamp, and the latest moment. */
  first: number;
  text: string;
  end: number;
}

function stampedBy({ column, parts, fraction }: TimeSource, body: Body, context: ReadContext): Stamped {
  const { lines, gaps } = body;
  const texts = lines.map((_, row) => joinStamp(parts!, (part) => body.texts.get(part)![row]));
  const { seconds, fractions } = momentsOf({ column, texts, lines }, context);
  const rest = fraction && converted(body.values.get(fraction)!, fraction, lines);
  // Milliseconds that pass 1,000 are a counter of their own, and no part of the stamp.
  if (rest?.every((it) => !(it >= 1))) rest.forEach((it, row) => (fractions[row] += it));
  let [first, end] = [-1, -Infinity];
  seconds.forEach((second, row) => {
    if (Number.isNaN(second + fractions[row])) {
      if (!gaps.has(column)) gaps.set(column, { line: lines[row], text: texts[row], stamp: true });
      return;
    }
    if (first < 0 || second - seconds[first] < fractions[first] - fractions[row]) first = row;
    end = Math.max(end, second);
  });
  return { seconds, fractions, first, text: texts[first] ?? '', end };
}

function fromEpoch(times: number[], { column }: TimeSource, context: ReadContext): number[] {
  const start = times.reduce((least, time) => (time < least ? time : least), Infinity);
  if (start < EPOCH || start === Infinity) return times;
  if (context.answer('start') !== 'shift') {
    context.note(
      `${labelOf(column)} starts at ${start} s, like a clock that counts from a date. The times are kept as they are.`,
    );
    return times;
  }
  context.note(`The times under ${labelOf(column)} count from the first row, ${start} s.`);
  return times.map((time) => Math.round((time - start) * 1e6) / 1e6);
}

/** Each run's times in s. Stamps that overlap are channels of one log, and count from the same moment. */
function timesOf(runs: Run[], body: Body, context: ReadContext): number[][] {
  const all = runs.map(({ time }) => time.parts && stampedBy(time, body, context));
  const startOf = ({ seconds, fractions, first }: Stamped): number => seconds[first] + fractions[first];
  return runs.map(({ time }, i) => {
    const own = all[i];
    if (!own)
      return fromEpoch(converted(body.values.get(time.column)!, time.column, body.lines), time, context);
    const { seconds, fractions, first, text } = all.reduce<Stamped>(
      (earliest, it) => (it && startOf(it) < startOf(earliest) && it.end + 1 > startOf(own) ? it : earliest),
      own,
    );
    context.note(
      `The times under ${labelOf(time.column)} count from ${quote(text)}, on line ${body.lines[first]}.`,
    );
    return own.seconds
      .map(
        (second, row) =>
          second - seconds[first] + Math.round((own.fractions[row] - fractions[first]) * 1e9) / 1e9,
      )
      .map((it) => (it < 1e6 ? Math.round(it * 1e9) / 1e9 : it));
  });
}

/** A run's own rows. Those that only other runs fill are no gaps in it. */
function bodyOf({ time, signals }: Run, times: number[], timed: (row: number) => boolean, body: Body): Body {
  const columns = [time.column, ...signals];
  const all = [times, ...signals.map((signal) => body.values.get(signal)!)];
  const isOwn = (row: number): boolean => all.some((values) => !Number.isNaN(values[row])) || !timed(row);
  const own = (values: number[]): number[] => values.filter((_, row) => isOwn(row));
  const whole = times.every((_, row) => isOwn(row));
  const lines = whole ? body.lines : own(body.lines);
  const values = new Map(columns.map((column, i) => [column, whole ? all[i] : own(all[i])]));
  const gaps: Body['gaps'] = new Map();
  for (const column of columns) {
    const line = lines[values.get(column)!.findIndex(Number.isNaN)];
    const known = body.gaps.get(column);
    if (line !== undefined) gaps.set(column, known?.line === line ? known : { line, text: '' });
  }
  return { ...body, lines, values, gaps };
}

/** Reads the table once, and gives a record for each run that has any rows. */
export function readRuns(text: string, layout: Layout, runs: Run[], context: ReadContext): TimeRecord[] {
  const signals = runs.flatMap((run) => run.signals);
  const numeric = runs.flatMap(({ time }) => (time.parts ? (time.fraction ?? []) : time.column));
  const stamps = runs.flatMap(({ time }) => time.parts?.map(({ column }) => column) ?? []);
  const body = readBody(text, layout, [...numeric, ...signals], context, stamps);
  if (context.answer('codes') !== 'keep') for (const signal of signals) blankSentinels(body, signal);
  const times = timesOf(runs, body, context);
  const timed = (row: number): boolean => times.some((it) => !Number.isNaN(it[row]));
  return runs.flatMap((run, i) => {
    const own = bodyOf(run, times[i], timed, body);
    return own.lines.length || runs.length === 1
      ? recordOf(own, run.time.column, runs.length > 1, context)
      : [];
  });
}
