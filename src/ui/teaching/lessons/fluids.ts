import { CATALOGUE } from '../../../fluids/catalogue';
import type { Fluid, NamedFluid } from '../../../physics/fluid';
import { PRESETS } from '../../../pipe/presets';

/** The paper's two states of CO₂ at 305 K, by their properties. */
export const SUPERCRITICAL = PRESETS.piston.scenario.fluid as Fluid;
export const GAS = PRESETS.gas.scenario.fluid as Fluid;

/** The same state from the equation of state, as the nonlinear methods need it. */
export function real({ temperature, density, bulkViscosityRatio }: Fluid): NamedFluid {
  return { name: 'co2', temperature, density, bulkViscosityRatio };
}

/** CO₂ at its critical density, so many kelvins above the critical temperature. */
export function aboveCritical(distance: number): NamedFluid {
  const { criticalTemperature, criticalDensity } = CATALOGUE.co2;
  return { name: 'co2', temperature: criticalTemperature + distance, density: criticalDensity };
}
