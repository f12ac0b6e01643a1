import type { Boundary } from '../physics/walls';
import type { Pipe } from './pipe';

/**
 * ∫ q(t − s) √(Pe/πs) weight(√s) ds/γ over the last `memory` of time: with a weight of 1, how far the flux q has
 * warmed the face of a half space at constant pressure. The substitution s = σ² removes the singularity.
 */
export function layerWarming(
  pipe: Pipe,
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
  return (2 / pipe.gamma) * Math.sqrt(pipe.peclet / Math.PI) * sum * width;
}
