import * as z from 'zod/mini';
import { InputError } from '../physics/errors';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { firstBadRow, firstFall, isNumbers, type Numbers } from '../physics/numbers';
import type { Wall } from '../physics/walls';
import { anyNumber, member, notNegative, positive, section } from './schema';

export const explicitFluid = section({
  temperature: positive('K'),
  pressure: positive('Pa'),
  density: positive('kg/m³'),
  cp: positive('J/(kg K)'),
  soundSpeed: positive('m/s'),
  expansion: anyNumber('1/K'),
  conductivity: positive('W/(m K)'),
  viscosity: notNegative('Pa s'),
  bulkViscosityRatio: notNegative(),
  criticalTemperature: z.optional(positive('K')),
  criticalDensity: z.optional(positive('kg/m³')),
});

export const namedFluid = section({
  name: z.string({ error: 'a name such as "co2"' }),
  temperature: positive('K'),
  pressure: z.optional(positive('Pa')),
  density: z.optional(positive('kg/m³')),
  saturated: z.optional(z.enum(['liquid', 'vapour'], { error: '"liquid" or "vapour"' })),
  bulkViscosityRatio: z.optional(notNegative()),
});

/** Checked in one loop, since a schema for each of millions of rows takes seconds. */
const rows = (allowed: string, least?: number) =>
  z.custom<Numbers>(isNumbers, { error: 'a list of numbers' }).check(
    z.superRefine((column, context) => {
      const row = firstBadRow(column, least);
      if (row >= 0) context.addIssue({ code: 'custom', path: [row], message: allowed });
      else if (column.length < 2) context.addIssue({ code: 'custom', message: 'at least two rows' });
    }),
  );

/** The kinds of wall that give a flux: per square metre of wall, or per metre of wire. */
const fluxWalls = (per: 'm²' | 'm') =>
  [
    section({ kind: z.literal('insulated') }),
    section({ kind: z.literal('pulse'), heat: anyNumber(`J/${per}`), duration: positive('s') }),
    section({ kind: z.literal('constant'), flux: anyNumber(`W/${per}`) }),
    section({ kind: z.literal('sine'), amplitude: anyNumber(`W/${per}`), frequency: positive('Hz') }),
    section({
      kind: z.literal('table'),
      times: rows('0 or more, in s', 0),
      flux: rows(`a number in W/${per}`),
    }),
  ] as const;

export const wall = z.discriminatedUnion(
  'kind',
  [
    ...fluxWalls('m²'),
    section({ kind: z.literal('temperature'), rise: anyNumber('K'), riseTime: notNegative('s') }),
  ],
  { error: 'a wall of kind insulated, pulse, constant, sine, table or temperature' },
);

export const wireSignal = z.discriminatedUnion('kind', fluxWalls('m'), {
  error: 'a signal of kind insulated, pulse, constant, sine or table',
});

/** Whether a scenario that has not been checked yet means to give a `namedFluid`. */
export function namesItsFluid(input: unknown): boolean {
  return member(member(input, 'fluid'), 'name') !== undefined;
}

/** What the fluid's schema cannot say: a named one is fixed by exactly one thing besides its temperature. */
export function checkFluid(fluid: Fluid | NamedFluid): void {
  if (!isNamed(fluid)) return;
  const given = (['pressure', 'density', 'saturated'] as const).filter((key) => fluid[key] !== undefined);
  if (given.length === 1) return;
  const has = given.length ? given.join(' and ') : 'only a temperature';
  throw new InputError(`fluid has ${has}; use exactly one of pressure, density or saturated`);
}

/** What the wall's schema cannot say: a table's columns are equally long, and its times rise. */
export function checkWall(wall: Wall, key: string): void {
  if (wall.kind !== 'table') return;
  const { times, flux } = wall;
  if (times.length !== flux.length) {
    throw new InputError(
      `${key}.flux has ${flux.length} rows; use ${times.length}, one for each of ${key}.times`,
    );
  }
  const row = firstFall(times, true);
  if (row > 0) {
    throw new InputError(
      `${key}.times[${row}] is ${times[row]}; use a time after ${times[row - 1]}, the row before`,
    );
  }
}
