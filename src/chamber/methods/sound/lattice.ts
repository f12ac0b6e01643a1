import { type Part, System } from '../../../schemes/system';
import type { Chamber } from '../../chamber';
import { type Layout, layoutOf } from './layout';
import { imageOf, type Source, sourcesOf } from './sources';

/** The equations on the staggered lattice: r and θ in the cells, u and v on the faces, the vorticity on the corners. */
export class Lattice extends System {
  private readonly layout: Layout;
  private readonly sources: Source[];

  constructor(private readonly chamber: Chamber) {
    super(layoutOf(chamber).size);
    this.layout = layoutOf(chamber);
    this.sources = sourcesOf(chamber);
  }

  addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    if (part === 'drift') return this.compress(state, rate);
    if (part === 'kick') return this.accelerate(state, rate);
    this.conduct(state, rate);
    this.rub(state, rate);
    this.heat(time, rate);
  }

  private eachCell(visit: (c: number, i: number, j: number) => void): void {
    const { cells, rows } = this.chamber;
    const { first, stride } = this.layout;
    for (let j = 0; j < rows; j++) for (let i = 0; i < cells; i++) visit(first + j * stride + i, i, j);
  }

  /** u_x + v_y in a cell. */
  private expansion(state: Float64Array, c: number): number {
    const { dx, dy } = this.chamber;
    const { stride, u, v } = this.layout;
    return (state[c + u + 1] - state[c + u]) / dx + (state[c + v + stride] - state[c + v]) / dy;
  }

  /** v_x − u_y at the lower left corner of a cell. Behind a wall, the velocity along it is the same or the opposite. */
  private vorticity(state: Float64Array, i: number, j: number): number {
    const { cells, rows, dx, dy, slip } = this.chamber;
    const { first, stride, u, v } = this.layout;
    const c = first + j * stride + i;
    const ghost = slip ? 1 : -1;
    const left = i > 0 ? state[c + v - 1] : ghost * state[c + v];
    const right = i < cells ? state[c + v] : ghost * left;
    const below = j > 0 ? state[c + u - stride] : ghost * state[c + u];
    const above = j < rows ? state[c + u] : ghost * below;
    return (right - left) / dx - (above - below) / dy;
  }

  private compress(state: Float64Array, rate: Float64Array): void {
    this.eachCell((c) => {
      const expansion = this.expansion(state, c);
      rate[c] -= expansion;
      rate[c + this.layout.theta] -= this.chamber.G * expansion;
    });
  }

  private accelerate(state: Float64Array, rate: Float64Array): void {
    const { dx, dy, B, gamma } = this.chamber;
    const { stride, u, v, theta } = this.layout;
    const pressure = (c: number): number => (state[c] + B * state[c + theta]) / gamma;
    this.eachCell((c, i, j) => {
      if (i > 0) rate[c + u] -= (pressure(c) - pressure(c - 1)) / dx;
      if (j > 0) rate[c + v] -= (pressure(c) - pressure(c - stride)) / dy;
    });
  }

  private conduct(state: Float64Array, rate: Float64Array): void {
    const { cells, rows, dx, dy, kappa, walls } = this.chamber;
    const { stride, theta } = this.layout;
    this.eachCell((c, i, j) => {
      const here = state[c + theta];
      const left = i > 0 ? state[c + theta - 1] : imageOf(walls.left) * here;
      const right = i < cells - 1 ? state[c + theta + 1] : imageOf(walls.right) * here;
      const below = j > 0 ? state[c + theta - stride] : imageOf(walls.bottom) * here;
      const above = j < rows - 1 ? state[c + theta + stride] : imageOf(walls.top) * here;
      rate[c + theta] += kappa * ((left + right - 2 * here) / dx / dx + (below + above - 2 * here) / dy / dy);
    });
  }

  private rub(state: Float64Array, rate: Float64Array): void {
    const { dx, dy, mu, nu } = this.chamber;
    const { stride, u, v } = this.layout;
    this.eachCell((c, i, j) => {
      const e = this.expansion(state, c);
      const w = this.vorticity(state, i, j);
      if (i > 0)
        rate[c + u] +=
          (mu * (e - this.expansion(state, c - 1))) / dx - (nu * (this.vorticity(state, i, j + 1) - w)) / dy;
      if (j > 0)
        rate[c + v] +=
          (mu * (e - this.expansion(state, c - stride))) / dy +
          (nu * (this.vorticity(state, i + 1, j) - w)) / dx;
    });
  }

  private heat(time: number, rate: Float64Array): void {
    for (const { signal, across, up } of this.sources) {
      const value = signal.value(time);
      if (value) this.eachCell((c, i, j) => (rate[c + this.layout.theta] += value * across[i] * up[j]));
    }
  }
}
