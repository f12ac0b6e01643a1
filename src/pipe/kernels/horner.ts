import type { Pipe } from '../pipe';
import { type Kernel, mirror, wallGain, type KernelMemory } from './kernelMemory';
import { Sampler } from './sampler';

/**
 * RK4, tuned. On y' = A y + f it equals the nested form
 * y + h (A (y + h/2 (A (y + h/3 (A (y + h/4 (A y + g₁)) + g₂)) + g₃)) + g₄),
 * so each stage is one pass over the grid with no slopes to store.
 */
export class HornerStages implements Kernel {
  private readonly frontDrive = new Float64Array(4);
  private readonly rearDrive = new Float64Array(4);
  private readonly frontSignal: Sampler;
  private readonly rearSignal: Sampler;

  constructor(
    private readonly pipe: Pipe,
    private readonly memory: KernelMemory,
  ) {
    this.frontSignal = new Sampler(pipe.front, pipe.step / 2);
    this.rearSignal = new Sampler(pipe.rear, pipe.step / 2);
  }

  step(time: number): void {
    const { r: fields, trial } = this.memory;
    this.sample(this.frontSignal, time, this.frontDrive);
    this.sample(this.rearSignal, time, this.rearDrive);
    this.stage(0, fields, trial);
    this.stage(1, trial, trial);
    this.stage(2, trial, trial);
    this.stage(3, trial, fields);
  }

  /** g₁ … g₄ from the wall's signal at the start, middle and end of the step. */
  private sample(signal: Sampler, time: number, drive: Float64Array): void {
    const { wall } = signal;
    if (time > wall.quietFrom) return void drive.fill(0);
    const h = this.pipe.step;
    const gain = wallGain(wall, this.pipe);
    const first = gain * signal.value(time);
    const middle = gain * signal.value(time + h / 2);
    drive[0] = first;
    drive[1] = (first + middle) / 2;
    drive[2] = (first + 2 * middle) / 3;
    drive[3] = (first + 4 * middle + gain * signal.value(time + h)) / 6;
  }

  /** to = y + dt (A from + g) */
  private stage(index: number, from: number, to: number): void {
    const { cells: N, gamma, B, G, kappa, mu, front, rear } = this.pipe;
    const { loops, heap, r, stride } = this.memory;
    const dt = this.pipe.step / (4 - index);
    const courant = dt * N;
    loops.stage(
      r,
      from,
      to,
      stride,
      N,
      courant,
      courant / gamma,
      kappa * N * courant,
      gamma * mu * N,
      B,
      G,
      mirror(front),
      mirror(rear),
    );
    const theta = (to + 2 * stride) >> 3;
    heap[theta] += dt * this.frontDrive[index];
    heap[theta + N - 1] += dt * this.rearDrive[index];
  }
}
