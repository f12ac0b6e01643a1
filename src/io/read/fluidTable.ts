import { InputError } from '../../physics/errors';
import { type Fluid, fluidGroups } from '../../physics/fluid';
import { formatNumber } from '../../physics/format';
import { type FluidRow, nameOf, readFluidRows } from './fluidRows';
import type { Layout } from './layout';
import { inferMolarMass, MOLAR_MASS_RANGE, type MolarBasis } from './molarMass';
import type { ReadContext } from './readContext';
import type { Contents } from './reading';

const POSITIVE = ['temperature', 'pressure', 'density', 'cp', 'soundSpeed', 'conductivity'] as const;
const TRANSPORT = [
  { property: 'viscosity', unit: 'Pa s', min: 0, max: 1000 },
  { property: 'conductivity', unit: 'W/(m K)', min: 1e-4, max: 1000 },
] as const;

export function isFluidTable({ headings }: Layout): boolean {
  const has = (...quantities: string[]): boolean =>
    headings.some(({ quantity = '' }) => quantities.includes(quantity));
  const timed = headings.some(({ quantity, units, given }) => quantity === 'time' && (units.length || given));
  return !timed && has('cp', 'cv', 'sound speed', 'density', 'volume');
}

function molarMassOf(rows: FluidRow[], basis: MolarBasis, layout: Layout, context: ReadContext): number {
  const id = 'molar-mass';
  const inferred = context.answer(id) === undefined ? inferMolarMass(rows, basis) : undefined;
  if (inferred) {
    context.note(
      `The table is per mole. Its heat capacities and sound speed give a molar mass of ${formatNumber(1000 * inferred, 5)} g/mol.`,
    );
    return inferred;
  }
  const topic = {
    id,
    cause: `line ${layout.line}: the table is per mole, and its rows do not fix the molar mass`,
    prompt: 'What is the molar mass of the fluid?',
    fix: 'export it in kg/m3 and kJ/kg',
  };
  return context.number(topic, 'kg/mol', ...MOLAR_MASS_RANGE);
}

/** The WebBook has no viscosity or conductivity for some fluids. */
function fillTransport(rows: FluidRow[], context: ReadContext): void {
  for (const { property, unit, min, max } of TRANSPORT) {
    if (rows.some((row) => !Number.isNaN(row[property]))) continue;
    const topic = {
      id: property,
      cause: `line ${rows[0].line}: the ${property} is not given, here or in any other row`,
      prompt: `What is the ${property} of the fluid?`,
      fix: 'add it to the table',
    };
    const value = context.number(topic, unit, min, max);
    for (const row of rows) row[property] = value;
    context.note(`Every row has the ${property} that you gave, ${value} ${unit}.`);
  }
}

/** β = (1 + ρ cp μ)/T, from the Joule–Thomson coefficient μ, unless the table has β itself. */
function fluidOf(row: FluidRow, basis: MolarBasis, molarMass: number): Fluid {
  const { temperature, pressure, soundSpeed, conductivity, viscosity } = row;
  const density = basis.density ? row.density * molarMass : row.density;
  const cp = basis.heatCapacity ? row.cp / molarMass : row.cp;
  const expansion = Number.isNaN(row.expansion)
    ? (1 + density * cp * row.jouleThomson) / temperature
    : row.expansion;
  const bulkViscosityRatio =
    [row.bulkViscosityRatio, row.bulkViscosity / viscosity].find(Number.isFinite) ?? 0;
  return {
    temperature,
    pressure,
    density,
    cp,
    soundSpeed,
    expansion,
    conductivity,
    viscosity,
    bulkViscosityRatio,
  };
}

/** Why a row cannot be run, if it cannot. */
function faultOf(fluid: Fluid, row: FluidRow): string | undefined {
  for (const property of [...POSITIVE, 'viscosity', 'bulkViscosityRatio'] as const) {
    const value = fluid[property];
    if (!Number.isFinite(value)) return `the ${nameOf(property)} is not a number`;
    if (value < 0 || (value === 0 && POSITIVE.some((it) => it === property)))
      return `the ${nameOf(property)} is ${value}`;
  }
  if (!Number.isFinite(fluid.expansion)) return `the ${nameOf('jouleThomson')} is not a number`;
  const [listed, { gamma }] = [row.cp / row.cv, fluidGroups(fluid)];
  // The tolerance covers a table rounded to four digits.
  if (Number.isNaN(listed) || Math.abs(listed - gamma) <= 0.01 * (gamma - 1) + 0.002) return undefined;
  return `cp/cv is ${formatNumber(listed, 4)}, but the expansion and sound speed give ${formatNumber(gamma, 4)}`;
}

/** A table of fluid properties, as the NIST Chemistry WebBook writes them. */
export function readFluidTable(text: string, layout: Layout, context: ReadContext): Contents {
  const { rows, basis } = readFluidRows(text, layout, context);
  const isMolar = basis.density || basis.heatCapacity;
  const molarMass = isMolar ? molarMassOf(rows, basis, layout, context) : NaN;
  fillTransport(rows, context);

  const contents: Contents = { kind: 'fluid-table', rows: [], sources: [] };
  for (const row of rows) {
    const fluid = fluidOf(row, basis, molarMass);
    const fault = faultOf(fluid, row);
    if (fault) {
      context.skip(row.line, row.phase, fault);
      continue;
    }
    contents.rows.push(fluid);
    contents.sources.push({ line: row.line, phase: row.phase });
  }
  if (contents.rows.length === 0) {
    const fault = faultOf(fluidOf(rows[0], basis, molarMass), rows[0]);
    const suspects = isMolar ? 'the molar mass and the units' : 'the units';
    throw new InputError(
      `line ${rows[0].line}: ${fault}, and no other row can be run; check ${suspects} in the header`,
    );
  }
  if (rows.every(({ cv }) => Number.isNaN(cv)))
    context.note('The table has no cv, so its rows could not be checked.');
  return contents;
}
