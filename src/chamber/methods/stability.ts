import { gridWavenumber, type Medium } from '../../schemes/mode';
import { bySchemes, type SchemeId, SCHEMES } from '../../schemes/schemes';
import { modalLimit } from '../../schemes/stability';
import type { Scheme } from '../../schemes/system';
import { type Chamber, hasModes } from '../chamber';

const SAMPLES = 16;

function limitOf(scheme: Scheme, chamber: Chamber): number {
  const { cells, rows, height, dx, dy, gamma, B, G, kappa, mu, nu } = chamber;
  const limitIn = (medium: Medium, shortest: number): number => {
    const spread = Array.from({ length: SAMPLES }, (_, i) => shortest * (1 - i / SAMPLES));
    return modalLimit(scheme, medium, 1 / Math.min(dx, dy), spread);
  };
  const medium = { gamma, B, G, kappa, mu };
  /** A vortex feels no pressure, and only diffuses. */
  const vortices = { gamma: Infinity, B: 0, G: 0, kappa: nu, mu: 0 };
  if (hasModes(chamber)) {
    const shortest = Math.hypot(gridWavenumber(cells - 1, cells), gridWavenumber(rows - 1, rows) / height);
    return Math.min(limitIn(medium, shortest), nu > 0 ? limitIn(vortices, shortest) : Infinity);
  }
  // Other walls mix the modes. No wave is shorter than the checkerboard, but one that is bound to a wall may
  // escape the damping that steadies a wave in the bulk, so the limit must hold without it too.
  const media = [medium, { ...medium, kappa: 0 }, { ...medium, mu: 0 }, { ...medium, kappa: 0, mu: 0 }];
  const diffusion = { ...vortices, kappa: Math.max(kappa, mu) };
  return Math.min(...[...media, diffusion].map((each) => limitIn(each, Math.hypot(2 / dx, 2 / dy))));
}

let last: { key: string; limits: Partial<Record<SchemeId, number>> } | undefined;

/**
 * The largest stable Courant number: exact where the chamber `hasModes`, and a safe estimate elsewhere.
 * It does not depend on the heating or on the step, so that of the last chamber often still holds.
 */
export function chamberCourantLimit(id: SchemeId, chamber: Chamber): number {
  const { cells, rows, height, gamma, B, G, kappa, mu, nu } = chamber;
  const key = [cells, rows, height, gamma, B, G, kappa, mu, nu, hasModes(chamber)].join();
  if (last?.key !== key) last = { key, limits: {} };
  return (last.limits[id] ??= limitOf(SCHEMES[id], chamber));
}

export function chamberCourantLimits(chamber: Chamber): Record<SchemeId, number> {
  return bySchemes((id) => chamberCourantLimit(id, chamber));
}
