import { formatNumber } from '../physics/format';

/** m/s² */
export const GRAVITY = { orbit: 0, moon: 1.62, earth: 9.81 } as const;

const PLACES: Record<number, string> = {
  [GRAVITY.orbit]: 'in orbit',
  [GRAVITY.moon]: 'on the Moon',
  [GRAVITY.earth]: 'on Earth',
};

/** "on Earth", or "under 3.7 m/s²" where it is no place with a name. */
export function whereOf(gravity: number): string {
  return PLACES[gravity] ?? `under ${formatNumber(gravity)} m/s²`;
}
