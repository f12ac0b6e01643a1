import type { Coefficients } from './scaling';
import type { Boundary } from './walls';

type Conduction = Pick<Coefficients, 'gamma' | 'peclet'>;

/** The linear model is taken to hold while the density at a wall changes by no more than this share. */
export const LINEAR_RANGE = 0.1;

/**
 * ∫ q(t − s) √(Pe/πs) weight(√s) ds/γ over the last `memory` of time: with a weight of 1, how far the flux q has
 * warmed the face of a half space at constant pressure. The substitution s = σ² removes the singularity.
 */
export function layerWarming(
  { gamma, peclet }: Conduction,
  wall: Boundary,
  time: number,
  memory: number,
  weight: (sigma: number) => number,
): number {
  const POINTS = 48;
  const from = Math.sqrt(Math.max(0, time - wall.quietFrom));
  const to = Math.sqrt(Math.max(0, Math.min(memory, time - wall.activeFrom)));
  if (to <= from) return 0;
  const width = (to - from) / POINTS;
  let sum = 0;
  for (let i = 0; i < POINTS; i++) {
    const [near, far] = [from + i * width, from + (i + 1) * width];
    const meanFlux =
      (wall.integral(time - near * near) - wall.integral(Math.max(0, time - far * far))) /
      (far * far - near * near);
    sum += meanFlux * weight((near + far) / 2);
  }
  return (2 / gamma) * Math.sqrt(peclet / Math.PI) * sum * width;
}

/** For how long a wall heats before it stops or turns round. */
export function heatingTime(wall: Boundary, duration: number): number {
  const alternates = wall.holds === 'flux' && wall.quietFrom === Infinity && wall.timeScale > 0;
  return alternates
    ? Math.min(wall.timeScale, duration)
    : wall.quietFrom < Infinity
      ? wall.quietFrom - wall.activeFrom
      : duration;
}

/** The most that a wall itself gets warmer or colder than the bulk (scaled), without any grid, with fluid `depth` deep before it. */
export function wallExcess(cell: Conduction & { duration: number }, wall: Boundary, depth = 1): number {
  if (wall.holds === 'temperature') return wall.peak;
  const span = heatingTime(wall, cell.duration);
  // The bulk takes its share of the heat, and after Pe/π all of it: within 5 % of the finite pipe's steady state.
  const memory = (cell.peclet * depth ** 2) / Math.PI;
  const lessBulk = (sigma: number): number => 1 - sigma / Math.sqrt(memory);
  const excesses = Array.from({ length: 32 }, (_, i) =>
    Math.abs(layerWarming(cell, wall, wall.activeFrom + (span * (i + 1)) / 32, memory, lessBulk)),
  );
  return Math.max(...excesses);
}
