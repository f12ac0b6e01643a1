import * as z from 'zod/mini';
import { fingerprint } from '../../io/fingerprint';
import { checksum, packLink, unpackLink } from '../../io/link';
import type { Measurement } from '../../io/measurement';
import { InputError } from '../../physics/errors';
import { valueAt, withValueAt } from '../../scenario/paths';
import { member } from '../../scenario/schema';
import { apparatusIdOf, apparatusOf, loadApparatus } from '../scenario/apparatus';
import { parseSession, type Session } from './session';
import { fetchKept, keep } from './tables';

/** Mail and chat programs break longer links. */
const LONGEST_LINK = 8000;
/** Characters of JSON: a part this short is never worth keeping apart, and one this long never fits. */
const [SMALL, HOPELESS] = [500, 200_000];

/** A part of a session that can be large: `measurement`, or a dotted path in the scenario. */
export type Part = string;

const partsOf = (scenario: unknown): Part[] => [
  'measurement',
  ...Object.keys(apparatusOf(scenario).signals),
  'title',
];

/** Each part as it was last seen, so that a large table is measured and stored once and not at every change. */
const seen = new Map<Part, { value: unknown; size: number; key: string; stored?: boolean }>();

let readings: Measurement | undefined;

/** A measurement without its alignment, and the same object while only that changes: moving t = 0 stores nothing anew. */
function readingsOf(measurement: Measurement | undefined): Measurement | undefined {
  if (!measurement) return (readings = undefined);
  const { name, times, series } = measurement;
  const isSame = readings?.name === name && readings.times === times && readings.series === series;
  return isSame ? readings : (readings = { name, times, series });
}

function measured(session: Session, part: Part) {
  const value = part === 'measurement' ? readingsOf(session.measurement) : valueAt(session.scenario, part);
  if (!seen.has(part) || seen.get(part)!.value !== value) {
    const { text, isAbridged } = fingerprint(value);
    const key = `${checksum(text)}-${text.length.toString(36)}`;
    seen.set(part, { value, size: isAbridged ? HOPELESS : text.length, key });
  }
  return seen.get(part)!;
}

function withParts(content: { scenario: object }, parts: Partial<Record<Part, unknown>>): object {
  const { measurement, ...own } = parts;
  return {
    ...content,
    scenario: Object.entries(own).reduce(
      (scenario, [path, value]) => withValueAt(scenario, path, value),
      content.scenario,
    ),
    ...('measurement' in parts && { measurement }),
  };
}

/** A session's link. The parts in `kept` did not fit: they are in this browser's storage, and the link names them. */
export function linkOf(session: Session): { link: string; kept: Part[] } {
  const size = (part: Part): number => measured(session, part).size;
  const inside = partsOf(session.scenario)
    .filter((part) => size(part) > SMALL)
    .sort((a, b) => size(b) - size(a));
  const kept: Part[] = [];
  const pack = (): string =>
    packLink({
      ...withParts(session, Object.fromEntries(kept.map((part) => [part, undefined]))),
      kept: kept.length
        ? Object.fromEntries(kept.map((part) => [part, measured(session, part).key]))
        : undefined,
      alignment: kept.includes('measurement') ? session.measurement?.alignment : undefined,
    });
  for (const part of inside) {
    if (size(part) < HOPELESS && pack().length <= LONGEST_LINK) break;
    const entry = measured(session, part);
    if (!entry.stored) void keep(entry.key, entry.value);
    entry.stored = true;
    kept.push(part);
  }
  return { link: pack(), kept };
}

const references = z.looseObject({
  scenario: z.looseObject({}),
  kept: z.record(z.string(), z.string()),
});

/**
 * The session of a link. Throws an `InputError` if it is damaged, or if its scenario needs a table that this
 * browser does not have. A missing measurement is only reported.
 */
export async function sessionOf(link: string): Promise<{ session: Session; lacksMeasurement: boolean }> {
  const content = unpackLink(link);
  const { signals } = await loadApparatus(apparatusIdOf(member(content, 'scenario')));
  const { data } = references.safeParse(content);
  if (!data) return { session: parseSession(content), lacksMeasurement: false };
  const parts: Partial<Record<Part, unknown>> = {};
  for (const [part, key] of Object.entries(data.kept)) {
    if (!partsOf(data.scenario).includes(part)) continue;
    parts[part] = await fetchKept(key);
    if (parts[part] !== undefined || part === 'measurement' || part === 'title') continue;
    throw new InputError(
      `its ${signals[part]}’s heating table was too large for a link and is not in this browser; ask for the scenario file, which Share offers`,
    );
  }
  if (parts.measurement && data.alignment)
    parts.measurement = { ...parts.measurement, alignment: data.alignment };
  return {
    session: parseSession(withParts(data, parts)),
    lacksMeasurement: 'measurement' in parts && !parts.measurement,
  };
}
