import type { Substeps } from '../../schemes/system';
import type { Pipe } from '../pipe';
import { type Kernel, mirror, wallGain, type KernelMemory } from './kernelMemory';
import { Sampler } from './sampler';

export type SubstepScheme = (system: Substeps, time: number, h: number) => void;

/**
 * The substeps of `Grid`, tuned. The midpoint rule on y_t = c y_xx is y + a Δ²y + (a²/2) Δ⁴y with a = c N² dt:
 * one five-point stencil, with no flux arrays. A substep is put off until the next is known, so that a drift shares
 * its pass over the grid with the kick, and the dissipation that ends a step with the one that starts the next.
 */
export class Stencils implements Kernel, Substeps {
  private readonly front: number;
  private readonly rear: number;
  private readonly frontSignal: Sampler;
  private readonly rearSignal: Sampler;
  /** The lengths of the substeps put off; at most one is not 0. */
  private owedDrift = 0;
  private owedDissipation = 0;
  private owedFrom = 0;

  constructor(
    private readonly pipe: Pipe,
    private readonly memory: KernelMemory,
    private readonly scheme: SubstepScheme,
  ) {
    this.front = mirror(pipe.front);
    this.rear = mirror(pipe.rear);
    this.frontSignal = new Sampler(pipe.front, pipe.step / 4);
    this.rearSignal = new Sampler(pipe.rear, pipe.step / 4);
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
    const { loops, r, u, theta } = this.memory;
    const { cells, gamma, B, G } = this.pipe;
    if (this.owedDissipation) this.settleDissipation(false);
    loops.driftAndKick(r, u, theta, cells, this.owedDrift * cells, G, (dt * cells) / gamma, B);
    this.owedDrift = 0;
  }

  finish(): void {
    const { loops, r, u, theta } = this.memory;
    if (this.owedDissipation) this.settleDissipation(false);
    if (this.owedDrift)
      loops.drift(r, u, theta, this.pipe.cells, this.owedDrift * this.pipe.cells, this.pipe.G);
    this.owedDrift = 0;
  }

  private settleDissipation(twice: boolean): void {
    const { cells: N, kappa, mu, front, rear } = this.pipe;
    const { loops, u, theta } = this.memory;
    const dt = this.owedDissipation;
    loops.dissipate(u, theta, N, twice, kappa * N * N * dt, mu * N * N * dt, this.front, this.rear);
    if (this.owedFrom <= front.quietFrom) this.heat(this.frontSignal, theta >> 3, 1, twice);
    if (this.owedFrom <= rear.quietFrom) this.heat(this.rearSignal, (theta >> 3) + N - 1, -1, twice);
    this.owedDissipation = 0;
  }

  /**
   * The wall's share of the midpoint rule: its signal at mid-step in the nearest cell, and the spread of its signal at
   * the start. With two dissipations, what the first put in also passes through the stencil of the second.
   */
  private heat(signal: Sampler, nearest: number, inward: number, twice: boolean): void {
    const { wall } = signal;
    const { pipe, owedDissipation: dt } = this;
    const { heap } = this.memory;
    const a = pipe.kappa * pipe.cells * pipe.cells * dt;
    const gain = wallGain(wall, pipe) * dt;
    const image = mirror(wall);
    const time = this.owedFrom;
    const second = (a / 2) * gain * signal.value(time);
    const first = gain * signal.value(time + dt / 2) + (image - 2) * second;
    if (!twice) {
      heap[nearest] += first;
      heap[nearest + inward] += second;
      return;
    }
    const nextSecond = (a / 2) * gain * signal.value(time + dt);
    const nextFirst = gain * signal.value(time + 1.5 * dt) + (image - 2) * nextSecond;
    const far = (a * a) / 2;
    const near = a - 4 * far;
    const own = 1 - 2 * near - 2 * far;
    heap[nearest] += (own + image * near) * first + (near + image * far) * second + nextFirst;
    heap[nearest + inward] += (near + image * far) * first + own * second + nextSecond;
    heap[nearest + 2 * inward] += far * first + near * second;
    heap[nearest + 3 * inward] += far * second;
  }
}
