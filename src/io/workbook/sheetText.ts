import Papa from 'papaparse';
import type { Sheet } from './sheets';

const DAY_MS = 86_400_000;

/** A time of day without a date is read as a time on a spreadsheet's day 0, which depends on its calendar. */
const DAYS_ZERO = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** How the dates of one column are written: as ISO 8601 dates, times of day, or both. */
function dateWriter(times: number[]): (time: number) => string {
  // A stored fraction of a day may fall a hair short of its millisecond, and is then cut down to the one before.
  const isRound = times.every((time) => time % 10 === 0 || (time + 1) % 10 === 0);
  const exact = (time: number): number => (isRound ? 10 * Math.round(time / 10) : time);
  const isClock = DAYS_ZERO.some((zero) =>
    times.every((time) => exact(time) >= zero && exact(time) < zero + DAY_MS),
  );
  const isDate = times.every((time) => exact(time) % DAY_MS === 0);
  const [from, to] = isClock ? [11, 23] : isDate ? [0, 10] : [0, 23];
  return (time) => new Date(exact(time)).toISOString().slice(from, to);
}

/** A sheet as tab-separated text, with a line for each of its rows. */
export function sheetText({ rows }: Sheet): string {
  const times: number[][] = [];
  for (const row of rows)
    row.forEach((cell, column) => cell instanceof Date && (times[column] ??= []).push(cell.getTime()));
  const writers = times.map(dateWriter);
  const written = (cell: unknown, column: number): string =>
    cell instanceof Date ? writers[column](cell.getTime()) : String(cell ?? '').replace(/\p{Cc}+/gu, ' ');
  return Papa.unparse(
    rows.map((row) => row.map(written)),
    { delimiter: '\t', newline: '\n' },
  );
}
