import { type Fluid, fluidGroups } from '../physics/fluid';
import { type Boundary, boundaryOf, type Wall } from '../physics/walls';

export const FIELDS = ['temperature', 'density', 'pressure', 'velocity', 'heatFlux'] as const;
export type Field = (typeof FIELDS)[number];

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

/** The SI worth of one scaled unit of time, length and each field: where the two systems meet. */
export type Scales = Record<Field | 'time' | 'length', number>;

/**
 * An experiment in scaled units: lengths in X, times in X/a, fields as changes from rest.
 *
 *     r_t = −u_x      u_t = −p_x + mu u_xx      θ_t = −G u_x + kappa θ_xx      p = (r + B θ)/γ
 */
export interface Pipe {
  gamma: number;
  B: number;
  /** The Grüneisen parameter. */
  G: number;
  eckert: number;
  peclet: number;
  /** γ/Pe */
  kappa: number;
  /** (R + 4/3)/Re, or 0 without viscosity. */
  mu: number;
  front: Boundary;
  rear: Boundary;
  cells: number;
  /** The time step h = Co/N. */
  step: number;
  duration: number;
  scales: Scales;
}

export function scalesOf(fluid: Fluid, length: number): Scales {
  const { temperature, density, cp, soundSpeed } = fluid;
  return {
    time: length / soundSpeed,
    length,
    temperature,
    density,
    pressure: density * soundSpeed ** 2,
    velocity: soundSpeed,
    heatFlux: density * (cp / fluidGroups(fluid).gamma) * temperature * soundSpeed,
  };
}

export function pecletNumber(fluid: Fluid, length: number): number {
  return (fluid.soundSpeed * length) / fluidGroups(fluid).diffusivity;
}

export function reynoldsNumber(fluid: Fluid, length: number): number {
  return (fluid.soundSpeed * length * fluid.density) / fluid.viscosity;
}

export function pipeOf({ fluid, viscous, length, duration, front, rear, grid }: Experiment): Pipe {
  const { gamma, B, gruneisen, eckert } = fluidGroups(fluid);
  const scales = scalesOf(fluid, length);
  const peclet = pecletNumber(fluid, length);
  return {
    gamma,
    B,
    G: gruneisen,
    eckert,
    peclet,
    kappa: gamma / peclet,
    mu: viscous ? (fluid.bulkViscosityRatio + 4 / 3) / reynoldsNumber(fluid, length) : 0,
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
