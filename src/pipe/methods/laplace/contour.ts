import { add, type Complex, complex, div, exp, log, mul, ONE, scale, sqrt } from '../../../physics/complex';

/** The midpoint rule's error is about exp(−π²/(2 SPACING)), or 3e-9. */
const SPACING = 0.25;

/**
 * The hyperbola s(v) = (1 + sin(i v − π/4))/horizon, which passes right of the origin and wraps the negative axis, where
 * the poles of diffusion lie (Weideman and Trefethen, Math. Comp. 76, 2007). Far out its nodes are evenly spaced in
 * log s, so one set of them inverts a Laplace transform at all times up to the horizon.
 */
export class Contour {
  constructor(readonly horizon: number) {}

  /** The nodes of the upper half up to |s| = `fastest`, each with its weight ds/2πi. */
  nodes(fastest: number): { s: Complex; weight: Complex }[] {
    const radius = Math.SQRT1_2 / this.horizon;
    const length = Math.ceil(Math.log(2 * fastest * this.horizon) / SPACING);
    return Array.from({ length }, (_, j) => {
      const v = (j + 0.5) * SPACING;
      return {
        s: complex(1 / this.horizon - radius * Math.cosh(v), radius * Math.sinh(v)),
        weight: scale(complex(Math.cosh(v), Math.sinh(v)), (radius * SPACING) / (2 * Math.PI)),
      };
    });
  }

  /**
   * The share of a pole's residue that the sum over the nodes misses: 1 well to the right of the contour, and 0 well to
   * its left. In between, 1/(1 + exp(−2πi v/SPACING)) at the pole's own v also undoes the error that it causes.
   */
  missedShare(pole: Complex): Complex {
    const z = scale(pole, this.horizon, -1);
    const v = add(log(add(z, mul(sqrt(scale(z, 1, -1)), sqrt(scale(z, 1, 1))))), complex(0, -0.75 * Math.PI));
    return div(ONE, add(ONE, exp(mul(v, complex(0, (-2 * Math.PI) / SPACING)))));
  }
}
