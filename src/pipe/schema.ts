import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { InputError } from '../physics/errors';
import { firstBadRow, firstFall, isNumbers, type Numbers } from '../physics/numbers';
import { FORMAT_VERSION, LIMITS, METHOD_IDS, type Scenario } from './scenario';

// Each `error` says what is allowed; `explain` puts the key and the value before it.
const ranged = (allowed: string, test: (value: number) => boolean) =>
  z.number({ error: allowed }).check(z.refine(test, { error: allowed }));
const anyNumber = (unit: string) => z.number({ error: `a number in ${unit}` });
const positive = (unit = '') => ranged(`a number above 0${unit && `, in ${unit}`}`, (value) => value > 0);
const notNegative = (unit = '') => ranged(`0 or more${unit && `, in ${unit}`}`, (value) => value >= 0);

function section<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? suggest(issue.keys[0], keys) : `an object with ${keys.join(', ')}`,
  });
}

/** "did you mean …?" for a near miss, or else the list of what is allowed. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const lowered = known.map((key) => key.toLowerCase());
  const near = closest(typed, lowered);
  const isNear = distance(typed, near) <= Math.max(2, near.length / 3);
  return isNear ? `did you mean "${known[lowered.indexOf(near)]}"?` : `use ${known.join(', ')}`;
}

const explicitFluid = section({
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

const namedFluid = section({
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

const wall = z.discriminatedUnion(
  'kind',
  [
    section({ kind: z.literal('insulated') }),
    section({ kind: z.literal('pulse'), heat: anyNumber('J/m²'), duration: positive('s') }),
    section({ kind: z.literal('constant'), flux: anyNumber('W/m²') }),
    section({ kind: z.literal('sine'), amplitude: anyNumber('W/m²'), frequency: positive('Hz') }),
    section({ kind: z.literal('table'), times: rows('0 or more, in s', 0), flux: rows('a number in W/m²') }),
    section({ kind: z.literal('temperature'), rise: anyNumber('K'), riseTime: notNegative('s') }),
  ],
  { error: 'a wall of kind insulated, pulse, constant, sine, table or temperature' },
);

const { minCells, maxCells } = LIMITS;
const methodList = `a list of ${METHOD_IDS.join(', ')}`;

function scenarioWith<Fluid extends typeof explicitFluid | typeof namedFluid>(fluid: Fluid) {
  return section({
    version: z.literal(FORMAT_VERSION, { error: String(FORMAT_VERSION) }),
    title: z._default(z.string({ error: 'text' }), ''),
    fluid,
    viscous: z._default(z.boolean({ error: 'true or false' }), true),
    length: positive('m'),
    duration: positive('s'),
    front: wall,
    rear: z._default(wall, { kind: 'insulated' }),
    grid: section({
      cells: ranged(
        `${minCells} to ${maxCells.toLocaleString('en')}, a whole number`,
        (cells) => Number.isInteger(cells) && cells >= minCells && cells <= maxCells,
      ),
      courant: positive(),
    }),
    methods: z._default(
      z
        .array(z.enum(METHOD_IDS, { error: `one of ${METHOD_IDS.join(', ')}` }), { error: methodList })
        .check(z.minLength(1, { error: methodList })),
      ['splitting'],
    ),
    probes: z._default(
      z
        .array(
          ranged('a position from 0 to 1', (position) => position >= 0 && position <= 1),
          { error: 'a list of positions from 0 to 1' },
        )
        .check(z.maxLength(LIMITS.probes, { error: `at most ${LIMITS.probes} probes` })),
      [0, 1],
    ),
  });
}

const withExplicitFluid = scenarioWith(explicitFluid);
const withNamedFluid = scenarioWith(namedFluid);

function member(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null
    ? (value as Record<PropertyKey, unknown>)[key]
    : undefined;
}

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (isNumbers(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function explain(issue: z.core.$ZodIssue, input: unknown): string {
  const name = (path: PropertyKey[]): string => z.core.toDotPath(path) || 'the scenario';
  if (issue.code === 'unrecognized_keys') {
    return `${name([...issue.path, issue.keys[0].slice(0, 40)])} is not a known key; ${issue.message}`;
  }
  return `${name(issue.path)} is ${show(issue.path.reduce(member, input))}; use ${issue.message}`;
}

function checkRelations(scenario: Scenario): void {
  const { fluid } = scenario;
  if ('name' in fluid) {
    const given = (['pressure', 'density', 'saturated'] as const).filter((key) => fluid[key] !== undefined);
    if (given.length !== 1) {
      const has = given.length ? given.join(' and ') : 'only a temperature';
      throw new InputError(`fluid has ${has}; use exactly one of pressure, density or saturated`);
    }
  }
  for (const end of ['front', 'rear'] as const) {
    const wall = scenario[end];
    if (wall.kind !== 'table') continue;
    const { times, flux } = wall;
    if (times.length !== flux.length) {
      throw new InputError(
        `${end}.flux has ${flux.length} rows; use ${times.length}, one for each of ${end}.times`,
      );
    }
    const row = firstFall(times, true);
    if (row > 0) {
      throw new InputError(
        `${end}.times[${row}] is ${times[row]}; use a time after ${times[row - 1]}, the row before`,
      );
    }
  }
}

/** Checks a parsed scenario file and fills in its defaults. Throws an `InputError` that names the key at fault. */
export function parseScenario(input: unknown): Scenario {
  const version = member(input, 'version');
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `version is ${version}, from a newer Piston Lab; this one reads version ${FORMAT_VERSION}, so please update it`,
    );
  }
  const named = member(member(input, 'fluid'), 'name') !== undefined;
  const result = (named ? withNamedFluid : withExplicitFluid).safeParse(input);
  if (!result.success) {
    // A misspelt key also shows up as a missing one, and the misspelling is the cause.
    const { issues } = result.error;
    throw new InputError(
      explain(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0], input),
    );
  }
  const scenario: Scenario = { ...result.data, methods: [...new Set(result.data.methods)] };
  checkRelations(scenario);
  return scenario;
}
