import type { Coefficients } from '../physics/scaling';
import { type Part, type Scheme, System } from './system';

/** The wavenumber that differences on N cells give to the mode cos(mπx). */
export function gridWavenumber(m: number, cells: number): number {
  return 2 * cells * Math.sin((m * Math.PI) / (2 * cells));
}

export type Medium = Pick<Coefficients, 'gamma' | 'B' | 'G' | 'kappa' | 'mu'>;

const NO_SOURCE = (): number => 0;

/** One mode, r and θ ∝ cos kx and u ∝ sin kx. Its state is (r, u, θ). */
export class Mode extends System {
  wavenumber = 0;
  /** All moves so far, summed apart from the state so that a tiny change keeps its digits. */
  private readonly change = new Float64Array(3);
  private source: (time: number) => number = NO_SOURCE;

  constructor(private readonly medium: Medium) {
    super(3);
  }

  addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    const { gamma, B, G, kappa, mu } = this.medium;
    const k = this.wavenumber;
    if (part === 'drift') {
      rate[0] -= k * state[1];
      rate[2] -= G * k * state[1];
    } else if (part === 'kick') {
      rate[1] += (k * (state[0] + B * state[2])) / gamma;
    } else {
      rate[1] -= mu * k * k * state[1];
      rate[2] += this.source(time) - kappa * k * k * state[2];
    }
  }

  override move(dt: number, rate: Float64Array): void {
    super.move(dt, rate);
    for (let i = 0; i < 3; i++) this.change[i] += dt * rate[i];
  }

  /** What one step does to a unit of one component, or to rest under a heat source. Overwritten by the next call. */
  respond(step: Scheme['step'], h: number, to: number | ((time: number) => number)): Float64Array {
    for (let i = 0; i < 3; i++) {
      this.state[i] = i === to ? 1 : 0;
      this.change[i] = 0;
    }
    this.source = typeof to === 'number' ? NO_SOURCE : to;
    step(this, 0, h);
    return this.change;
  }
}

/** The matrix of one step on one mode, less the identity; row by row. */
export function stepChange(scheme: Scheme, medium: Medium, wavenumber: number, h: number): number[] {
  const mode = new Mode(medium);
  mode.wavenumber = wavenumber;
  const matrix = new Array<number>(9);
  for (let column = 0; column < 3; column++) {
    const change = mode.respond(scheme.step, h, column);
    for (let row = 0; row < 3; row++) matrix[3 * row + column] = change[row];
  }
  return matrix;
}
