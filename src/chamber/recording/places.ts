import { FIELDS } from '../../physics/fields';
import { cellIndex, type Chamber, type Enclosure, type Point } from '../chamber';
import { MOST_PLACES } from './budget';
import type { Line } from './history';

/** What is recorded at each place, in this order. */
export const CHANNELS = [...FIELDS, 'vx', 'vy'] as const;

/** Until the user moves it, the line goes through the first wire, or else away from the heated wall. */
export function defaultLine({ heaters, left, right, bottom, top }: Enclosure): Line {
  const isUpright =
    heaters.length === 0 &&
    [left, right].every(({ kind }) => kind === 'insulated') &&
    [bottom, top].some(({ kind }) => kind !== 'insulated');
  const y = heaters[0]?.y ?? 0.5;
  const end = (share: number): Point => (isUpright ? [0.5, share] : [share, y]);
  return [end(0), end(1)];
}

/** The cells at evenly spaced places along a line: one for each that it crosses, up to a limit. */
export function cellsAlong(chamber: Chamber, [[x0, y0], [x1, y1]]: Line): number[] {
  const crossed = Math.max(Math.abs(x1 - x0) * chamber.cells, Math.abs(y1 - y0) * chamber.rows);
  const count = Math.max(2, Math.min(MOST_PLACES, Math.round(crossed)));
  return Array.from({ length: count }, (_, i) => {
    const share = i / (count - 1);
    return cellIndex(chamber, [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]);
  });
}
