import type { Pipe } from '../physics/pipe';
import type { Boundary } from '../physics/walls';
import { gridFields } from './grid';
import type { Substeps } from './system';

/** How θ continues behind a wall: mirrored for a flux wall, mirrored and negated for a temperature wall. */
export function mirror(wall: Boundary): number {
  return wall.holds === 'flux' ? 1 : -1;
}

/** How fast one unit of the wall's signal warms the nearest cell. */
export function wallGain(wall: Boundary, { kappa, cells }: Pipe): number {
  return wall.holds === 'flux' ? cells : 2 * kappa * cells * cells;
}

/**
 * The substeps of `Grid`, tuned. The midpoint rule on y_t = c y_xx is y + a Δ²y + (a²/2) Δ⁴y with a = c N² dt:
 * one five-point stencil, applied in place, with the neighbours carried in locals.
 */
export class Stencils implements Substeps {
  private readonly r: Float64Array;
  private readonly u: Float64Array;
  private readonly theta: Float64Array;

  constructor(
    private readonly pipe: Pipe,
    state: Float64Array,
  ) {
    ({ r: this.r, u: this.u, theta: this.theta } = gridFields(state));
  }

  dissipate(time: number, dt: number): void {
    const { cells: N, kappa, mu, front, rear } = this.pipe;
    const { u, theta } = this;
    if (mu > 0) diffuse(u, 1, N, mu * N * N * dt, -u[1], 0, 0, -u[N - 1]);
    const a = kappa * N * N * dt;
    const [f, b] = [mirror(front), mirror(rear)];
    diffuse(theta, 0, N, a, f * theta[1], f * theta[0], b * theta[N - 1], b * theta[N - 2]);
    if (time <= front.quietFrom) this.heat(front, 0, 1, time, dt);
    if (time <= rear.quietFrom) this.heat(rear, N - 1, N - 2, time, dt);
  }

  /** The wall's share of the midpoint rule: its signal at mid-step, and the spread of its signal at the start. */
  private heat(wall: Boundary, nearest: number, next: number, time: number, dt: number): void {
    const { pipe, theta } = this;
    const gain = wallGain(wall, pipe) * dt;
    const spread = ((pipe.kappa * pipe.cells * pipe.cells * dt) / 2) * gain * wall.value(time);
    theta[nearest] += gain * wall.value(time + dt / 2) + (mirror(wall) - 2) * spread;
    theta[next] += spread;
  }

  drift(dt: number): void {
    const { r, u, theta } = this;
    const { cells: N, G } = this.pipe;
    const courant = dt * N;
    let before = 0;
    for (let i = 0; i < N; i++) {
      const after = u[i + 1];
      const expansion = courant * (after - before);
      r[i] -= expansion;
      theta[i] -= G * expansion;
      before = after;
    }
  }

  kick(dt: number): void {
    const { r, u, theta } = this;
    const { cells: N, B, gamma } = this.pipe;
    const factor = (dt * N) / gamma;
    let before = r[0] + B * theta[0];
    for (let i = 1; i < N; i++) {
      const after = r[i] + B * theta[i];
      u[i] -= factor * (after - before);
      before = after;
    }
  }
}

/** The stencil on y[from … to), given the two values that lie beyond each end, in order. */
function diffuse(
  y: Float64Array,
  from: number,
  to: number,
  a: number,
  farLeft: number,
  left: number,
  pastEnd: number,
  farPastEnd: number,
): void {
  const far = (a * a) / 2;
  const near = a - 4 * far;
  const own = 1 - 2 * near - 2 * far;
  let centre = y[from];
  let right = y[from + 1];
  for (let i = from; i < to - 2; i++) {
    const farRight = y[i + 2];
    y[i] = own * centre + near * (left + right) + far * (farLeft + farRight);
    farLeft = left;
    left = centre;
    centre = right;
    right = farRight;
  }
  y[to - 2] = own * centre + near * (left + right) + far * (farLeft + pastEnd);
  y[to - 1] = own * right + near * (centre + pastEnd) + far * (left + farPastEnd);
}
