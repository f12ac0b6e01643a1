import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import type { ApparatusId } from '../../../state/scenario/apparatus';
import type { ReadingsIn } from './scene';

/** Marks a number that the run does not give. It never leaves this file: `wordsOf` withholds its paragraph. */
const UNKNOWN = '\ufffd';

/** In SI units, whatever a text quotes lies between these. Beyond them lie rounding noise and runs that diverge. */
const [LEAST, MOST] = [1e-12, 1e12];

const isQuotable = (value: number): boolean =>
  value === 0 || (Math.abs(value) >= LEAST && Math.abs(value) <= MOST);

type Formatter = (value: number, digits?: number) => string;

const formatter =
  (format: Formatter): Formatter =>
  (value, digits = 3) =>
    isQuotable(value) ? format(value, digits).replace(' ', '\u00a0') : UNKNOWN;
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

function whyWithheld({ runs }: ReadingsIn<ApparatusId>): string {
  return runs.some(({ failure }) => failure)
    ? 'A run stopped before its end, so the words that quote it are left out.'
    : 'This run does not give every number, so the words that need one are left out.';
}

/**
 * A text with its numbers; undefined while it waits for them. A blank line parts its paragraphs. Those that lack a
 * number are left out, claims and all, and one sentence in place of the first says why.
 */
export function wordsOf<Readings extends ReadingsIn<ApparatusId>>(
  text: string | ((readings: Readings) => string),
  readings: Readings | undefined,
): string | undefined {
  if (typeof text === 'string') return text;
  if (!readings) return undefined;
  const paragraphs = text(readings).split(/\n\s*\n/);
  const gap = paragraphs.findIndex((paragraph) => paragraph.includes(UNKNOWN));
  if (gap >= 0) paragraphs[gap] = whyWithheld(readings);
  return paragraphs.filter((paragraph) => !paragraph.includes(UNKNOWN)).join('\n\n');
}
