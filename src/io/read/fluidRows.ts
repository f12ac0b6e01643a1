import { InputError } from '../../physics/errors';
import { toSI } from '../../scenario/unitTable';
import { type Body, readBody } from './body';
import { type Column, labelOf, markUsed, pickOne, settle } from './column';
import type { Heading, Quantity } from './heading';
import type { Layout } from './layout';
import type { MolarBasis } from './molarMass';
import type { ReadContext } from './readContext';

const PROPERTIES = {
  temperature: 'temperature',
  pressure: 'pressure',
  density: 'density',
  volume: 'volume',
  cv: 'cv',
  cp: 'cp',
  soundSpeed: 'sound speed',
  jouleThomson: 'Joule–Thomson coefficient',
  expansion: 'expansion',
  viscosity: 'viscosity',
  conductivity: 'conductivity',
  bulkViscosity: 'bulk viscosity',
  bulkViscosityRatio: 'bulk viscosity ratio',
} satisfies Record<string, Quantity>;

export type Property = keyof typeof PROPERTIES;

/** One state of a fluid table in SI units, per mole where the table is. What the table lacks is NaN. */
export type FluidRow = Record<Property, number> & { line: number; phase: string };

const REQUIRED: [Property[], example: string][] = [
  [['temperature'], 'Temperature (K)'],
  [['pressure'], 'Pressure (MPa)'],
  [['density', 'volume'], 'Density (kg/m3)'],
  [['cp'], 'Cp (J/g*K)'],
  [['soundSpeed'], 'Sound Spd. (m/s)'],
  [['jouleThomson', 'expansion'], 'Joule-Thomson (K/MPa)'],
];

type Columns = Partial<Record<Property, Column>>;

export function nameOf(property: Property): string {
  return PROPERTIES[property];
}

/** When its letter case is lost, an `m` is mega before a pressure, and milli before a viscosity or conductivity. */
function withLikelyUnit(heading: Heading, context: ReadContext): Heading {
  const likely = heading.units.filter(({ symbol }) => /MPa$|^mPa.|^mW/.test(symbol));
  if (heading.units.length < 2 || likely.length !== 1) return heading;
  context.note(`${labelOf(heading)} is read in ${likely[0].symbol}.`);
  return { ...heading, units: likely };
}

function columnsOf(all: Column[], side: Heading['side'], layout: Layout, context: ReadContext): Columns {
  const columns: Columns = {};
  for (const [property, quantity] of Object.entries(PROPERTIES) as [Property, Quantity][]) {
    if (property === 'volume' && columns.density) continue;
    const found = all.filter((column) => column.quantity === quantity && (column.side ?? side) === side);
    if (found.length) columns[property] = pickOne(found, layout, context);
  }
  for (const [properties, example] of REQUIRED) {
    if (properties.some((property) => columns[property])) continue;
    throw new InputError(
      `line ${layout.line}: the fluid table has no column for the ${nameOf(properties[0])}; add one, such as "${example}"`,
    );
  }
  return columns;
}

function basisOf({ density, volume, cp, cv }: Columns, layout: Layout): MolarBasis {
  const isMolar = (column?: Column): boolean => Boolean(column?.unit.symbol.includes('mol'));
  if (cv && isMolar(cv) !== isMolar(cp)) {
    throw new InputError(
      `line ${layout.line}: only one of ${labelOf(cv)} and ${labelOf(cp!)} is per mole; use one unit for both`,
    );
  }
  return { density: isMolar(density ?? volume), heatCapacity: isMolar(cp) };
}

function rowOf(body: Body, index: number, columns: Columns, side: Heading['side']): FluidRow {
  const row = { line: body.lines[index], phase: side ?? body.words[index]?.slice(0, 40) ?? '' } as FluidRow;
  for (const property of Object.keys(PROPERTIES) as Property[]) {
    const column = columns[property];
    row[property] = column ? toSI(body.values.get(column)![index], column.unit) : NaN;
  }
  if (!columns.density) row.density = 1 / row.volume;
  return row;
}

/** The states that a table lists. A saturation table has two on each line, the liquid and the vapour. */
export function readFluidRows(
  text: string,
  layout: Layout,
  context: ReadContext,
): { rows: FluidRow[]; basis: MolarBasis } {
  const wanted: Quantity[] = [...Object.values(PROPERTIES), 'phase'];
  const all = layout.headings.flatMap((heading) => {
    const { quantity } = heading;
    if (!quantity || !wanted.includes(quantity)) return [];
    return settle(withLikelyUnit(heading, context), [quantity], layout, context) ?? [];
  });
  const sides = [...new Set(all.flatMap(({ side }) => side ?? []))].sort();
  const sets = (sides.length ? sides : [undefined]).map((side) => ({
    side,
    columns: columnsOf(all, side, layout, context),
  }));
  const [basis, other = basis] = sets.map(({ columns }) => basisOf(columns, layout));
  if (basis.density !== other.density || basis.heatCapacity !== other.heatCapacity) {
    throw new InputError(
      `line ${layout.line}: only one of the liquid and the vapour is per mole; use the same units for both`,
    );
  }
  const used = all.filter(
    (column) =>
      column.quantity === 'phase' || sets.some(({ columns }) => Object.values(columns).includes(column)),
  );
  for (const column of used) markUsed(column, context, `${column.side ?? ''} ${column.quantity}`.trim());
  const body = readBody(text, layout, used, context);
  return {
    rows: body.lines.flatMap((_, i) => sets.map(({ side, columns }) => rowOf(body, i, columns, side))),
    basis,
  };
}
