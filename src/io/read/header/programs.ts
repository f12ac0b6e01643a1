import { InputError } from '../../../physics/errors';
import { parseCell } from '../cell';
import type { Heading } from '../heading';
import type { ReadContext } from '../readContext';
import { headingOver } from './headerRows';
import { type Line, type Row, rowOf } from './rows';

/** The line of the names, where the program that wrote the file marks it. */
export function markedHeaderLine(lines: Line[]): number | undefined {
  const find = (pattern: RegExp, from = 0): number =>
    lines.findIndex(({ text }, i) => i >= from && pattern.test(text));
  const toa5 = find(/^"?TOA5\b/);
  if (toa5 >= 0) return lines[toa5 + 1]?.line;
  const labView = find(/^\*{3}End_of_Header/);
  if (labView >= 0) return lines[find(/^X_Value/, labView)]?.line;
  // Older versions of OpenFOAM number the probes in one line, and put `Time` alone in the next.
  return find(/^# Probe \d+ \(/) >= 0 ? lines[find(/^#\s*(Time|Probe)(\s+\d+)+\s*$/)]?.line : undefined;
}

/** The cells of the nearest row above the header that starts with `key`. */
function setting(above: Row[], key: RegExp): string[] | undefined {
  return above.findLast(({ cells }) => key.test(cells[0] ?? ''))?.cells;
}

/** Adds what the lines above the header say of each column, and what a program leaves unsaid. */
export function withPreamble(
  headings: Heading[],
  above: Row[],
  names: Row,
  first: Row,
  context: ReadContext,
): Heading[] {
  const inSeconds = (name: string, index: number, program: string): Heading => {
    if (context.answer(`column-${index + 1}`) === undefined)
      context.note(`"${name}" is read in seconds, as ${program} writes it.`);
    return headingOver(name, 's', index);
  };
  if (names.comment && names.numbers && above.some(({ text }) => /^Probe \d+ \(/.test(text))) {
    if (first.text.includes('('))
      throw new InputError(
        `line ${first.line}: these probes hold vectors; use the file of a temperature or a pressure, such as T or p`,
      );
    return headings.map(({ text, index }) =>
      index ? headingOver(`Probe ${text}`, '', index) : inSeconds('Time', 0, 'OpenFOAM'),
    );
  }
  const units = setting(above, /^Y_Unit_Label$/);
  const dimensions = setting(above, /^X_Dimension$/);
  return headings.map((heading) => {
    const { text, index } = heading;
    if (text === 'flow-time') return inSeconds(text, index, 'Fluent');
    if (text !== 'X_Value') return units?.[index] && index ? headingOver(text, units[index], index) : heading;
    // LabVIEW describes each x in the column of its channel.
    return /^time/i.test(dimensions?.[index + 1] ?? 'Time') ? headingOver(text, 's', index) : heading;
  });
}

/** The WebBook's third and fourth columns are the density and its reciprocal. */
export function refuseBareWebBook(lines: Line[]): void {
  const isState = (line: Line): boolean => {
    const { cells, numbers } = rowOf(line, 'spaces');
    const [density, volume] = cells.slice(2, 4).map((cell) => parseCell(cell)?.value ?? NaN);
    return numbers >= 10 && Math.abs(density * volume - 1) < 1e-3 && density !== volume;
  };
  const first = lines.slice(0, 5).find(isState);
  if (!first) return;
  throw new InputError(
    `line ${first.line}: this looks like a fluid table from the NIST WebBook, but its header line is missing; ` +
      'copy the table again with the line that starts with "Temperature", which gives the units',
  );
}
