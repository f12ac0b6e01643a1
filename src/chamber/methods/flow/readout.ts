import { type Chamber, SIDES } from '../../chamber';
import { type Component, COMPONENTS } from '../solver';
import { type Levels, weightsAt } from './bdf2';
import type { March } from './march';

/** The fields at a time within a run's present step, from the parabola through its three levels. */
export class Readout {
  private readonly arrays = new Map<Component | 'carried', Float64Array>();
  private weights = [0, 1, 0];
  private mean = 0;
  /** What the parabola misses of the mean, where the signals tell exactly how much heat has come in. */
  private offset = 0;

  constructor(
    private readonly chamber: Chamber,
    private readonly march: March,
  ) {}

  at(time: number): this {
    const { step, means } = this.march;
    const weights = (this.weights = step ? weightsAt(step, time) : [0, 1, 0]);
    const blend = (values: number[]): number => values.reduce((sum, value, k) => sum + weights[k] * value, 0);
    const { walls } = this.chamber;
    this.offset =
      step && SIDES.every((side) => walls[side].holds === 'flux')
        ? this.heatBy(time) - blend([step.before, step.from, step.to].map((t) => this.heatBy(t)))
        : 0;
    this.mean = blend(means) + this.offset;
    return this;
  }

  read(component: Component): Float64Array {
    return this.fill(component, this.valueOf(component));
  }

  carried(): Float64Array {
    return this.fill('carried', this.blend(this.march.temperature.carried));
  }

  sample(cells: Int32Array, into: Float64Array): void {
    const { first, stride, cells: width } = this.march.space.grid;
    COMPONENTS.forEach((component, k) => {
      const value = this.valueOf(component);
      cells.forEach((cell, i) => {
        into[k * cells.length + i] = value(first + Math.floor(cell / width) * stride + (cell % width));
      });
    });
  }

  /** The mean θ that flux walls and wires have made. */
  private heatBy(time: number): number {
    const { walls, wires, height } = this.chamber;
    let heat = 0;
    SIDES.forEach((side, i) => (heat += walls[side].integral(time) * (i < 2 ? height : 1)));
    for (const { signal } of wires) heat += signal.integral(time);
    return heat / height;
  }

  private blend(levels: Levels | undefined): (c: number) => number {
    if (!levels) return () => 0;
    const { last, now, next } = levels;
    const [a, b, d] = this.weights;
    // Without a step, the `next` level holds whatever a failed one left there.
    return d ? (c) => a * last[c] + b * now[c] + d * next[c] : (c) => now[c];
  }

  private valueOf(component: Component): (c: number) => number {
    const { mean, offset, march } = this;
    const { B, gamma, dx, dy } = this.chamber;
    const { stride } = march.space.grid;
    const [theta, psi] = [this.blend(march.temperature.theta), this.blend(march.stream?.psi)];
    switch (component) {
      case 'temperature':
        return (c) => theta(c) + offset;
      case 'density':
        return (c) => B * (mean - offset - theta(c));
      case 'pressure':
        return () => (B * mean) / gamma;
      case 'vx':
        return (c) => (psi(c + stride) - psi(c) + (psi(c + stride + 1) - psi(c + 1))) / (2 * dy);
      case 'vy':
        return (c) => (psi(c) - psi(c + 1) + (psi(c + stride) - psi(c + stride + 1))) / (2 * dx);
    }
  }

  private fill(name: Component | 'carried', value: (c: number) => number): Float64Array {
    const { cells, rows, first, stride } = this.march.space.grid;
    if (!this.arrays.has(name)) this.arrays.set(name, new Float64Array(cells * rows));
    const values = this.arrays.get(name)!;
    for (let j = 0; j < rows; j++)
      for (let i = 0; i < cells; i++) values[j * cells + i] = value(first + j * stride + i);
    return values;
  }
}
