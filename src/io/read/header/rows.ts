import Papa from 'papaparse';
import { bare, isComment, isDatum, splitAtSpaces } from '../cell';
import type { Separator } from '../reading';

export const DELIMITERS = { tab: '\t', semicolon: ';', comma: ',' };
/** The header is looked for in this many characters and filled lines. */
const HEAD = { characters: 200_000, lines: 1000 };

export interface Line {
  line: number;
  offset: number;
  text: string;
}

export interface Row extends Line {
  /** Without the empty ones at the end. */
  cells: string[];
  /** How many cells it has, empty or not. */
  span: number;
  comment: boolean;
  numbers: number;
}

/** The first lines that hold anything, counted from line `from`. A quoted heading may run over two of them. */
export function headOf(text: string, from = 1): Line[] {
  let start = 0;
  for (let line = 1; line < from && start < text.length; line++)
    start = text.indexOf('\n', start) + 1 || text.length;
  const texts = text.slice(start, start + HEAD.characters).split('\n');
  const opensQuote = (line = ''): boolean => line.split('"').length % 2 === 0;
  const lines: Line[] = [];
  for (let i = 0, offset = start; i < texts.length && lines.length < HEAD.lines; i++) {
    const line = { line: i + from, offset, text: texts[i] };
    if (opensQuote(line.text)) {
      let last = i + 1;
      while (last < i + 9 && texts[last]?.includes('"') && !opensQuote(texts[last])) last++;
      if (opensQuote(texts[last])) while (i < last) line.text += `\n${texts[++i]}`;
    }
    offset += line.text.length + 1;
    if (/[^\s,;"=|_-]/.test(line.text)) lines.push(line);
  }
  return lines;
}

export function rowOf(line: Line, separator: Separator): Row {
  const comment = isComment(line.text.replace(/^[\s"]+/, ''));
  // Fluent writes its headings as a list in brackets.
  const text = comment
    ? line.text.replace(/^(\s*"?)[#%/!]+/, '$1').trim()
    : line.text.replace(/^\((".*")\)\s*$/, '$1');
  const cells = (
    separator === 'spaces'
      ? splitAtSpaces(text)
      : Papa.parse<string[]>(text, { delimiter: DELIMITERS[separator], newline: '\n' }).data.flat()
  ).map(bare);
  const span = cells.length;
  while (cells.at(-1) === '') cells.pop();
  return { ...line, text, cells, span, comment, numbers: cells.filter(isDatum).length };
}
