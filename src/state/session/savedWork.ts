import * as z from 'zod/mini';
import { checksum, unpackLink } from '../../io/link';
import { excerpt } from '../../io/read/readContext';
import type { Platform } from './platform';

export const MOST_WORKS = 10;

const work = z.object({
  id: z.string(),
  name: z.string(),
  /** Of the last change, in ms since 1970. Not known for work saved under the key `work`. */
  time: z.optional(z.number()),
  link: z.string(),
});
export type Work = z.infer<typeof work>;

const summary = z.object({
  scenario: z.object({ title: z.optional(z.string()) }),
  kept: z.optional(z.record(z.string(), z.string())),
});

function summaryOf(link: string): z.infer<typeof summary> | undefined {
  try {
    return summary.parse(unpackLink(link));
  } catch {
    return undefined;
  }
}

export const nameOf = (title: string | undefined): string => (title ? excerpt(title, 40) : 'Untitled');

function listed(text = '[]'): Work[] {
  try {
    return (JSON.parse(text) as unknown[]).flatMap((item) => work.safeParse(item).data ?? []);
  } catch {
    return [];
  }
}

/** Newest first. The first release kept a single link under `work`, and a tab that still runs it goes on doing so. */
export function readWorks({ recall }: Platform['storage']): Work[] {
  const works = listed(recall('localStorage', 'works'));
  const link = recall('localStorage', 'work');
  if (!link || works.some(({ id }) => id === checksum(link))) return works;
  return [{ id: checksum(link), name: nameOf(summaryOf(link)?.scenario.title), link }, ...works];
}

/** Puts a piece of work first, in place of its earlier state. The list is read afresh, since tabs share it. */
export function writeWork(storage: Platform['storage'], saved: Work): void {
  const others = readWorks(storage).filter(({ id }) => id !== saved.id);
  const text = JSON.stringify([saved, ...others].slice(0, MOST_WORKS));
  storage.remember('localStorage', 'works', text);
  if (storage.recall('localStorage', 'works') === text) storage.remember('localStorage', 'work', undefined);
}

/** The keys of the long tables that these need. */
export function tablesOf(works: Work[]): string[] {
  return works.flatMap(({ link }) => Object.values(summaryOf(link)?.kept ?? {}));
}

/** Name and time of each, to the second where the minute does not tell two apart. */
export function labelsOf(works: Work[]): string[] {
  const label = ({ name, time }: Work, second?: '2-digit'): string => {
    const format = { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit', second } as const;
    return `${name} · ${time === undefined ? 'an earlier visit' : new Date(time).toLocaleString('en-GB', format)}`;
  };
  const short = works.map((one) => label(one));
  return short.map((text, i) =>
    short.indexOf(text) === short.lastIndexOf(text) ? text : label(works[i], '2-digit'),
  );
}
