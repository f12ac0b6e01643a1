export type Range = [number, number];

/** A column of a table. One may have millions of rows, and only a typed array is copied or stored without a pause. */
export type Numbers = number[] | Float64Array;

/** No link could hold a column this long. */
const LONG = 10_000;

/** A long column as a typed array. A short one stays as it is, fit for JSON. */
export function compact(column: Numbers): Numbers {
  return Array.isArray(column) && column.length > LONG ? new Float64Array(column) : column;
}

export function isNumbers(value: unknown): value is Numbers {
  return Array.isArray(value) || value instanceof Float64Array;
}

/** The first row that is not a finite number of at least `least`; −1 if there is none. */
export function firstBadRow(column: Numbers, least = -Infinity): number {
  for (let i = 0; i < column.length; i++) if (!(Number.isFinite(column[i]) && column[i] >= least)) return i;
  return -1;
}

/** The first row that is less than the one before it, or if `strictly`, not greater; −1 if there is none. */
export function firstFall(column: Numbers, strictly: boolean): number {
  for (let i = 1; i < column.length; i++)
    if (column[i] < column[i - 1] || (strictly && column[i] === column[i - 1])) return i;
  return -1;
}

export function union(ranges: Range[]): Range {
  return [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))];
}

export function magnitude([low, high]: Range): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

/** The golden section. Its multiples spread most evenly over a period, so samples taken there never fall in step with an echo. */
export const GOLDEN = (Math.sqrt(5) - 1) / 2;
