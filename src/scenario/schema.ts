import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { InputError } from '../physics/errors';
import { isNumbers } from '../physics/numbers';

// Each `error` says what is allowed; `explain` puts the key and the value before it.
export const ranged = (allowed: string, test: (value: number) => boolean): z.ZodMiniNumber<number> =>
  z.number({ error: allowed }).check(z.refine(test, { error: allowed }));
export const anyNumber = (unit: string): z.ZodMiniNumber<number> =>
  z.number({ error: `a number in ${unit}` });
export const positive = (unit = ''): z.ZodMiniNumber<number> =>
  ranged(`a number above 0${unit && `, in ${unit}`}`, (value) => value > 0);
export const notNegative = (unit = ''): z.ZodMiniNumber<number> =>
  ranged(`0 or more${unit && `, in ${unit}`}`, (value) => value >= 0);

export function section<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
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

export function member(value: unknown, key: PropertyKey): unknown {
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

/** What each version of the scenario file describes, with the keys that are its own. */
const FORMATS = [
  { version: 1, apparatus: 'pipe', keys: ['length', 'front', 'rear'], parser: 'parseScenario' },
  { version: 2, apparatus: 'chamber', keys: ['chamber'], parser: 'parseChamberScenario' },
];

/** Refuses a scenario from a newer Piston Lab, one for the other apparatus, and one that mixes the two. */
export function checkVersion(input: unknown, expected: number): void {
  const version = member(input, 'version');
  if (typeof version === 'number' && version > FORMATS.length) {
    throw new InputError(
      `version is ${version}, from a newer Piston Lab; this one reads versions 1 and 2, so please update it`,
    );
  }
  const stated = FORMATS.find((format) => format.version === version);
  if (!stated) return;
  const other = FORMATS.find((format) => format !== stated)!;
  const stray = other.keys.find((key) => member(input, key) !== undefined);
  if (stray) {
    throw new InputError(
      `${stray} is not a known key in version ${version}, which is a ${stated.apparatus}; use version ${other.version} ` +
        `for a ${other.apparatus}, or give only ${stated.keys.map((key) => `"${key}"`).join(', ')}`,
    );
  }
  if (version !== expected)
    throw new InputError(
      `version is ${version}, which is a ${stated.apparatus}; use ${stated.parser} for it`,
    );
}

/** The input with its defaults filled in. Throws an `InputError` that names the key at fault. */
export function parsed<Schema extends z.ZodMiniType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  // A misspelt key also shows up as a missing one, and the misspelling is the cause.
  const { issues } = result.error;
  throw new InputError(explain(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0], input));
}
