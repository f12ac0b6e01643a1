import { InputError } from '../../physics/errors';
import { bare, parseCell } from './cell';
import { aligned, hasRowNames } from './header/alignment';
import { headerAt, headingsOf, namesQuantity } from './header/headerRows';
import { markedHeaderLine, refuseBareWebBook, withPreamble } from './header/programs';
import { withAnswers } from './header/roles';
import { headOf, type Line, type Row, rowOf } from './header/rows';
import { splitHeader } from './header/splitHeader';
import { type Heading, isRemark, parseHeading } from './heading';
import { excerpt, quote, type ReadContext } from './readContext';
import type { Separator } from './reading';

const SEPARATORS: Separator[] = ['tab', 'semicolon', 'comma', 'spaces'];
const MAX_COLUMNS = 1000;
/** So many lines are offered as the header. */
const LINES_OUTLINED = 200;

export interface Layout {
  separator: Separator;
  headings: Heading[];
  /** The header's line, or the first row's in a table without one. */
  line: number;
  /** The first row's line, and its place in the text. */
  body: { line: number; offset: number };
}

interface Candidate {
  separator: Separator;
  headings: Heading[];
  /** The row of names, and those of units and remarks. */
  header: Row[];
  remarks: Row[];
  first: Row;
  /** The line of the first row with a number. */
  start: number;
  score: number;
}

/** Channels may go by their numbers, as in `Time, 101, 102`. */
function namesChannels({ cells: [first, ...rest] }: Row): boolean {
  return (
    rest.length > 1 &&
    rest.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(rest[0]) + i) &&
    parseHeading(first, 0).quantity === 'time'
  );
}

/** The table whose header is `rows[at]`, scored by how much of it makes sense. A `certain` one need make none. */
function tableUnder(rows: Row[], at: number, separator: Separator, certain = false): Candidate | undefined {
  const names = rows[at];
  const mayBeNumbers = certain || namesChannels(names);
  if (!rows[at + 1] || (!mayBeNumbers && names.numbers >= names.cells.length / 2)) return undefined;
  const header = headerAt(rows, at, certain);
  const end = header.rows.at(-1)!.line;
  const body = rows.filter(({ comment, line }) => line > end && !comment);
  const start = body.findIndex(({ numbers }) => numbers > 0);
  if (start < 0) return undefined;
  const sample = body.slice(start, start + 5).filter(({ numbers }) => numbers);
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  if (width < 2 && separator === 'spaces') return undefined;
  if (width > MAX_COLUMNS) {
    throw new InputError(
      `line ${body[start].line} has ${width} cells; use a row for each time, and at most ${MAX_COLUMNS} columns`,
    );
  }

  const cells = separator === 'spaces' ? splitHeader(names.text.trim(), width).map(bare) : names.cells;
  if (cells.length > MAX_COLUMNS || Math.max(cells.length, certain ? width : 0) < 2) return undefined;
  if (!mayBeNumbers && cells.filter(parseCell).length > cells.length / 3) return undefined;
  const headings = headingsOf(cells, header);
  const known = headings.filter(({ quantity }) => quantity);
  const withUnit = known.filter(({ units }) => units.length);
  const fits =
    cells.length === width ||
    (cells.length === width + 1 && isRemark(cells[width])) ||
    hasRowNames(sample, cells.length, separator);
  if (!certain) {
    // Rows without a number, such as `NaN, NaN`, may follow a plain header, as long as none is a header itself.
    if (start > 0 && (names.comment || withUnit.length < 2 || body.slice(0, start).some(namesQuantity)))
      return undefined;
    if (!fits && known.length < (width < 2 ? 2 : 1)) return undefined;
  }
  const timed = known.some(({ quantity }) => quantity === 'time');
  const allNumbers = body[start].numbers === body[start].cells.length;
  const score = known.length + withUnit.length + Number(timed) + 2 * Number(fits) + Number(allNumbers);
  return {
    separator,
    headings,
    header: header.rows,
    remarks: header.remarks,
    first: body[0],
    start: body[start].line,
    score,
  };
}

function bareTable(first: Row | undefined, separator: Separator, score: number): Candidate[] {
  if (!first || first.cells.length > MAX_COLUMNS) return [];
  const headings = first.cells.map((_, index) => parseHeading('', index));
  return [{ separator, headings, header: [], remarks: [], first, start: first.line, score }];
}

function candidates(lines: Line[], separator: Separator): Candidate[] {
  const rows = lines.map((line) => rowOf(line, separator));
  const first = rows.find(
    ({ cells, numbers, comment }) => !comment && numbers > 1 && numbers === cells.length,
  );
  return [
    ...rows.flatMap((_, at) => tableUnder(rows, at, separator) ?? []),
    ...bareTable(first, separator, 0),
  ];
}

/** The table starts at the first row that is like the middle one of those with numbers. */
function withoutHeader(lines: Line[], separator: Separator): Candidate[] {
  const rows = lines.map((line) => rowOf(line, separator)).filter((row) => !row.comment && row.numbers);
  const usual = rows[rows.length >> 1];
  if (!usual || usual.cells.length < 2) return [];
  const first = rows.find(({ span, numbers }) => span === usual.span && numbers >= usual.numbers / 2);
  return bareTable(first, separator, 3 * usual.numbers - usual.cells.length);
}

function withHeaderOn(line: number, text: string): Candidate[] {
  const lines = headOf(text, line);
  if (lines[0]?.line !== line) throw new InputError(`line ${line} is empty, so it cannot be the header`);
  const found = SEPARATORS.flatMap((separator) => {
    const rows = lines.map((it) => rowOf(it, separator));
    return tableUnder(rows, 0, separator, true) ?? [];
  });
  if (found.length) return found;
  throw new InputError(`line ${line} has no rows of numbers below it, so it cannot be the header`);
}

function isBetter(a: Candidate, b: Candidate): boolean {
  if (a.score !== b.score) return a.score > b.score;
  if (a.start !== b.start) return a.start < b.start;
  const [endA, endB] = [a, b].map(({ header }) => header.at(-1)?.line ?? 0);
  return endA === endB ? a.header.length > b.header.length : endA > endB;
}

function bestTable(text: string, lines: Line[], context: ReadContext): Candidate {
  const answer = context.answer('header') ?? markedHeaderLine(lines)?.toString();
  if (answer !== undefined && !/^(none|[1-9]\d*)$/.test(answer))
    throw new InputError(`header is ${quote(answer)}; use the number of the line with the names, or none`);
  const found =
    answer && answer !== 'none'
      ? withHeaderOn(Number(answer), text)
      : SEPARATORS.flatMap((separator) => (answer ? withoutHeader : candidates)(lines, separator));
  if (found.length) return found.reduce((best, it) => (isBetter(it, best) ? it : best));
  refuseBareWebBook(lines);
  throw new InputError(
    'the file has no rows of numbers in two or more columns; put them under a header such as ' +
      '"time (s), heat flux (W/m²)", or use a scenario in JSON',
  );
}

function outline(headings: Heading[], first: Row, context: ReadContext): void {
  context.preview.columns = headings.map(({ text }) => ({ heading: text }));
  context.outline.columns = headings.map(({ text, index, quantity, units }) => ({
    heading: text,
    sample: excerpt(first.cells[index] ?? '', 24),
    quantity,
    unit: units.length === 1 ? units[0].symbol : undefined,
  }));
}

/** Finds the separator, the header and the first row, below any titles and comments. */
export function findLayout(text: string, context: ReadContext): Layout {
  const lines = headOf(text);
  context.outline.lines = lines
    .slice(0, LINES_OUTLINED)
    .map(({ line, text }) => ({ line, text: excerpt(text.slice(0, 400).replace(/\s+/g, ' '), 60) }));
  const { separator, header, remarks, first, ...table } = bestTable(text, lines, context);
  const { line } = header[0] ?? first;
  for (const it of lines) {
    if (remarks.some((row) => row.line === it.line)) context.skip(it.line, it.text, 'a remark in the header');
    else if (it.line < first.line && !header.some((row) => row.line === it.line))
      context.skip(it.line, it.text, 'above the table');
  }
  context.preview.separator = separator;
  context.preview.headerLine = header[0]?.line;
  context.outline.header = header[0]?.line ?? 'none';
  outline(table.headings, first, context);

  const above = lines.filter((it) => it.line < line).map((it) => rowOf(it, separator));
  const rows = headOf(text, first.line)
    .map((it) => rowOf(it, separator))
    .filter(({ comment, numbers }) => numbers && !comment);
  let headings = table.headings;
  if (header.length)
    headings = aligned(
      withPreamble(headings, above, header[0], first, context),
      rows,
      header[0],
      separator,
      context,
    );
  // A header that the user points at may name only the first columns.
  while (context.answer('header') && headings.length < first.cells.length)
    headings.push(parseHeading('', headings.length));
  outline(headings, first, context);
  headings = withAnswers(headings, context);
  outline(headings, first, context);
  if (!header.length && !headings.some(({ given }) => given)) refuseBareWebBook(lines);
  const body = { line: first.line, offset: first.offset };
  return { separator, headings, line, body };
}
