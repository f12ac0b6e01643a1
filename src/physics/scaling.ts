import type { Field } from './fields';
import { type Fluid, fluidGroups } from './fluid';

/** The SI worth of one scaled unit of time, length and each field: where the two systems meet. */
export type Scales = Record<Field | 'time' | 'length', number>;

/** The coefficients of the linear equations, with lengths in X and times in X/a. */
export interface Coefficients {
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

export function coefficientsOf(fluid: Fluid, length: number, viscous: boolean): Coefficients {
  const { gamma, B, gruneisen, eckert } = fluidGroups(fluid);
  const peclet = pecletNumber(fluid, length);
  const mu = viscous ? (fluid.bulkViscosityRatio + 4 / 3) / reynoldsNumber(fluid, length) : 0;
  return { gamma, B, G: gruneisen, eckert, peclet, kappa: gamma / peclet, mu };
}
