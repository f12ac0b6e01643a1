import { type Chamber, SIDES } from '../../chamber';
import { type Component, COMPONENTS } from '../solver';
import { type Levels, weightsAt } from './bdf2';
import type { March } from './march';

const NOTHING = new Float64Array();

/** One field between its three levels. Without levels it is zero. */
class Blend {
  private readonly last: Float64Array;
  private readonly now: Float64Array;
  private readonly next: Float64Array;
  private readonly weights: Float64Array;

  constructor(levels?: Levels, weights = [0, 1, 0]) {
    this.now = levels?.now ?? NOTHING;
    // Without a step, the `next` level holds whatever a failed one left there.
    const isInStep = levels && weights[2] !== 0;
    this.last = isInStep ? levels.last : this.now;
    this.next = isInStep ? levels.next : this.now;
    this.weights = Float64Array.from(isInStep ? weights : [0, 1, 0]);
  }

  at(c: number): number {
    const { last, now, next, weights } = this;
    return now === NOTHING ? 0 : weights[0] * last[c] + weights[1] * now[c] + weights[2] * next[c];
  }

  /** The sum of its rises `along` two sides of a cell, which are `apart`. */
  slope(c: number, along: number, apart: number): number {
    return this.at(c + along) - this.at(c) + (this.at(c + apart + along) - this.at(c + apart));
  }
}

/** The fields at a time within a run's present step, from the parabola through its three levels. */
export class Readout {
  private readonly arrays = new Map<Component | 'carried', Float64Array>();
  private theta = new Blend();
  private psi = new Blend();
  private brought = new Blend();
  private mean = 0;
  /** What the parabola misses of the mean, where the signals tell exactly how much heat has come in. */
  private offset = 0;

  constructor(
    private readonly chamber: Chamber,
    private readonly march: March,
  ) {}

  at(time: number): this {
    const { step, means, temperature, stream } = this.march;
    const weights = step ? weightsAt(step, time) : [0, 1, 0];
    this.theta = new Blend(temperature.theta, weights);
    this.psi = new Blend(stream?.psi, weights);
    this.brought = new Blend(temperature.carried, weights);
    const blend = (values: number[]): number => values.reduce((sum, value, k) => sum + weights[k] * value, 0);
    const { walls } = this.chamber;
    this.offset =
      step && SIDES.every((side) => walls[side].holds === 'flux')
        ? this.heatBy(time) - blend([step.before, step.from, step.to].map((t) => this.heatBy(t)))
        : 0;
    this.mean = blend(means) + this.offset;
    return this;
  }

  /** What a film reads for every frame has loops of its own, since a call for each cell would cost as much as the solving. */
  read(component: Component): Float64Array {
    const { theta, psi, offset } = this;
    const { dx, dy } = this.chamber;
    const { stride } = this.march.space.grid;
    return this.fill(component, (row, c) => {
      if (component === 'temperature') for (let i = 0; i < row.length; i++) row[i] = theta.at(c + i) + offset;
      else if (component === 'vx')
        for (let i = 0; i < row.length; i++) row[i] = psi.slope(c + i, stride, 1) / (2 * dy);
      else if (component === 'vy')
        for (let i = 0; i < row.length; i++) row[i] = (0 - psi.slope(c + i, 1, stride)) / (2 * dx);
      else for (let i = 0; i < row.length; i++) row[i] = this.valueIn(component, c + i);
    });
  }

  carried(): Float64Array {
    return this.fill('carried', (row, c) => {
      for (let i = 0; i < row.length; i++) row[i] = this.brought.at(c + i);
    });
  }

  sample(cells: Int32Array, into: Float64Array): void {
    const { first, stride, cells: width } = this.march.space.grid;
    COMPONENTS.forEach((component, k) => {
      cells.forEach((cell, i) => {
        into[k * cells.length + i] = this.valueIn(
          component,
          first + Math.floor(cell / width) * stride + (cell % width),
        );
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

  private valueIn(component: Component, c: number): number {
    const { theta, psi, mean, offset } = this;
    const { B, gamma, dx, dy } = this.chamber;
    const { stride } = this.march.space.grid;
    switch (component) {
      case 'temperature':
        return theta.at(c) + offset;
      case 'density':
        return B * (mean - offset - theta.at(c));
      case 'pressure':
        return (B * mean) / gamma;
      case 'vx':
        return psi.slope(c, stride, 1) / (2 * dy);
      case 'vy':
        return (0 - psi.slope(c, 1, stride)) / (2 * dx);
    }
  }

  private fill(
    name: Component | 'carried',
    fillRow: (row: Float64Array, start: number) => void,
  ): Float64Array {
    const { cells, rows, first, stride } = this.march.space.grid;
    const values = this.arrays.get(name) ?? new Float64Array(cells * rows);
    // A film makes these two from the temperature, so they are read too seldom to be worth their memory.
    if (name !== 'density' && name !== 'pressure') this.arrays.set(name, values);
    for (let j = 0; j < rows; j++) fillRow(values.subarray(j * cells, (j + 1) * cells), first + j * stride);
    return values;
  }
}
