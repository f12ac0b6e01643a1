import { createStore, delMany, get, set, update, type UseStore } from 'idb-keyval';
import { messageOf } from '../../physics/errors';
import { toBlobs, fromBlobs } from '../../worker/blobColumns';
import { notify } from './notices';

type Area = 'localStorage' | 'sessionStorage';

/** A browser may deny storage, as in a private window or a frame. The app then only remembers less. */
export function recall(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(`piston-lab:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, key: string, text: string | undefined): void {
  try {
    if (text === undefined) window[area].removeItem(`piston-lab:${key}`);
    else window[area].setItem(`piston-lab:${key}`, text);
  } catch {
    // As for `recall`.
  }
}

/** Beyond this many tables, the one that has gone unused for longest is dropped. */
const MOST_KEPT = 50;

let database: UseStore | undefined;
const tables = (): UseStore => (database ??= createStore('piston-lab', 'tables'));
/** What could not be stored, or not yet. */
const unsaved = new Map<string, unknown>();

async function store(key: string, value: unknown): Promise<void> {
  await set(key, await toBlobs(value), tables());
  unsaved.delete(key);
  let dropped: string[] = [];
  await update<string[]>(
    'recent',
    (recent = []) => {
      const keys = [key, ...recent.filter((other) => other !== key)];
      dropped = keys.splice(MOST_KEPT);
      return keys;
    },
    tables(),
  );
  await delMany(dropped, tables());
}

/** Keeps data that is too large for a link. */
export function keep(key: string, value: unknown): void {
  unsaved.set(key, value);
  store(key, value).catch((error: unknown) =>
    notify(
      'storage',
      `This browser would not keep the imported data (${messageOf(error)}), so a reload loses it. Share saves it as a file.`,
    ),
  );
}

export async function fetchKept(key: string): Promise<unknown> {
  try {
    return unsaved.get(key) ?? (await fromBlobs(await get(key, tables())));
  } catch {
    return undefined;
  }
}
