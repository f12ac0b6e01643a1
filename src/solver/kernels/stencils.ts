import type { Pipe } from '../../physics/pipe';
import type { Boundary } from '../../physics/walls';
import type { Substeps } from '../system';
import { type Kernel, mirror, wallGain, type Workbench } from './workbench';

/**
 * The substeps of `Grid`, tuned. The midpoint rule on y_t = c y_xx is y + a Δ²y + (a²/2) Δ⁴y with a = c N² dt:
 * one five-point stencil, with no flux arrays. A substep is put off until the next is known, so that a drift shares
 * its pass over the grid with the kick, and the dissipation that ends a step with the one that starts the next.
 */
export class Stencils implements Kernel, Substeps {
  private readonly front: number;
  private readonly rear: number;
  /** The lengths of the substeps put off; at most one is not 0. */
  private owedDrift = 0;
  private owedDissipation = 0;
  private owedFrom = 0;

  constructor(
    private readonly pipe: Pipe,
    private readonly bench: Workbench,
    private readonly scheme: (system: Substeps, time: number, h: number) => void,
  ) {
    this.front = mirror(pipe.front);
    this.rear = mirror(pipe.rear);
  }

  step(time: number): void {
    this.scheme(this, time, this.pipe.step);
  }

  dissipate(time: number, dt: number): void {
    if (this.owedDissipation === dt) return this.settleDissipation(true);
    this.finish();
    this.owedDissipation = dt;
    this.owedFrom = time;
  }

  drift(dt: number): void {
    this.finish();
    this.owedDrift = dt;
  }

  kick(dt: number): void {
    const { loops, r, u, theta } = this.bench;
    const { cells, gamma, B, G } = this.pipe;
    if (this.owedDissipation) this.settleDissipation(false);
    loops.driftAndKick(r, u, theta, cells, this.owedDrift * cells, G, (dt * cells) / gamma, B);
    this.owedDrift = 0;
  }

  finish(): void {
    const { loops, r, u, theta } = this.bench;
    if (this.owedDissipation) this.settleDissipation(false);
    if (this.owedDrift)
      loops.drift(r, u, theta, this.pipe.cells, this.owedDrift * this.pipe.cells, this.pipe.G);
    this.owedDrift = 0;
  }

  private settleDissipation(twice: boolean): void {
    const { cells: N, kappa, mu, front, rear } = this.pipe;
    const { loops, u, theta } = this.bench;
    const dt = this.owedDissipation;
    loops.dissipate(u, theta, N, twice, kappa * N * N * dt, mu * N * N * dt, this.front, this.rear);
    if (this.owedFrom <= front.quietFrom) this.heat(front, theta >> 3, 1, twice);
    if (this.owedFrom <= rear.quietFrom) this.heat(rear, (theta >> 3) + N - 1, -1, twice);
    this.owedDissipation = 0;
  }

  /**
   * The wall's share of the midpoint rule: its signal at mid-step in the nearest cell, and the spread of its signal at
   * the start. With two dissipations, what the first put in also passes through the stencil of the second.
   */
  private heat(wall: Boundary, nearest: number, inward: number, twice: boolean): void {
    const { pipe, owedDissipation: dt } = this;
    const { heap } = this.bench;
    const a = pipe.kappa * pipe.cells * pipe.cells * dt;
    const gain = wallGain(wall, pipe) * dt;
    const image = mirror(wall);
    for (let round = twice ? 2 : 1, time = this.owedFrom; round > 0; round--, time += dt) {
      const second = (a / 2) * gain * wall.value(time);
      const first = gain * wall.value(time + dt / 2) + (image - 2) * second;
      const far = round === 2 ? (a * a) / 2 : 0;
      const near = round === 2 ? a - 4 * far : 0;
      const own = 1 - 2 * near - 2 * far;
      heap[nearest] += (own + image * near) * first + (near + image * far) * second;
      heap[nearest + inward] += (near + image * far) * first + own * second;
      heap[nearest + 2 * inward] += far * first + near * second;
      heap[nearest + 3 * inward] += far * second;
    }
  }
}
