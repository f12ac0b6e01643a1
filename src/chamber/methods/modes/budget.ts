import type { Chamber } from '../../chamber';

/** The most that a sum keeps of its modes, and the most that a thread remembers of earlier sums. */
export const MODE_BYTES = 32e6;
export const REMEMBERED_BYTES = 8e6;
/** What a mode takes in its spectrum, and in each response. */
export const BYTES_PER_MODE = { spectrum: 20, response: 24 };

/** The most that a scheme's leap holds. A wire has at most a mode for each cell, and a wall far fewer. */
export function mostModeBytes({ cells, rows, wires }: Chamber): number {
  const perWire = (BYTES_PER_MODE.spectrum + BYTES_PER_MODE.response) * cells * rows;
  return REMEMBERED_BYTES + Math.min(MODE_BYTES, wires.length * perWire);
}
