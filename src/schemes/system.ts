import type { MethodStyle } from './methodStyle';

/** The three moves from which the splitting schemes are built. Times are scaled. */
export interface Substeps {
  /** Heat conduction and viscosity over `dt`. */
  dissipate(time: number, dt: number): void;
  /** The flow compresses the cells: r −= e and θ −= G e, with e = dt u_x. */
  drift(dt: number): void;
  /** Pressure differences accelerate the fluid: u −= dt p_x. */
  kick(dt: number): void;
}

export type Part = 'drift' | 'kick' | 'irreversible';

/**
 * The equations of motion, cut into their parts, over a state vector: the whole grid or one mode of it.
 * This is the plain specification of the substeps; an apparatus's `kernels/` are the same, tuned.
 */
export abstract class System implements Substeps {
  readonly state: Float64Array;
  private readonly rate: Float64Array;
  private readonly midpoint: Float64Array;

  constructor(size: number) {
    this.state = new Float64Array(size);
    this.rate = new Float64Array(size);
    this.midpoint = new Float64Array(size);
  }

  /** Adds one part of the time derivative at `state` to `rate`. */
  abstract addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void;

  /** state += dt · rate */
  move(dt: number, rate: Float64Array): void {
    for (let i = 0; i < rate.length; i++) this.state[i] += dt * rate[i];
  }

  /** By the explicit midpoint rule (Takács et al., Appendix A). */
  dissipate(time: number, dt: number): void {
    const { state, midpoint } = this;
    const slope = this.rateOf('irreversible', time, state);
    for (let i = 0; i < state.length; i++) midpoint[i] = state[i] + (dt / 2) * slope[i];
    this.move(dt, this.rateOf('irreversible', time + dt / 2, midpoint));
  }

  drift(dt: number): void {
    this.move(dt, this.rateOf('drift', 0, this.state));
  }

  kick(dt: number): void {
    this.move(dt, this.rateOf('kick', 0, this.state));
  }

  private rateOf(part: Part, time: number, state: Float64Array): Float64Array {
    for (let i = 0; i < state.length; i++) this.rate[i] = 0;
    this.addRate(part, time, state, this.rate);
    return this.rate;
  }
}

/** An explicit time-stepping scheme on the staggered grid. */
export interface Scheme {
  /** One step of length `h`. It runs on the grid, and on a single mode for the leap and for stability. */
  step(system: System, time: number, h: number): void;
  /** The share of a step by which r and θ lag behind u; reading the fields out drifts a copy by that much. */
  lag: number;
  /**
   * Which tuned kernel can run it: that for a step made of `Substeps` alone, or that for classical Runge–Kutta.
   * A scheme of neither form runs on the plain grid, which is far slower.
   */
  form?: 'substeps' | 'rk4';
  style: MethodStyle;
}
