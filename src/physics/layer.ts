import type { Pipe } from '../pipe/pipe';
import type { Boundary } from './walls';

/** exp(x²) erfc(x) for x ≥ 0: a power series near zero, a continued fraction beyond. Good to 1e-12. */
export function scaledErfc(x: number): number {
  if (x < 2) {
    let sum = 0;
    for (let n = 0, term = x; term > 1e-17 * sum; n++) {
      sum += term;
      term *= (2 * x * x) / (2 * n + 3);
    }
    return Math.exp(x * x) - (2 / Math.sqrt(Math.PI)) * sum;
  }
  let fraction = x;
  for (let n = Math.ceil(8 + 250 / (x * x)); n > 0; n--) fraction = x + n / 2 / fraction;
  return 1 / (Math.sqrt(Math.PI) * fraction);
}

/** The share of a wall's temperature step that the bulk has taken up after `s` piston times (Onuki and Ferrell). */
export function onukiFerrell(s: number): number {
  return 1 - scaledErfc(Math.sqrt(s));
}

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
