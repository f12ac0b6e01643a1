import type { Medium } from '../../../schemes/mode';
import { type Part, type Scheme, System } from '../../../schemes/system';

/** The coefficients of one polynomial: enough for two dissipations and two drifts. */
export const TERMS = 7;

const NO_SOURCE = (): number => 0;

/**
 * All modes at once. A mode has r, θ and φ ∝ cos(kx x) cos(ky y) and the velocity −grad φ, and only k² = kx² + ky² enters
 * its equations. So what a step does to it is a polynomial in z = k²/`greatest`. The state holds those of r, φ and θ.
 */
class AllModes extends System {
  source: (time: number) => number = NO_SOURCE;

  constructor(
    private readonly medium: Medium,
    private readonly greatest: number,
  ) {
    super(3 * TERMS);
  }

  addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    const { gamma, B, G, kappa, mu } = this.medium;
    const [r, phi, theta] = [0, TERMS, 2 * TERMS];
    const addTimesSquare = (to: number, factor: number, from: number): void => {
      if (state[from + TERMS - 1]) throw new Error('this scheme has more substeps than TERMS allows for');
      for (let i = 1; i < TERMS; i++) rate[to + i] += factor * this.greatest * state[from + i - 1];
    };
    if (part === 'drift') {
      addTimesSquare(r, -1, phi);
      addTimesSquare(theta, -G, phi);
    } else if (part === 'kick') {
      for (let i = 0; i < TERMS; i++) rate[phi + i] += (state[r + i] + B * state[theta + i]) / gamma;
    } else {
      addTimesSquare(phi, -mu, phi);
      addTimesSquare(theta, -kappa, theta);
      rate[theta] += this.source(time);
    }
  }
}

/** The changes of r, φ and θ in one step from time 0: first from a unit of each of them, then from rest under each source. */
export function stepPolynomials(
  scheme: Scheme,
  medium: Medium,
  greatest: number,
  h: number,
  sources: ((time: number) => number)[],
): Float64Array {
  const modes = new AllModes(medium, greatest);
  const polynomials = new Float64Array(3 * TERMS * (3 + sources.length));
  [NO_SOURCE, NO_SOURCE, NO_SOURCE, ...sources].forEach((source, column) => {
    modes.source = source;
    modes.state.fill(0);
    if (column < 3) modes.state[column * TERMS] = 1;
    scheme.step(modes, 0, h);
    if (column < 3) modes.state[column * TERMS] -= 1;
    polynomials.set(modes.state, 3 * TERMS * column);
  });
  return polynomials;
}
