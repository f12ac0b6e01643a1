import { knownUnit } from '../../../scenario/unitTable';
import { parseCell, parseMeasure } from '../cell';
import type { Column } from '../column';
import { type Heading, wordsOf } from '../heading';
import { parseStamp, type Stamp } from './stamp';
import { secondsOf } from './stampTimes';

/** Where a table's times come from: a column of numbers, or time stamps, which may take several columns. */
export interface TimeSource {
  column: Column;
  /** The columns of a stamp, each with the mark that joins it to the one before. */
  parts?: { column: Column; mark: string }[];
  /** The stamps' milliseconds, where they have a column of their own. */
  fraction?: Column;
}

/** The cells of a table's first rows. */
export type Sample = string[][];

const STEP =
  /^(d|delta) ?t(ime)?$|\b(interval\w*|\w*step|period|increment|delay|exposure|latency|remaining|constant|(sampl\w+|integration|response|cpu|wall) time)\b/;
const COUNTER =
  /^(#|n|i|no|nr)?$|\b((time ?)?steps?|iter\w*|index|idx|count\w*|record|scan|sweep|frame|row|number)$/;
const FRACTION = /^(ms|msecs?|[µu]s|(milli|micro)(s|secs?|seconds?)|time)?$/;
const CALENDAR = [
  [/^(year|yyyy|yr)$/, ''],
  [/^(month|mon?)$/, '-'],
  [/^(day|dd)$/, '-'],
  [/^(hours?|hh|hr)$/, ' '],
  [/^(minutes?|min|mm)$/, ':'],
  [/^(seconds?|sec|ss)$/, ':'],
] as const;

/** A heading such as `Time Step` or `Scan`, which numbers the rows. */
export function isCounter({ text, units, quantity = 'time' }: Heading): boolean {
  return text !== '' && quantity === 'time' && units.length === 0 && COUNTER.test(wordsOf(text));
}

function asText(heading: Heading): Column {
  return { ...heading, quantity: 'time', unit: { ...knownUnit('s'), symbol: '' } };
}

function cellsUnder({ index }: Heading, sample: Sample): string[] {
  return sample.map((cells) => cells[index] ?? '').filter((cell) => /\d/.test(cell));
}

function numbersUnder(heading: Heading, sample: Sample): number[] {
  return cellsUnder(heading, sample).flatMap((cell) => (parseCell(cell) ?? parseMeasure(cell))?.value ?? []);
}

/** A stamp from the cells of its parts. */
export function joinStamp(
  parts: NonNullable<TimeSource['parts']>,
  cellOf: (column: Column) => string,
): string {
  if (parts.length === 1) return cellOf(parts[0].column);
  if (!cellOf(parts.at(-1)!.column)) return '';
  return parts.reduce((text, { column, mark }) => text + mark + cellOf(column), '').trim();
}

function stampsOf({ parts }: TimeSource, sample: Sample): Stamp[] {
  return sample.flatMap((cells) => parseStamp(joinStamp(parts!, ({ index }) => cells[index] ?? '')) ?? []);
}

/** Hours, minutes and seconds in columns of their own, with or without the year, month and day. */
function calendarSource(headings: Heading[], sample: Sample): TimeSource | undefined {
  const found = CALENDAR.map(([name, mark]) => {
    const heading = headings.find(({ text }) => name.test(wordsOf(text)));
    return heading && { column: asText(heading), mark };
  });
  const dated = found.slice(0, 3).every(Boolean);
  if (!found[3] || !found[4] || !(dated || found[5])) return undefined;
  const parts = found.slice(dated ? 0 : 3).flatMap((part) => part ?? []);
  const source = { column: found[3].column, parts };
  return stampsOf(source, sample).length > sample.length / 2 ? source : undefined;
}

/** The time stamps among the columns, told by their cells. A date joins the clock beside it. */
export function stampSources(all: Heading[], sample: Sample): TimeSource[] {
  const headings = all.filter(({ given, quantity }) => !given || (given !== 'ignore' && quantity === 'time'));
  const stamped = headings.flatMap((heading) => {
    const cells = cellsUnder(heading, sample);
    const stamps = cells.flatMap((cell) => (parseCell(cell) ? [] : (parseStamp(cell) ?? [])));
    if (stamps.length <= cells.length / 2) return [];
    const [dated, clocked] = [stamps.some(({ date }) => date), stamps.some(({ clock }) => clock.length)];
    return { column: asText(heading), dated, clocked };
  });
  const dates = stamped.filter(({ clocked }) => !clocked).map(({ column }) => column);
  const beside = (columns: Column[], { index }: Column): Column | undefined =>
    columns.find((it) => it.index === index - 1) ?? columns.find((it) => it.index === index + 1);
  const halves = headings.filter(
    ({ index }) => sample.length && sample.every((cells) => /^[ap]m$/i.test(cells[index] ?? '')),
  );
  const sources: TimeSource[] = stamped
    .filter(({ clocked }) => clocked)
    .map(({ column, dated }) => {
      const date = dated ? undefined : (beside(dates, column) ?? (dates.length === 1 ? dates[0] : undefined));
      const parts = [date, column, beside(halves.map(asText), column)];
      return { column, parts: parts.flatMap((part) => (part ? { column: part, mark: ' ' } : [])) };
    });
  if (sources.length) return sources;
  const calendar = calendarSource(headings, sample);
  if (!calendar) return dates.map((column) => ({ column, parts: [{ column, mark: '' }] }));
  if (dates.length && calendar.parts!.length === 3) calendar.parts!.unshift({ column: dates[0], mark: '' });
  return [calendar];
}

export function hasClock(source: TimeSource, sample: Sample): boolean {
  return stampsOf(source, sample).some(({ clock }) => clock.length);
}

function rises(numbers: number[]): boolean {
  return numbers.every((value, i) => i === 0 || value >= numbers[i - 1]) && numbers.at(-1) !== numbers[0];
}

/** Whether a column holds the length of each step, or some other span of time. */
export function isInterval(column: Heading, sample: Sample): boolean {
  return (
    STEP.test(wordsOf(column.name)) &&
    !(numbersUnder(column, sample)[0] === 0 && risesStrictly(column, sample))
  );
}

function risesStrictly(column: Heading, sample: Sample): boolean {
  return numbersUnder(column, sample).every((value, i, all) => i === 0 || value > all[i - 1]);
}

/** Whether a column of numbers tells the same time as the stamps, to within their last digit. */
function keepsPace(column: Column, stamps: Stamp[], sample: Sample): boolean {
  const numbers = numbersUnder(column, sample);
  const span = (numbers.at(-1)! - numbers[0]) * column.unit.factor;
  const stamped = (secondsOf(stamps.at(-1)!) - secondsOf(stamps[0]) + 86_400) % 86_400;
  return rises(numbers) && Math.abs(span - stamped) < (stamps[0].clock.length > 2 ? 1 : 60) + 0.02 * span;
}

/** `isOnly` tells that the table has no other clock, so the column need not stand beside this one. */
function isFraction(column: Column, source: TimeSource, isOnly: boolean, sample: Sample): boolean {
  const stamps = stampsOf(source, sample);
  const words = wordsOf(column.name);
  return (
    column.unit.factor < 1 &&
    FRACTION.test(words) &&
    (source.parts!.some((part) => part.column.index === column.index - 1) || (isOnly && words !== 'time')) &&
    stamps.every(({ clock, fraction }) => clock.length === 3 && fraction === undefined) &&
    numbersUnder(column, sample).every((value) => value >= 0 && value * column.unit.factor < 1) &&
    !(words === 'time' && keepsPace(column, stamps, sample))
  );
}

/** Of several sources for the same rows, those that may well be the time. */
export function likelySources(all: TimeSource[], sample: Sample): TimeSource[] {
  const clocks = all.filter((it) => it.parts && hasClock(it, sample));
  const numeric = all.filter(({ parts }) => !parts);
  const completed = clocks.map((source) => ({
    ...source,
    fraction: numeric.find(({ column }) => isFraction(column, source, clocks.length === 1, sample))?.column,
  }));
  const numbers = numeric.filter(({ column }) => !completed.some(({ fraction }) => fraction === column));
  const spans = numbers.filter(({ column }) => !isInterval(column, sample));
  const isTime = ({ column }: TimeSource): boolean =>
    clocks.length === 0 ||
    clocks.some((source) => keepsPace(column, stampsOf(source, sample), sample)) ||
    (/^t$|\b(time|elapsed)\b/.test(wordsOf(column.name)) && rises(numbersUnder(column, sample)));
  const ticks = (source: TimeSource): boolean =>
    new Set(stampsOf(source, sample).map((it) => JSON.stringify(it))).size > 1;
  const chosen = [...completed, ...numbers].filter(({ column }) => column.given);
  return [chosen, spans.filter(isTime), completed.filter(ticks), completed, numbers, all].find(
    (it) => it.length,
  )!;
}
