import { CATALOGUE, findFluid, FLUID_IDS, type FluidId } from '../fluids/catalogue';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';

/** A scenario's fluid as it is written, and looked up. */
export interface FluidSetting {
  scenario: { fluid: Fluid | NamedFluid };
  fluid: Fluid;
}

/** The equations of state are fetched only when a scenario names a fluid. */
export async function lookUpFluid(spec: Fluid | NamedFluid): Promise<Fluid> {
  return isNamed(spec) ? (await import('../fluids/resolve')).resolveFluid(spec) : spec;
}

/** The real fluid that a scenario names, or whose critical point its explicit fluid has. */
export function substanceOf(fluid: Fluid | NamedFluid): FluidId | undefined {
  if (isNamed(fluid)) return findFluid(fluid.name);
  return FLUID_IDS.find(
    (id) => Math.abs(CATALOGUE[id].criticalTemperature - (fluid.criticalTemperature ?? 0)) < 0.01,
  );
}

/** A real fluid in the present state, or for another substance in the state that corresponds to it. */
export function namedFluidLike({ scenario, fluid }: FluidSetting, id: FluidId): NamedFluid {
  const { criticalTemperature, criticalDensity, criticalPressure, minTemperature, maxTemperature } =
    CATALOGUE[id];
  const present = substanceOf(scenario.fluid);
  if (present === id) return { name: id, temperature: fluid.temperature, pressure: fluid.pressure };
  const short = (value: number): number => Number(value.toPrecision(6));
  if (!present) return { name: id, temperature: short(criticalTemperature + 1), density: criticalDensity };
  const reduced = fluid.temperature / CATALOGUE[present].criticalTemperature;
  const temperature = short(
    Math.max(minTemperature, Math.min(maxTemperature, reduced * criticalTemperature)),
  );
  const saturated = isNamed(scenario.fluid) && scenario.fluid.saturated;
  if (saturated) return { name: id, temperature, saturated };
  return reduced > 1
    ? {
        name: id,
        temperature,
        density: short((fluid.density / CATALOGUE[present].criticalDensity) * criticalDensity),
      }
    : {
        name: id,
        temperature,
        pressure: short((fluid.pressure / CATALOGUE[present].criticalPressure) * criticalPressure),
      };
}
