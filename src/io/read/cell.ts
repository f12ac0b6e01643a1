import { ungroup } from '../../scenario/quantity';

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

export function isComment(firstCell: string): boolean {
  return /^(#|%|\/\/|!)(?!N\/A|[A-Z/0]+[!?])/.test(firstCell);
}

/** The cells of a row whose columns are set apart by spaces. */
export function splitAtSpaces(line: string): string[] {
  const cells = line.match(/"[^"]*"|[^ \t]+/g) ?? [];
  const comment = cells.findIndex((cell, i) => i > 0 && isComment(cell));
  return comment < 0 || isComment(cells[0] ?? '') ? cells : cells.slice(0, comment);
}
