import Papa from 'papaparse';
import { InputError } from '../../physics/errors';
import { unitsInAnyCase } from '../../scenario/unitTable';
import { bare, isComment, isDatum, parseCell, splitAtSpaces } from './cell';
import { type Heading, parseHeading, splitHeader } from './heading';
import type { ReadContext } from './readContext';
import type { Separator } from './reading';

export const DELIMITERS = { tab: '\t', semicolon: ';', comma: ',' };
const SEPARATORS: Separator[] = ['tab', 'semicolon', 'comma', 'spaces'];
/** The header is looked for in this many characters and filled lines. */
const HEAD = { characters: 200_000, lines: 1000 };
const MAX_COLUMNS = 1000;

export interface Layout {
  separator: Separator;
  headings: Heading[];
  /** The header's line, or the first row's in a table without one. */
  line: number;
  /** The first row's line, and its place in the text. */
  body: { line: number; offset: number };
}

interface Line {
  line: number;
  offset: number;
  text: string;
}

interface Row extends Line {
  cells: string[];
  comment: boolean;
  numbers: number;
}

interface Candidate {
  separator: Separator;
  headings: Heading[];
  /** The rows of names and of units. */
  header: Row[];
  first: Row;
  score: number;
}

/** The first lines that hold anything. A quoted heading may run over two of them. */
function headOf(text: string): Line[] {
  const texts = text.slice(0, HEAD.characters).split('\n');
  const opensQuote = (line = ''): boolean => line.split('"').length % 2 === 0;
  const lines: Line[] = [];
  for (let i = 0, offset = 0; i < texts.length && lines.length < HEAD.lines; i++) {
    const line = { line: i + 1, offset, text: texts[i] };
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

function rowOf(line: Line, separator: Separator): Row {
  const comment = isComment(line.text.replace(/^[\s"]+/, ''));
  const text = comment ? line.text.replace(/^(\s*"?)[#%/!]+/, '$1').trim() : line.text;
  const cells = (
    separator === 'spaces'
      ? splitAtSpaces(text)
      : Papa.parse<string[]>(text, { delimiter: DELIMITERS[separator], newline: '\n' }).data.flat()
  ).map(bare);
  while (cells.at(-1) === '') cells.pop();
  return { ...line, text, cells, comment, numbers: cells.filter(isDatum).length };
}

function holdsUnits({ cells, numbers }: Row): boolean {
  const units = cells.filter((cell) => /^[([].*[)\]]$/.test(cell) || (cell && unitsInAnyCase(cell).length));
  return numbers === 0 && units.length > cells.filter(Boolean).length / 2;
}

function namesQuantity({ cells }: Row): boolean {
  return cells.some((cell, index) => parseHeading(cell, index).quantity);
}

/** A name with the cell below it, in a row of units. The name may hold that unit already. */
function headingOver(name: string, unit: string | undefined, index: number): Heading {
  const alone = parseHeading(name, index);
  if (!unit || !/[^\s()[\]-]/.test(unit)) return alone;
  const joined = parseHeading(`${name} ${/^[([]/.test(unit) ? unit : `(${unit})`}`, index);
  const addsNothing = joined.units.every(({ symbol }) => symbol === alone.units[0]?.symbol);
  return alone.units.length && addsNothing ? alone : joined;
}

/** The table whose header is `rows[at]`, scored by how much of it makes sense. */
function tableUnder(rows: Row[], at: number, separator: Separator): Candidate | undefined {
  const [names, next] = [rows[at], rows[at + 1]];
  if (!next || names.numbers >= names.cells.length / 2) return undefined;
  const header = holdsUnits(next) ? [names, next] : [names];
  const body = rows.filter(({ comment }, i) => i >= at + header.length && !comment);
  const start = body.findIndex(({ numbers }) => numbers > 0);
  if (start < 0) return undefined;
  const width = Math.max(
    ...body.slice(start, start + 5).map(({ cells, numbers }) => (numbers ? cells.length : 0)),
  );
  if (width < 2 && separator === 'spaces') return undefined;
  if (width > MAX_COLUMNS) {
    throw new InputError(
      `line ${body[start].line} has ${width} cells; use a row for each time, and at most ${MAX_COLUMNS} columns`,
    );
  }

  const cells = separator === 'spaces' ? splitHeader(names.text.trim(), width).map(bare) : names.cells;
  if (cells.length < 2 || cells.length > MAX_COLUMNS || cells.filter(parseCell).length > cells.length / 3)
    return undefined;
  const headings = cells.map((cell, i) => headingOver(cell, header[1]?.cells[i], i));
  const known = headings.filter(({ quantity }) => quantity);
  const withUnit = known.filter(({ units }) => units.length);
  // Rows without a number, such as `NaN, NaN`, may follow a plain header, as long as none is a header itself.
  if (start > 0 && (names.comment || withUnit.length < 2 || body.slice(0, start).some(namesQuantity)))
    return undefined;
  const timed = known.some(({ quantity }) => quantity === 'time');
  const allNumbers = body[start].numbers === body[start].cells.length;
  const fits = cells.length === width;
  if (!fits && known.length < (width < 2 ? 2 : 1)) return undefined;
  const score = known.length + withUnit.length + Number(timed) + 2 * Number(fits) + Number(allNumbers);
  return { separator, headings, header, first: body[0], score };
}

function candidates(lines: Line[], separator: Separator): Candidate[] {
  const rows = lines.map((line) => rowOf(line, separator));
  const found = rows.flatMap((_, at) => tableUnder(rows, at, separator) ?? []);
  const first = rows.find(
    ({ cells, numbers, comment }) => !comment && numbers > 1 && numbers === cells.length,
  );
  if (first && first.cells.length <= MAX_COLUMNS) {
    const headings = first.cells.map((_, index) => parseHeading('', index));
    found.push({ separator, headings, header: [], first, score: 0 });
  }
  return found;
}

function isBetter(a: Candidate, b: Candidate): boolean {
  if (a.score !== b.score) return a.score > b.score;
  if (a.first.line !== b.first.line) return a.first.line < b.first.line;
  const [endA, endB] = [a, b].map(({ header }) => header.at(-1)?.line ?? 0);
  return endA === endB ? a.header.length > b.header.length : endA > endB;
}

/** Finds the separator, the header and the first row, below any titles and comments. */
export function findLayout(text: string, context: ReadContext): Layout {
  const lines = headOf(text);
  const found = SEPARATORS.flatMap((separator) => candidates(lines, separator));
  if (found.length === 0) {
    throw new InputError(
      'the file has no rows of numbers in two or more columns; put them under a header such as ' +
        '"time (s), heat flux (W/m²)", or use a scenario in JSON',
    );
  }
  const { separator, headings, header, first } = found.reduce((best, it) => (isBetter(it, best) ? it : best));
  for (const { line, text } of lines) {
    if (line < first.line && !header.some((row) => row.line === line))
      context.skip(line, text, 'above the table');
  }
  context.preview.separator = separator;
  context.preview.headerLine = header[0]?.line;
  context.preview.columns = headings.map(({ text }) => ({ heading: text }));
  return {
    separator,
    headings,
    line: (header[0] ?? first).line,
    body: { line: first.line, offset: first.offset },
  };
}
