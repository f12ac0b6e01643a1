import { DateTime, Info } from 'luxon';
import { type Column, columnId, labelOf } from '../column';
import { type ReadContext, quote } from '../readContext';

const ORDERS = { 'day-first': 'dmy', 'month-first': 'mdy', 'year-first': 'ymd' };
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const MS_PER_DAY = 86_400_000;
/** Stands in where the file names no year. */
const COMMON_YEAR = 2001;
/** A log that leaps this many days at once has had its days taken for years. */
const LEAP = 360;

let monthNames: string[][] | undefined;

function monthOf(word: string): number {
  monthNames ??= LANGUAGES.flatMap((locale) => [
    Info.months('long', { locale }),
    Info.months('short', { locale }),
  ]);
  for (const names of word.length < 3 ? [] : monthNames) {
    const index = names.findIndex((name) => name.toLowerCase().startsWith(word));
    if (index >= 0) return index + 1;
  }
  return 0;
}

/** Days since 1970, or NaN if there is no such date in that order. */
function dayOf(date: string, order: string): number {
  const words = date.split(' ');
  const numbers = words.filter((word) => /\d/.test(word));
  // The weekday comes first, and may look like a month, as the French `mar.` does.
  const named =
    numbers.length < 3
      ? words
          .filter((word) => !/\d/.test(word))
          .map(monthOf)
          .filter(Boolean)
          .at(-1)
      : undefined;
  let fields = named ? order.replace('m', '') : order;
  if (numbers.length < fields.length) fields = fields.replace('y', '');
  const part = (field: string): string | undefined => numbers[fields.indexOf(field)];
  const [year = String(COMMON_YEAR), month = named, day] = [part('y'), part('m'), part('d')];
  if (numbers.length !== fields.length || ![2, 4].includes(year.length) || day!.length > 2) return NaN;
  const fullYear = Number(year) + (year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900);
  return DateTime.utc(fullYear, Number(month), Number(day)).toMillis() / MS_PER_DAY;
}

/**
 * The day of each of a column's different dates. `example` gives the line and the text where one first occurs.
 * The order of day and month is asked only where it changes the time between them.
 */
export function daysOf(
  dates: string[],
  example: (index: number) => { line: number; text: string },
  column: Column,
  context: ReadContext,
): number[] {
  const all = Object.entries(ORDERS).map(([value, order]) => {
    const days = dates.map((date) => dayOf(date, order));
    const valid = days.filter(Number.isFinite);
    return { value, days, valid, leaps: valid.some((day, i) => Math.abs(day - valid[i - 1]) > LEAP) };
  });
  const id = `${columnId(column)}-dates`;
  const most = Math.max(...all.map(({ valid }) => valid.length));
  const fitting = all.filter(({ valid }) => valid.length === most);
  const likely = fitting.some(({ leaps }) => !leaps) ? fitting.filter(({ leaps }) => !leaps) : fitting;
  const [first] = likely;
  const differs = dates.findIndex((_, i) =>
    likely.some(({ days, valid }) => !Object.is(days[i] - valid[0], first.days[i] - first.valid[0])),
  );
  if (differs < 0 && context.answer(id) === undefined) return first.days;
  const at = Math.max(differs, 0);
  const { line, text } = example(at);
  const spelled = (day: number): string =>
    DateTime.fromMillis(day * MS_PER_DAY, { zone: 'utc', locale: 'en' }).toFormat('d MMMM y');
  const answer = context.choose(
    {
      id,
      cause: `line ${line}: the order of day and month in ${quote(text)} changes the times under ${labelOf(column)}`,
      prompt: `Which date is ${quote(text)}?`,
      fix: 'write the dates as year-month-day, as in 2025-01-31',
    },
    (context.answer(id) === undefined ? likely : fitting).map(({ value, days }) => ({
      label: Number.isNaN(days[at]) ? 'no date' : spelled(days[at]),
      value,
    })),
  );
  return all.find(({ value }) => value === answer)!.days;
}
