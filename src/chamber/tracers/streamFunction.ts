import type { Chamber } from '../chamber';

/** No substep takes a tracer further than this many cells. */
const CELLS_PER_SUBSTEP = 2;

/**
 * A flow without divergence, as a quadratic spline of its stream function: u = ψ_y, v = −ψ_x. Interpolating the velocity
 * itself would give it sources and sinks, and tracers would gather in the sinks. Lengths are in cells.
 */
export class StreamFunction {
  /** The most cells that the flow crosses in unit time. */
  speed = 0;
  /** On the corners, with one more all round: mirror images with the opposite sign, which keep tracers inside. */
  private readonly psi: Float32Array;
  private readonly stride: number;
  /** What `look` has found: u and v. */
  private readonly velocity = new Float64Array(2);

  constructor(private readonly chamber: Chamber) {
    this.stride = chamber.cells + 3;
    this.psi = new Float32Array(this.stride * (chamber.rows + 3));
  }

  /** Takes the flow from each cell's velocity to the right, which is the mean of its two faces. */
  set(vx: Float64Array): void {
    const { psi, stride } = this;
    const { cells, rows, dx } = this.chamber;
    let fastest = 0;
    for (let row = 0; row < rows; row++) {
      let u = 0;
      for (let i = 1, at = (row + 2) * stride + 2; i < cells; i++, at++) {
        u = (2 * vx[row * cells + i - 1]) / dx - u;
        if (row < rows - 1) psi[at] = psi[at - stride] + u;
        fastest = Math.max(fastest, Math.abs(u), Math.abs(psi[at] - psi[at - 1]));
      }
    }
    this.speed = fastest;
    for (let at = stride; at < (rows + 2) * stride; at += stride) {
      psi[at] = -psi[at + 2];
      psi[at + cells + 2] = -psi[at + cells];
    }
    for (let i = 0; i < stride; i++) {
      psi[i] = -psi[2 * stride + i];
      psi[(rows + 2) * stride + i] = -psi[rows * stride + i];
    }
  }

  /** Carries places (x, y, x, y, …) along for a time, which may be negative, by the classical Runge–Kutta method. */
  carry(places: Float64Array, time: number): void {
    const { velocity } = this;
    const { cells, rows } = this.chamber;
    const substeps = Math.ceil((Math.abs(time) * this.speed) / CELLS_PER_SUBSTEP);
    const h = time / substeps;
    for (let substep = 0; substep < substeps; substep++) {
      for (let i = 0; i < places.length; i += 2) {
        const x = places[i];
        const y = places[i + 1];
        this.look(x, y);
        let u = velocity[0];
        let v = velocity[1];
        for (let stage = 1; stage < 4; stage++) {
          const reach = stage < 3 ? h / 2 : h;
          const weight = stage < 3 ? 2 : 1;
          this.look(x + reach * velocity[0], y + reach * velocity[1]);
          u += weight * velocity[0];
          v += weight * velocity[1];
        }
        places[i] = reflected(x + (h / 6) * u, cells);
        places[i + 1] = reflected(y + (h / 6) * v, rows);
      }
    }
  }

  private look(across: number, up: number): void {
    const { psi, stride, velocity } = this;
    const x = Math.max(0, Math.min(this.chamber.cells, across));
    const y = Math.max(0, Math.min(this.chamber.rows, up));
    const column = (x + 0.5) | 0;
    const row = (y + 0.5) | 0;
    const s = x - column;
    const t = y - row;
    let u = 0;
    let v = 0;
    for (let j = 0, at = row * stride + column; j < 3; j++, at += stride) {
      const slope = (psi[at + 2] - psi[at]) / 2;
      const curve = psi[at] - 2 * psi[at + 1] + psi[at + 2];
      const side = t + (j - 1) / 2;
      u += (j === 1 ? -2 * t : side) * (psi[at + 1] + s * slope + ((s * s + 0.25) * curve) / 2);
      v -= (j === 1 ? 0.75 - t * t : (side * side) / 2) * (slope + s * curve);
    }
    velocity[0] = u;
    velocity[1] = v;
  }
}

/** A tracer that a substep left on a wall would stay there for ever. */
function reflected(place: number, end: number): number {
  return place < 0 ? -place : place > end ? 2 * end - place : place;
}
