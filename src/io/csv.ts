import Papa from 'papaparse';

export interface CsvTable {
  title: string;
  columns: { name: string; unit: string; values: ArrayLike<number> }[];
}

/** Without it, Excel reads UTF-8 as a legacy code page, and Δ, µ and ² are lost. */
const BYTE_ORDER_MARK = '\uFEFF';

/** One line, with an apostrophe wherever a spreadsheet could start a cell with a formula, whatever its separator. */
function inert(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(/(^|[,;])([\s"]*)(?=[=+@-])/g, "$1$2'");
}

function textRow(cells: string[]): string {
  return Papa.unparse([cells.map(inert)]);
}

/** A title as a comment, a header with units, and numbers that read back exactly. What is not finite stays empty. */
export function writeCsv({ title, columns }: CsvTable): string {
  const lines = title.trim() ? [textRow([`# ${title.trim()}`])] : [];
  lines.push(textRow(columns.map(({ name, unit }) => (unit ? `${name} (${unit})` : name))));
  const rows = Math.max(0, ...columns.map(({ values }) => values.length));
  for (let row = 0; row < rows; row++) {
    lines.push(columns.map(({ values }) => (Number.isFinite(values[row]) ? values[row] : '')).join(','));
  }
  return `${BYTE_ORDER_MARK}${lines.join('\n')}\n`;
}
