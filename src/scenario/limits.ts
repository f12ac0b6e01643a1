import { InputError } from '../physics/errors';
import { formatNumber, formatQuantity } from '../physics/format';
import type { Scales } from '../physics/scaling';

export const LIMITS = {
  minCells: 4,
  maxCells: 20_000,
  steps: 1e13,
  probes: 16,
  fileBytes: 50e6,
  workbookBytes: 100e6,
  workbookCells: 1e7,
  linkBytes: 1e6,
} as const;

/** Refuses a time (s) that lies beyond the limit on steps. */
export function checkStepCount(grid: { step: number; scales: Scales }, time: number, name: string): void {
  const step = grid.step * grid.scales.time;
  if (time / step <= LIMITS.steps) return;
  throw new InputError(
    `${name} is ${formatQuantity(time, 's')}, which takes ${formatNumber(time / step)} steps; the limit is 1e13 steps, ` +
      `so use at most ${formatQuantity(step * LIMITS.steps, 's')}, fewer cells or a larger Courant number`,
  );
}
