import { ungroup } from '../../scenario/quantity';
import { knownUnit, measuresSame, parseUnit, type Unit, unitsInAnyCase } from '../../scenario/unitTable';
import { parseStamp } from './log/stamp';

/** A number as a table holds it. */
export interface NumberCell {
  value: number;
  /** The decimal mark that its spelling implies. */
  mark?: '.' | ',';
  /** As in `7,400`: the mark could also group thousands. */
  doubtful?: boolean;
}

const PLAIN = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST = 400;
const MAX_JOINED = 3000;

/** Without the padding and quotes around it. */
export function bare(cell: string): string {
  const text = cell.trim();
  return text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

function plainNumber(text: string): NumberCell | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const mark = (match[1] ?? match[2]) as NumberCell['mark'];
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  return Number.isFinite(value) ? { value, mark, doubtful: DOUBTFUL.test(text) } : undefined;
}

export function parseCell(text: string): NumberCell | undefined {
  if (text.length > LONGEST) return undefined;
  const plain = plainNumber(text);
  if (plain || !/\d/.test(text)) return plain;
  const tidy = text
    .replace(/[−–]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/(?<=[\d.])d(?=[+-]\d)/i, 'e');
  const [, sign, digits] = /^([+-]?)(.*)$/.exec(tidy)!;
  const ungrouped = ungroup(digits);
  if (!ungrouped || PLAIN.test(tidy)) return plainNumber(tidy);
  const groupMark = /\D/.exec(digits)![0];
  const lastMark = /[.,](?=\d*$)/.exec(digits)?.[0] as NumberCell['mark'];
  const mark = groupMark === '.' ? ',' : groupMark === ',' ? '.' : lastMark;
  return { value: Number(sign + ungrouped), mark };
}

const CELL_KINDS = ['s', 'K', 'Pa', 'W/m²', '%'].map(knownUnit);
const WITH_UNIT = /^([+−–-]?[\d.,]*\d\.?(?:e[+-]?\d+)?)\s?([\p{L}°º˚℃℉%*][^,;]{0,11})?[,;]?$/iu;
const MAX_SPELLINGS = 1000;
const cellUnits = new Map<string, Unit | undefined>();

function cellUnit(text: string): Unit | undefined {
  if (cellUnits.has(text)) return cellUnits.get(text);
  const spelling = text.replace(/^\*/, '°');
  const exact = parseUnit(spelling);
  const units = exact ? [exact] : unitsInAnyCase(spelling);
  const fits = units.length === 1 && CELL_KINDS.some((kind) => measuresSame(kind, units[0]));
  if (cellUnits.size >= MAX_SPELLINGS) cellUnits.clear();
  return cellUnits.set(text, fits ? units[0] : undefined).get(text);
}

/** A number with its unit, as in `31.25C` or `0.5 sec`. */
export function parseMeasure(text: string): (NumberCell & { unit: Unit }) | undefined {
  const [, digits, symbol] = (text.length <= LONGEST && WITH_UNIT.exec(text)) || [];
  const unit = symbol ? cellUnit(symbol) : undefined;
  const number = unit && parseCell(digits);
  return number && { ...number, unit };
}

/** Whether a cell belongs in a row of data: a number, with or without its unit, or a time stamp. */
export function isDatum(text: string): boolean {
  return /\d/.test(text) && Boolean(parseCell(text) ?? parseMeasure(text) ?? parseStamp(text));
}

export function isComment(firstCell: string): boolean {
  return /^(#|%|\/\/|!)(?!N\/A|[A-Z/0]+[!?])/.test(firstCell);
}

/** After a clock, `-5` is a reading, while `-0500` and `+10:00` are zones. */
const SIGNED_VALUE = /^[+-](?!(0\d:?|1[0-4]:)(00|30|45)$)[\d.]/;

/** Joins what spaces cut apart: the parts of a time stamp, and a number and its unit. */
function rejoined(words: string[]): string[] {
  const cells = [];
  for (let i = 0; i < words.length;) {
    const joined = (count: number): string => words.slice(i, i + count).join(' ');
    const mayBeStamp = !PLAIN.test(words[i]) || /^\p{L}{3}/u.test(words[i + 1] ?? '');
    let count = 1;
    while (mayBeStamp && count < 6 && i + count < words.length && !SIGNED_VALUE.test(words[i + count]))
      count++;
    while (count > 1 && !(joined(count).includes(':') && parseStamp(joined(count)))) count--;
    if (count === 1 && /^\D/.test(words[i + 1] ?? '') && parseMeasure(joined(2))) count = 2;
    cells.push(joined(count));
    i += count;
  }
  return cells;
}

/** The cells of a row whose columns are set apart by spaces. */
export function splitAtSpaces(line: string): string[] {
  const words = line.match(/"[^"]*"|[^ \t]+/g) ?? [];
  const cells =
    /\d:\d|\d [°a-z]/i.test(line) &&
    words.length <= MAX_JOINED &&
    isDatum(words.find((it) => /\d/.test(it)) ?? '')
      ? rejoined(words)
      : words;
  const comment = cells.findIndex((cell, i) => i > 0 && isComment(cell));
  return comment < 0 || isComment(cells[0] ?? '') ? cells : cells.slice(0, comment);
}
