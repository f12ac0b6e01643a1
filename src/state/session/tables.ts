import { createStore, delMany, get, set, update, type UseStore } from 'idb-keyval';
import { fromBlobs, toBlobs } from '../../worker/blobColumns';
import { notify } from '../app/notices';
import { recall, remember } from '../app/storage';
import { readWorks, tablesOf } from './savedWork';

/** Beyond this many tables, the one that has gone unused for longest is dropped, unless saved work needs it. */
export const MOST_KEPT = 50;

interface Database {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
  update(key: string, change: (keys: string[] | undefined) => string[]): Promise<void>;
  delete(keys: string[]): Promise<void>;
}

/** Data that is too large for a link. */
export interface Tables {
  /** Never rejects: it tells the user instead, and holds the data until the page closes. */
  keep(key: string, value: unknown): Promise<void>;
  fetchKept(key: string): Promise<unknown>;
}

export function createTables(
  database: Database,
  neededKeys: () => string[],
  warn: (message: string) => void,
): Tables {
  /** What could not be stored, or not yet. */
  const unsaved = new Map<string, unknown>();

  async function store(key: string, value: unknown): Promise<void> {
    try {
      await database.set(key, await toBlobs(value));
    } catch {
      // WebKit's private windows refuse Blobs, but take arrays.
      await database.set(key, value);
    }
    unsaved.delete(key);
    let dropped: string[] = [];
    await database.update('recent', (recent = []) => {
      const keys = [key, ...recent.filter((other) => other !== key)];
      const needed = keys.length > MOST_KEPT ? neededKeys() : [];
      dropped = keys.slice(MOST_KEPT).filter((old) => !needed.includes(old));
      return keys.filter((other) => !dropped.includes(other));
    });
    await database.delete(dropped);
  }

  return {
    keep(key, value) {
      unsaved.set(key, value);
      return store(key, value).catch((error: unknown) => {
        // WebKit can refuse with null for an error.
        const reason = error instanceof Error && error.message ? ` (${error.message})` : '';
        warn(
          `This browser would not keep the imported data${reason}, so a reload loses it. Share saves it as a file.`,
        );
      });
    },
    async fetchKept(key) {
      try {
        return unsaved.get(key) ?? (await fromBlobs(await database.get(key)));
      } catch {
        return undefined;
      }
    },
  };
}

let opened: UseStore | undefined;
const tables = (): UseStore => (opened ??= createStore('piston-lab', 'tables'));

export const { keep, fetchKept } = createTables(
  {
    get: (key) => get(key, tables()),
    set: (key, value) => set(key, value, tables()),
    update: (key, change) => update(key, change, tables()),
    delete: (keys) => delMany(keys, tables()),
  },
  () => tablesOf(readWorks({ recall, remember })),
  (message) => notify('storage', message),
);
