import Papa from 'papaparse';
import { InputError } from '../../physics/errors';
import { measuresSame, withoutNoise } from '../../scenario/unitTable';
import { bare, isComment, isDatum, type NumberCell, parseCell, parseMeasure, splitAtSpaces } from './cell';
import { type Column, columnId, labelOf } from './column';
import { DELIMITERS } from './header/rows';
import { isRemark } from './heading';
import type { Layout } from './layout';
import { type ReadContext, quote } from './readContext';

interface Gap {
  line: number;
  text: string;
  /** It is a number, but one that stands for no reading. */
  sentinel?: boolean;
  /** It should have been a time stamp. */
  stamp?: boolean;
}

/** The numbers of some columns, in the file's own units. A cell without a number is NaN. */
export interface Body {
  lines: number[];
  values: Map<Column, number[]>;
  /** For each column that has one, the first cell without a number. */
  gaps: Map<Column, Gap>;
  /** The cells of the columns that were asked for as text. */
  texts: Map<Column, string[]>;
  /** The cells of the `phase` column. */
  words: string[];
}

type Mark = '.' | ',';

/** How a column spells its numbers. */
interface Spelling {
  marks: Set<Mark>;
  hasWholeNumbers: boolean;
  doubtful: Record<Mark, { rows: number[]; example: string }>;
}

const SAMPLE = { characters: 50_000, rows: 200 };
const CHUNK = 1 << 20;
/** More lines of text than this are a fault in the table, not a remark below it. */
const LONGEST_FOOTER = 1000;

function forEachRow(
  text: string,
  { separator, body }: Layout,
  visit: (cells: string[], line: number) => void,
): void {
  let line = body.line;
  if (separator === 'spaces') {
    for (let start = body.offset, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      visit(splitAtSpaces(text.slice(start, end)), line++);
    }
    return;
  }
  const hasQuotes = text.includes('"', body.offset);
  Papa.parse<string[]>(text.slice(body.offset), {
    delimiter: DELIMITERS[separator],
    newline: '\n',
    // Papa takes chunks of a string too, though its types offer them only for files.
    ...({ chunkSize: CHUNK } as object),
    step({ data: cells, errors }) {
      if (errors.length)
        throw new InputError(`line ${line} has a stray quotation mark; close it or remove it`);
      visit(cells, line++);
      if (hasQuotes) for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

function checkWidth(cells: string[], line: number, { headings, separator }: Layout): void {
  const extra = cells.slice(headings.length).map(bare).find(Boolean);
  if (extra === undefined || isComment(extra)) return;
  const fix =
    separator === 'comma'
      ? 'with decimal commas, separate the columns by semicolons'
      : 'give every column a heading';
  throw new InputError(
    `line ${line} has ${cells.length} cells, but the table has ${headings.length} columns; ${fix}`,
  );
}

/** Whether the mark in a column's `7,400` groups thousands, where the other numbers tell. */
function groupsThousands(mark: Mark, column: Spelling, file: Set<Mark>, layout: Layout): boolean | undefined {
  if (column.marks.size === 1) return !column.marks.has(mark);
  if (mark === '.' && !file.has(','))
    return file.size || layout.separator !== 'semicolon' ? false : undefined;
  if (file.size !== 1) return undefined;
  return file.has(mark) ? false : column.hasWholeNumbers || undefined;
}

function settleMarks(
  body: Body,
  spellings: Map<Column, Spelling>,
  layout: Layout,
  context: ReadContext,
): void {
  const file = new Set([...spellings.values()].flatMap(({ marks }) => [...marks]));
  let decimalComma = file.has(',');
  for (const [column, spelling] of spellings) {
    for (const mark of ['.', ','] as const) {
      const { rows, example } = spelling.doubtful[mark];
      if (rows.length === 0) continue;
      const [decimal, whole] = [String(Number(example.replace(mark, '.'))), example.replace(mark, '')];
      const plain = groupsThousands(mark, spelling, file, layout);
      const answer = context.choose(
        {
          id: `${columnId(column)}-${mark === ',' ? 'comma' : 'point'}`,
          cause: `line ${body.lines[rows[0]]}: ${quote(example)} under ${labelOf(column)} could be ${decimal} or ${whole}`,
          prompt: `What does ${quote(example)} mean?`,
          fix: 'save the numbers without thousands separators and with another number of decimals',
        },
        [
          { label: decimal, value: 'decimal' },
          { label: whole, value: 'thousands' },
        ],
        plain === undefined ? undefined : plain ? 'thousands' : 'decimal',
      );
      decimalComma ||= answer === 'decimal' && mark === ',';
      if (answer === 'decimal') continue;
      const values = body.values.get(column)!;
      for (const row of rows) values[row] = Math.round(values[row] * 1000);
      context.note(`${quote(example)} under ${labelOf(column)} is read as ${whole}.`);
    }
  }
  context.preview.decimalMark = decimalComma ? 'comma' : 'point';
}

/** A cell that carries its unit, in the unit of its column. */
function inUnitOf({ unit }: Column, cell: string): NumberCell | undefined {
  const measure = parseMeasure(cell);
  if (!measure || !measuresSame(measure.unit, unit) || measure.unit.offset !== unit.offset) return undefined;
  const scale = measure.unit.factor / unit.factor;
  return scale === 1 ? measure : { value: withoutNoise(measure.value * scale), mark: measure.mark };
}

/** The cells of the first rows, which tell what a heading does not. */
export function sampleRows(text: string, layout: Layout): string[][] {
  const rows: string[][] = [];
  const end = text.indexOf('\n', layout.body.offset + SAMPLE.characters);
  try {
    forEachRow(end < 0 ? text : text.slice(0, end), layout, (row) => {
      if (rows.length >= SAMPLE.rows) return;
      const cells = row.map(bare);
      if (!isComment(cells.find(Boolean) ?? '') && cells.some(isDatum)) rows.push(cells);
    });
  } catch (error) {
    // The cut may fall inside quotes. A true fault is reported when the whole table is read.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** Reads `columns` from every row below the header. Comments, and text below the last row, are left out. */
export function readBody(
  text: string,
  layout: Layout,
  columns: Column[],
  context: ReadContext,
  asText: Column[] = [],
): Body {
  const phase = columns.find(({ quantity }) => quantity === 'phase');
  const readers = columns
    .filter((column) => column !== phase)
    .map((column) => {
      const doubtful = { '.': { rows: [], example: '' }, ',': { rows: [], example: '' } };
      const spelling: Spelling = { marks: new Set(), hasWholeNumbers: false, doubtful };
      return { column, values: [] as number[], spelling };
    });
  const body: Body = {
    lines: [],
    values: new Map(readers.map((it) => [it.column, it.values])),
    gaps: new Map(),
    texts: new Map(asText.map((column) => [column, []])),
    words: [],
  };
  const width = layout.headings.length;
  const needed = layout.headings.findLastIndex(({ text }) => !isRemark(text)) + 1;
  let footer: { line: number; text: string }[] = [];

  function addRow(cells: string[], line: number): void {
    // Between spaces, there is no telling which cell of a short row is the missing one.
    const shifted = layout.separator === 'spaces' && cells.length < needed;
    for (const { column, values, spelling } of readers) {
      const cell = shifted ? '' : bare(cells[column.index] ?? '');
      const number = parseCell(cell) ?? inUnitOf(column, cell);
      if (!number) {
        if (!body.gaps.has(column)) body.gaps.set(column, { line, text: shifted ? cells.join(' ') : cell });
      } else if (!number.mark) spelling.hasWholeNumbers = true;
      else if (!number.doubtful) spelling.marks.add(number.mark);
      else if (spelling.doubtful[number.mark].rows.push(values.length) === 1)
        spelling.doubtful[number.mark].example = cell;
      values.push(number ? number.value : NaN);
    }
    for (const [{ index }, texts] of body.texts) texts.push(shifted ? '' : bare(cells[index] ?? ''));
    if (phase) body.words.push(bare(cells[phase.index] ?? ''));
    body.lines.push(line);
  }

  forEachRow(text, layout, (cells, line) => {
    const first = cells.find((cell) => cell.trim());
    if (first === undefined) return;
    if (isComment(first.trim())) return context.skip(line, cells.join(' '), 'a comment');
    const isText =
      !/^\s*[+-]?\d/.test(first) &&
      !cells.some((cell, i) => i < width && parseCell(bare(cell))) &&
      !asText.some(({ index }) => isDatum(bare(cells[index] ?? '')));
    if (isText) {
      if (footer.push({ line, text: cells.join(' ') }) <= LONGEST_FOOTER) return;
      throw new InputError(
        `line ${footer[0].line}: over ${LONGEST_FOOTER} rows without a number start at ${quote(footer[0].text)}; correct or delete them`,
      );
    }
    if (footer.length) {
      for (const { line, text } of footer) addRow(Array<string>(width).fill(text), line);
      footer = [];
    }
    if (cells.length > width) checkWidth(cells, line, layout);
    addRow(cells, line);
  });
  for (const { line, text } of footer) context.skip(line, text, 'below the table');
  settleMarks(body, new Map(readers.map((it) => [it.column, it.spelling])), layout, context);
  return body;
}

/** The line and cause of a column's first gap. */
export function describeGap(column: Column, { line, text, sentinel, stamp }: Gap): string {
  const fault = sentinel ? 'a code for no reading' : stamp ? 'not a valid time stamp' : 'not a number';
  return `line ${line}: ${labelOf(column)} ${text ? `is ${quote(text)}, ${fault}` : 'has no value'}`;
}
