import { scaledErfc } from '../physics/erfc';
import type { Chamber, Wire } from './chamber';

/** A Gaussian holds under 1e-18 of its weight beyond so many standard deviations. */
const REACH = 9;

/** The weight of a unit Gaussian beyond z standard deviations, for z ≥ 0. */
const tail = (z: number): number => (Math.exp((-z * z) / 2) * scaledErfc(z / Math.SQRT2)) / 2;

function weightBetween(from: number, to: number): number {
  if (from > REACH || to < -REACH) return 0;
  if (from >= 0) return tail(from) - tail(to);
  return to <= 0 ? tail(-to) - tail(-from) : 1 - tail(-from) - tail(to);
}

/** The cell means of a Gaussian and its mirror images in both ends, which together integrate to 1. */
function profile(centre: number, radius: number, length: number, count: number): Float64Array {
  const means = new Float64Array(count);
  // The lowest mode of so broad a wire is exp(−π² 9/2), which is below rounding.
  if (radius > 3 * length) return means.fill(1 / length);
  const width = length / count;
  const turns = Math.ceil((REACH * radius) / (2 * length)) + 1;
  for (let turn = -turns; turn <= turns; turn++) {
    for (const image of [2 * turn * length + centre, 2 * turn * length - centre]) {
      for (let i = 0; i < count; i++)
        means[i] += weightBetween((i * width - image) / radius, ((i + 1) * width - image) / radius) / width;
    }
  }
  return means;
}

/** How a wire's heat is spread: cell i of row j gets `across[i] * up[j]`. The integral over the chamber is 1. */
export function wireShape(
  { x, y, radius }: Wire,
  { height, cells, rows }: Chamber,
): { across: Float64Array; up: Float64Array } {
  return { across: profile(x, radius, 1, cells), up: profile(y, radius, height, rows) };
}
