import type { Pipe } from '../../physics/pipe';
import type { Boundary } from '../../physics/walls';
import type { Substeps } from '../system';
import { mirror, wallGain, type Workbench } from './workbench';

/**
 * The substeps of `Grid`, tuned. The midpoint rule on y_t = c y_xx is y + a Δ²y + (a²/2) Δ⁴y with a = c N² dt:
 * one five-point stencil, with no flux arrays.
 */
export class Stencils implements Substeps {
  private readonly front: number;
  private readonly rear: number;

  constructor(
    private readonly pipe: Pipe,
    private readonly bench: Workbench,
  ) {
    this.front = mirror(pipe.front);
    this.rear = mirror(pipe.rear);
  }

  dissipate(time: number, dt: number): void {
    const { cells: N, kappa, mu, front, rear } = this.pipe;
    const { loops, u, theta } = this.bench;
    loops.conduct(theta, N, kappa * N * N * dt, this.front, this.rear);
    if (time <= front.quietFrom) this.heat(front, theta >> 3, 1, time, dt);
    if (time <= rear.quietFrom) this.heat(rear, (theta >> 3) + N - 1, -1, time, dt);
    if (mu > 0) loops.rub(u, N, mu * N * N * dt);
  }

  /** The wall's share of the midpoint rule: its signal at mid-step, and the spread of its signal at the start. */
  private heat(wall: Boundary, nearest: number, inward: number, time: number, dt: number): void {
    const { pipe } = this;
    const { heap } = this.bench;
    const gain = wallGain(wall, pipe) * dt;
    const spread = ((pipe.kappa * pipe.cells * pipe.cells * dt) / 2) * gain * wall.value(time);
    heap[nearest] += gain * wall.value(time + dt / 2) + (mirror(wall) - 2) * spread;
    heap[nearest + inward] += spread;
  }

  drift(dt: number): void {
    const { loops, r, u, theta } = this.bench;
    const { cells, G } = this.pipe;
    loops.drift(r, u, theta, cells, dt * cells, G);
  }

  kick(dt: number): void {
    const { loops, r, u, theta } = this.bench;
    const { cells, gamma, B } = this.pipe;
    loops.kick(r, u, theta, cells, (dt * cells) / gamma, B);
  }
}
