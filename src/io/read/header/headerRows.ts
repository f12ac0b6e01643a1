import { unitsInAnyCase } from '../../../scenario/unitTable';
import { type Heading, measures, parseHeading, SIGNALS } from '../heading';
import type { Row } from './rows';

/** Below the names, a header has at most this many rows. */
const MORE_ROWS = 5;
const MISSING = /^([+-]?(nan|inf\w*)|#.*|n\/?a|null|none|undefined)$/i;
const PLACE = /^(?:.* )?(front|rear|x ?= ?[\d.,]+(?: ?[mµuc]?m)?)\b/i;

export interface Header {
  /** The names first. */
  rows: Row[];
  /** For each column, if a row has them. */
  units: string[];
  /** The rows that hold neither names nor units. */
  remarks: Row[];
}

export function namesQuantity({ cells }: Row): boolean {
  return cells.some((cell, index) => parseHeading(cell, index).quantity);
}

function isUnit(cell: string): boolean {
  return /^[([].*[)\]]$/.test(cell) || (cell !== '' && unitsInAnyCase(cell).length > 0);
}

function isSignalUnit(cell: string): boolean {
  return cell !== '' && unitsInAnyCase(cell).some((unit) => SIGNALS.some((it) => measures(unit, it)));
}

/** A row with a heading such as `time (s)` starts a header, and continues none. */
function hasWholeHeading({ cells }: Row): boolean {
  return cells.some((cell, index) => {
    const { name, units } = parseHeading(cell, index);
    return name && units.length && !isUnit(cell);
  });
}

/** A logger's row of units also holds units of other things, and words such as TOA5's `TS` and `RN`. */
function unitsIn(row: Row, names: Row): string[] | undefined {
  const { cells, numbers } = row;
  if (numbers) return undefined;
  if (cells.filter(isUnit).length > cells.filter(Boolean).length / 2) return cells;
  if (row.span !== names.span || hasWholeHeading(row)) return undefined;
  // Among words, `Min` is a minimum, and a lone letter is a name unless the names are plainly above it.
  const isPlain = (cell: string): boolean =>
    !/^min$/i.test(cell) && (cell.length > 1 || namesQuantity(names));
  if (!cells.some((cell) => isSignalUnit(cell) && isPlain(cell))) return undefined;
  if (namesQuantity({ ...row, cells: cells.filter((cell) => !isUnit(cell)) }) && !namesQuantity(names))
    return undefined;
  return cells.map((cell) => (isUnit(cell) ? cell : ''));
}

/** The header whose names are in `rows[at]`. If that is `certain`, all text down to the numbers belongs to it. */
export function headerAt(rows: Row[], at: number, certain = false): Header {
  const names = rows[at];
  const below: Row[] = [];
  for (const row of rows.slice(at + 1, certain ? undefined : at + 1 + MORE_ROWS)) {
    if ((row.numbers && !row.comment) || row.cells.every((cell) => !cell || MISSING.test(cell))) break;
    below.push(row);
  }
  let [units, unitRow]: [string[] | undefined, Row | undefined] = [undefined, undefined];
  for (const row of below) {
    units = unitsIn(row, names);
    if (units) unitRow = row;
    if (units || (!certain && (namesQuantity(row) || !namesQuantity(names)))) break;
  }
  const end = below.findIndex(
    (row) => row !== unitRow && !certain && ((!units && row.cells[0] !== '') || hasWholeHeading(row)),
  );
  const taken = below.slice(0, end < 0 ? undefined : end).filter((row) => row === unitRow || !row.comment);
  return { rows: [names, ...taken], units: units ?? [], remarks: taken.filter((row) => row !== unitRow) };
}

/** A name with the cell below it, in a row of units. The name may hold that unit already. */
export function headingOver(name: string, unit: string | undefined, index: number): Heading {
  const alone = parseHeading(name, index);
  if (!unit || !/[^\s()[\]-]/.test(unit)) return alone;
  const joined = parseHeading(`${name} ${/^[([]/.test(unit) ? unit : `(${unit})`}`, index);
  const addsNothing = joined.units.every(({ symbol }) => symbol === alone.units[0]?.symbol);
  return alone.units.length && addsNothing ? alone : joined;
}

/** Of the remarks below a name, only the sensor's place joins it. */
export function headingsOf(names: string[], { units, remarks }: Header): Heading[] {
  return names.map((name, i) => {
    const place = remarks.map(({ cells }) => PLACE.exec(cells[i]?.slice(0, 200) ?? '')?.[1]).find(Boolean);
    return headingOver(place && !PLACE.test(name) ? `${name} ${place}` : name, units[i], i);
  });
}
