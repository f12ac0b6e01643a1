import { InputError } from '../physics/errors';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { findFluid, FLUID_IDS, type FluidId } from './catalogue';
import { resolveFluid } from './resolve';

/** A real fluid at rest, at a temperature (K) and density (kg/m³). */
export interface RealFluid {
  id: FluidId;
  temperature: number;
  density: number;
}

/** How far, relatively, a given property may lie from the reference equations'. Tables of transport agree less well. */
const TOLERANCES = {
  pressure: 0.01,
  density: 0.01,
  cp: 0.01,
  soundSpeed: 0.01,
  expansion: 0.01,
  conductivity: 0.03,
  viscosity: 0.03,
} satisfies Partial<Record<keyof Fluid, number>>;

function matching(given: Fluid, spec: NamedFluid): Fluid | undefined {
  try {
    const real = resolveFluid(spec);
    const keys = Object.keys(TOLERANCES) as (keyof typeof TOLERANCES)[];
    return keys.every((key) => Math.abs(given[key] / real[key] - 1) <= TOLERANCES[key]) ? real : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The real fluid that a scenario names, or whose properties its explicit fluid has. `fluid` is `spec` looked up. */
export function identify(spec: Fluid | NamedFluid, fluid: Fluid): RealFluid | undefined {
  const { temperature, density, pressure } = fluid;
  if (isNamed(spec)) return { id: findFluid(spec.name), temperature, density };
  for (const id of FLUID_IDS) {
    // Rounded figures fix a near-critical state best by its density, and a liquid by its pressure.
    const real =
      matching(fluid, { name: id, temperature, density }) ??
      matching(fluid, { name: id, temperature, pressure });
    if (real) return { id, temperature, density: real.density };
  }
  return undefined;
}
