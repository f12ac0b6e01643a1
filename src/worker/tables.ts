import type { Wall } from '../physics/walls';
import { replaceParts, toBlobs, fromBlobs } from './blobColumns';

/** A long heating table on its way to a worker. By its `id` the worker knows one that it has read before. */
interface Parcel {
  kind: 'parcel';
  id: number;
  blobs: unknown;
}

const isLongTable = (value: object): value is Wall =>
  'kind' in value && value.kind === 'table' && 'times' in value && value.times instanceof Float64Array;
const isParcel = (value: object): value is Parcel => 'kind' in value && value.kind === 'parcel';

const ids = new WeakMap<Wall, number>();
let lastId = 0;

export function hasLongTable(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value)) return typeof value[0] === 'object' && value.some(hasLongTable);
  return isLongTable(value) || Object.values(value).some(hasLongTable);
}

/** A job's input with a parcel in place of each long table, wherever in it they are. */
export function packTables(input: unknown): Promise<unknown> {
  return replaceParts(input, isLongTable, async (wall): Promise<Parcel> => {
    if (!ids.has(wall)) ids.set(wall, ++lastId);
    return { kind: 'parcel', id: ids.get(wall)!, blobs: await toBlobs(wall) };
  });
}

/** The tables of the last input that had any, which the next one most likely has too. */
let held = new Map<number, Promise<unknown>>();

export function unpackTables(input: unknown): Promise<unknown> {
  const before = held;
  const found: typeof held = new Map();
  return replaceParts(input, isParcel, ({ id, blobs }) => {
    const wall = before.get(id) ?? fromBlobs(blobs);
    held = found.set(id, wall);
    return wall;
  });
}
