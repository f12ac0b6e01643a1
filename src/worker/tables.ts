import type { Wall } from '../physics/walls';
import { stow, unstow } from './blobColumns';

type End = 'front' | 'rear';

/** A long heating table on its way to a worker. By its `id` the worker knows one that it has read before. */
interface Parcel {
  kind: 'parcel';
  id: number;
  stowed: unknown;
}

/** A job's input with each wall of its `scenario` replaced. */
async function withWalls(
  input: unknown,
  replace: (wall: Wall | Parcel, end: End) => Promise<unknown> | Wall | Parcel,
): Promise<unknown> {
  const scenario = (input as { scenario?: Record<End, Wall | Parcel> } | undefined)?.scenario;
  if (!scenario) return input;
  const [front, rear] = await Promise.all([replace(scenario.front, 'front'), replace(scenario.rear, 'rear')]);
  return { ...(input as object), scenario: { ...scenario, front, rear } };
}

const ids = new WeakMap<Wall, number>();
let lastId = 0;

export function packTables(input: unknown): Promise<unknown> {
  return withWalls(input, (wall) => {
    if (wall.kind !== 'table' || Array.isArray(wall.times)) return wall;
    if (!ids.has(wall)) ids.set(wall, ++lastId);
    return stow(wall).then((stowed): Parcel => ({ kind: 'parcel', id: ids.get(wall)!, stowed }));
  });
}

/** The tables of the last scenario, which the next one most likely has too. */
const held: Partial<Record<End, { id: number; wall: Promise<unknown> }>> = {};

export function unpackTables(input: unknown): Promise<unknown> {
  return withWalls(input, (wall, end) => {
    if (wall.kind !== 'parcel') {
      delete held[end];
      return wall;
    }
    if (held[end]?.id !== wall.id) held[end] = { id: wall.id, wall: unstow(wall.stowed) };
    return held[end].wall;
  });
}
