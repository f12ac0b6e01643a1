import type { Boundary } from '../../physics/walls';
import { type Part, System } from '../../schemes/system';
import type { Pipe } from '../pipe';
import type { Snapshot } from './solver';

/** The state vector of N cells holds r in the cells, u on the N + 1 faces, then θ in the cells. */
export function gridSize(cells: number): number {
  return 3 * cells + 1;
}

export function gridFields(state: Float64Array): { r: Float64Array; u: Float64Array; theta: Float64Array } {
  const cells = (state.length - 1) / 3;
  return {
    r: state.subarray(0, cells),
    u: state.subarray(cells, 2 * cells + 1),
    theta: state.subarray(2 * cells + 1),
  };
}

/** The heat flux through a wall per degree between it and its nearest cell. A wall that holds the flux has none. */
export function wallConductance(wall: Boundary, { kappa, cells }: Pipe): number {
  return wall.holds === 'flux' ? 0 : 2 * kappa * cells;
}

/** The heat flux into the fluid through a wall, whose nearest cell is at `nearest`. */
export function inflow(wall: Boundary, pipe: Pipe, time: number, nearest: number): number {
  return wall.holds === 'flux'
    ? wall.value(time)
    : wallConductance(wall, pipe) * (wall.value(time) - nearest);
}

/** The equations on the staggered grid. */
export class Grid extends System {
  constructor(readonly pipe: Pipe) {
    super(gridSize(pipe.cells));
  }

  addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    const { cells: N, gamma, B, G, mu } = this.pipe;
    const { r, u, theta } = gridFields(state);
    const change = gridFields(rate);
    if (part === 'drift') {
      for (let i = 0; i < N; i++) {
        const expansion = N * (u[i + 1] - u[i]);
        change.r[i] -= expansion;
        change.theta[i] -= G * expansion;
      }
    } else if (part === 'kick') {
      const pressure = (i: number): number => (r[i] + B * theta[i]) / gamma;
      for (let i = 1; i < N; i++) change.u[i] -= N * (pressure(i) - pressure(i - 1));
    } else {
      const stress = (i: number): number => -mu * N * (u[i + 1] - u[i]);
      const flux = (face: number): number => faceFlux(this.pipe, time, theta, face);
      for (let i = 1; i < N; i++) change.u[i] -= N * (stress(i) - stress(i - 1));
      for (let i = 0; i < N; i++) change.theta[i] -= N * (flux(i + 1) - flux(i));
    }
  }
}

/** The heat flux toward the rear through one face. */
export function faceFlux(pipe: Pipe, time: number, theta: Float64Array, face: number): number {
  if (face === 0) return inflow(pipe.front, pipe, time, theta[0]);
  if (face === pipe.cells) return -inflow(pipe.rear, pipe, time, theta[face - 1]);
  return -pipe.kappa * pipe.cells * (theta[face] - theta[face - 1]);
}

/** Fills in the heat flux of a snapshot from its temperature. */
export function readHeatFlux(pipe: Pipe, time: number, { temperature, heatFlux }: Snapshot): void {
  const last = pipe.cells - 1;
  const factor = (-pipe.kappa * pipe.cells) / 2;
  for (let i = 1; i < last; i++) heatFlux[i] = factor * (temperature[i + 1] - temperature[i - 1]);
  heatFlux[0] = (faceFlux(pipe, time, temperature, 0) + faceFlux(pipe, time, temperature, 1)) / 2;
  heatFlux[last] =
    (faceFlux(pipe, time, temperature, last) + faceFlux(pipe, time, temperature, last + 1)) / 2;
}

/** Reads the fields out of a state vector, drifting r and θ forward by `lag` on the way. */
export function readGrid(
  pipe: Pipe,
  state: Float64Array,
  time: number,
  lag: number,
  out: Snapshot,
): Snapshot {
  const { cells: N, B, G } = pipe;
  const { temperature, density, pressure, velocity } = out;
  const stiffness = 1 / pipe.gamma;
  for (let i = 0; i < N; i++) {
    const before = state[N + i];
    const after = state[N + i + 1];
    const expansion = lag * N * (after - before);
    const r = state[i] - expansion;
    const theta = state[2 * N + 1 + i] - G * expansion;
    density[i] = r;
    temperature[i] = theta;
    pressure[i] = (r + B * theta) * stiffness;
    velocity[i] = (before + after) / 2;
  }
  readHeatFlux(pipe, time, out);
  return out;
}
