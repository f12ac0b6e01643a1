import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import type { Readings } from '../../../pipe/analysis/readings';
import type { Text } from './scene';

/** Stands for a number that the run on screen does not give. */
export const UNKNOWN = '[?]';

type Formatter = (value: number, digits?: number) => string;

const formatter =
  (format: Formatter): Formatter =>
  (value, digits = 3) =>
    Number.isFinite(value) ? format(value, digits).replace(' ', '\u00a0') : UNKNOWN;
const inUnit = (unit: string): Formatter => formatter((value, digits) => formatQuantity(value, unit, digits));

export const number = formatter(formatNumber);
export const percent = formatter(formatPercent);
export const seconds = inUnit('s');
export const kelvins = inUnit('K');
export const pascals = inUnit('Pa');
export const metres = inUnit('m');

/** For any other SI unit. */
export function quantity(value: number, unit: string, digits = 3): string {
  return inUnit(unit)(value, digits);
}

/** Undefined while the text waits for its numbers. */
export function wordsOf(text: Text, readings: Readings | undefined): string | undefined {
  return typeof text === 'string' ? text : readings && text(readings);
}
