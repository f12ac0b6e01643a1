import type { Fluid } from '../physics/fluid';
import { type Coefficients, coefficientsOf, type Scales, scalesOf } from '../physics/scaling';
import { type Boundary, boundaryOf, type Wall } from '../physics/walls';

/** An experiment, in SI units. */
export interface Experiment {
  fluid: Fluid;
  viscous: boolean;
  /** m */
  length: number;
  /** s */
  duration: number;
  front: Wall;
  rear: Wall;
  grid: { cells: number; courant: number };
}

/**
 * An experiment in scaled units: lengths in X, times in X/a, fields as changes from rest.
 *
 *     r_t = −u_x      u_t = −p_x + mu u_xx      θ_t = −G u_x + kappa θ_xx      p = (r + B θ)/γ
 */
export interface Pipe extends Coefficients {
  front: Boundary;
  rear: Boundary;
  cells: number;
  /** The time step h = Co/N. */
  step: number;
  duration: number;
  scales: Scales;
}

export function pipeOf({ fluid, viscous, length, duration, front, rear, grid }: Experiment): Pipe {
  const scales = scalesOf(fluid, length);
  return {
    ...coefficientsOf(fluid, length, viscous),
    front: boundaryOf(front, scales),
    rear: boundaryOf(rear, scales),
    cells: grid.cells,
    step: grid.courant / grid.cells,
    duration: duration / scales.time,
    scales,
  };
}

export function hasTemperatureWall({ front, rear }: Pipe): boolean {
  return front.holds === 'temperature' || rear.holds === 'temperature';
}

/** The cell of a uniform grid that holds a position from 0 to 1. A face belongs to the cell behind it. */
export function cellAt(position: number, cells: number): number {
  return Math.min(cells - 1, Math.floor(position * cells + 1e-9));
}
