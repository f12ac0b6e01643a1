import type { Chamber } from '../../chamber';
import type { Component } from '../solver';
import { type Layout, layoutOf } from './layout';

/** Reads the fields out of state vectors, drifting r and θ forward by the time `lag` on the way. */
export class Readout {
  private readonly layout: Layout;
  private readonly fields: Partial<Record<Component, Float64Array>> = {};

  constructor(
    private readonly chamber: Chamber,
    private readonly lag: number,
  ) {
    this.layout = layoutOf(chamber);
  }

  /** As `ChamberSolver.read`. */
  read(state: Float64Array, component: Component): Float64Array {
    const { cells, rows, B, gamma } = this.chamber;
    const { stride, u, v } = this.layout;
    const field = (this.fields[component] ??= new Float64Array(cells * rows));
    if (component === 'vx') this.meanOfFaces(state, u, u + 1, field);
    else if (component === 'vy') this.meanOfFaces(state, v, v + stride, field);
    else if (component === 'pressure') this.mix(state, 1 / gamma, B / gamma, field);
    else if (component === 'density') this.mix(state, 1, 0, field);
    else this.mix(state, 0, 1, field);
    return field;
  }

  /** As `ChamberSolver.sample`. */
  sample(state: Float64Array, indices: Int32Array, into: Float64Array): void {
    const { cells, dx, dy, B, G, gamma } = this.chamber;
    const { first, stride, u, v, theta } = this.layout;
    const [lagX, lagY, count] = [this.lag / dx, this.lag / dy, indices.length];
    for (let k = 0; k < count; k++) {
      const c = first + indices[k] + Math.floor(indices[k] / cells) * (stride - cells);
      const expansion =
        lagX * (state[c + u + 1] - state[c + u]) + lagY * (state[c + v + stride] - state[c + v]);
      const temperature = state[c + theta] - G * expansion;
      const density = state[c] - expansion;
      into[k] = temperature;
      into[count + k] = density;
      into[2 * count + k] = (density + B * temperature) / gamma;
      into[3 * count + k] = (state[c + u] + state[c + u + 1]) / 2;
      into[4 * count + k] = (state[c + v] + state[c + v + stride]) / 2;
    }
  }

  private meanOfFaces(state: Float64Array, one: number, other: number, field: Float64Array): void {
    const { cells, rows } = this.chamber;
    const { first, stride } = this.layout;
    for (let j = 0, at = 0; j < rows; j++) {
      for (let c = first + j * stride, end = c + cells; c < end; c++)
        field[at++] = (state[c + one] + state[c + other]) / 2;
    }
  }

  /** a r + b θ */
  private mix(state: Float64Array, a: number, b: number, field: Float64Array): void {
    const { cells, rows, dx, dy, G } = this.chamber;
    const { first, stride, u, v, theta } = this.layout;
    const [lagX, lagY] = [((a + b * G) * this.lag) / dx, ((a + b * G) * this.lag) / dy];
    for (let j = 0, at = 0; j < rows; j++) {
      for (let c = first + j * stride, end = c + cells; c < end; c++) {
        const drift =
          lagX * (state[c + u + 1] - state[c + u]) + lagY * (state[c + v + stride] - state[c + v]);
        field[at++] = a * state[c] + b * state[c + theta] - drift;
      }
    }
  }
}
