import { isDatum } from '../cell';
import { type Heading, parseHeading } from '../heading';
import { quote, type ReadContext } from '../readContext';
import type { Separator } from '../reading';
import type { Row } from './rows';

function renumbered(headings: Heading[]): Heading[] {
  return headings.map((heading, index) => ({ ...heading, index }));
}

/** R starts each row with a name, and gives that column no heading. */
export function hasRowNames(rows: Row[], headings: number, separator: Separator): boolean {
  const isName = ({ cells, text }: Row, i: number): boolean =>
    (/^\p{L}/u.test(cells[0]) && !isDatum(cells[0])) ||
    (/^"\d+"[^"]*$/.test(text) && cells.length > 2) ||
    // Between commas, the extra cell may as well come from a decimal comma.
    (separator !== 'comma' && rows.length > 2 && cells[0] === String(i + 1));
  return (
    rows.length > 0 &&
    rows.every((row, i) => row.cells.length === headings + 1 && isName(row, i)) &&
    new Set(rows.map(({ cells }) => cells[0])).size === rows.length
  );
}

function withRowNames(headings: Heading[], rows: Row[], line: number, context: ReadContext): Heading[] {
  const counted = rows.every(({ text }) => /^\s*\d/.test(text));
  // A first heading that names no quantity may as well be that of the rows' names.
  const mayHeadNames = !headings[0].quantity && rows.every(({ cells }) => isDatum(cells[1]));
  const answer = context.choose(
    {
      id: 'long-rows',
      cause: `line ${line}: the header has ${headings.length} cells, but the rows have ${headings.length + 1}`,
      prompt: 'Which column has no heading?',
      fix: 'give every column a heading',
    },
    [
      { label: `the first, which ${counted ? 'numbers' : 'names'} the rows`, value: 'first' },
      { label: 'the last', value: 'last' },
    ],
    counted || mayHeadNames ? undefined : 'first',
  );
  const unnamed = parseHeading('', 0);
  if (answer === 'last') return renumbered([...headings, unnamed]);
  context.note('The first cell of each row is read as its name.');
  return renumbered([unnamed, ...headings]);
}

/** Gives each cell of the rows its heading, where all rows are longer or shorter than the header. */
export function aligned(
  headings: Heading[],
  rows: Row[],
  names: Row,
  separator: Separator,
  context: ReadContext,
): Heading[] {
  const { line } = names;
  if (hasRowNames(rows, headings.length, separator)) return withRowNames(headings, rows, line, context);
  // A separator that ends the header ends the rows too, and adds no cell.
  const padding = names.span - names.cells.length;
  const span = Math.max(...rows.map((row) => Math.max(row.cells.length, row.span - padding)));
  const lacking = headings.length - span;
  if (lacking <= 0 || span < 2) return headings;
  const [leading, trailing] = [headings.slice(0, lacking), headings.slice(span)];
  if (leading.some(({ quantity }) => quantity) || !trailing.some(({ quantity }) => quantity)) return headings;
  // A comment is no number, though a label or a marker may be one.
  const lackComments =
    leading.every(({ text }) => /^(comment|note|remark)s?$/i.test(text)) &&
    rows.every(({ cells }) => isDatum(cells[0]));
  // To answer about the gaps in the last column is to say that the rows lack it.
  const plain = lackComments ? 'first' : context.answer('gaps') && 'last';
  const answer = context.choose(
    {
      id: 'short-rows',
      cause: `line ${line}: the header has ${headings.length} cells, but the rows have ${span}`,
      prompt: 'Which column do the rows lack?',
      fix: 'give every row a cell for each heading',
    },
    [
      { label: `the first, ${quote(leading[0].text)}`, value: 'first' },
      { label: `the last, ${quote(trailing.at(-1)!.text)}`, value: 'last' },
    ],
    plain,
  );
  if (answer === 'last') return headings.slice(0, span);
  context.note(`The rows are shorter than the header, and are read without ${quote(leading[0].text)}.`);
  return renumbered(headings.slice(lacking));
}
