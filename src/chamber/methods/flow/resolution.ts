import { RunStopped } from '../../../physics/errors';
import { formatNumber, formatQuantity } from '../../../physics/format';
import type { Chamber } from '../../chamber';

/** Layers thinner than so many cells are blurred, and under so many they are lost. */
const [BLURRED, LOST] = [1, 0.35];

const FIX = 'Use more cells, a smaller chamber, gentler heating or less gravity.';

/** In cells, the thinnest layer that a flow makes: squeezed at the rate `strain`, it spreads again by diffusion. */
export function thinnestLayer({ kappa, gamma, nu, dx, dy }: Chamber, strain: number): number {
  return Math.sqrt((Math.PI * Math.min(kappa / gamma, nu)) / (2 * strain)) / Math.max(dx, dy);
}

export function caveatOf(layer: number): string | undefined {
  if (layer >= BLURRED) return undefined;
  return `The flow makes layers only ${formatNumber(layer, 2)} cells thick, so the grid blurs its finest plumes. ${FIX}`;
}

/** Stops a run whose flow the grid cannot hold at this (scaled) time. */
export function checkLayer({ scales }: Chamber, layer: number, time: number): void {
  if (layer >= LOST) return;
  const seconds = time * scales.time;
  throw new RunStopped(
    `The flow became too fine for the grid at t = ${formatQuantity(seconds, 's')}: its layers are far thinner than a cell. ${FIX}`,
    seconds,
    'breakdown',
  );
}

export function overflow({ scales }: Chamber, time: number): RunStopped {
  const seconds = time * scales.time;
  return new RunStopped(
    `The heating gave numbers too large to compute with at t = ${formatQuantity(seconds, 's')}. Check the units of the walls and wires.`,
    seconds,
    'out-of-range',
  );
}
