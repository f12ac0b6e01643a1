import { findFluid, type FluidId } from '../fluids/catalogue';
import { PAPER_GAS, PAPER_SUPERCRITICAL } from '../fluids/paperFluids';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { loaded } from '../physics/loaded';

/** A scenario's fluid as it is written, and looked up. */
export interface FluidSetting {
  scenario: { fluid: Fluid | NamedFluid };
  fluid: Fluid;
}

const TELLING = [
  'temperature',
  'pressure',
  'density',
  'cp',
  'soundSpeed',
  'expansion',
  'conductivity',
  'viscosity',
] as const;

/** These are known to be CO₂, so the first screen needs no equation of state. */
export function hasPaperValues(fluid: Fluid): boolean {
  return [PAPER_SUPERCRITICAL, PAPER_GAS].some((paper) => TELLING.every((key) => fluid[key] === paper[key]));
}

const identified = new WeakMap<Fluid, FluidId | undefined>();

/** Finds out which real fluid has these properties, so that `substanceOf` can say so without waiting. */
export async function recognise(spec: Fluid | NamedFluid): Promise<void> {
  if (isNamed(spec) || hasPaperValues(spec) || identified.has(spec)) return;
  // Given properties run without the equations, so a failure to fetch them only leaves the fluid nameless.
  const equations = await import('../fluids/identify').catch(() => undefined);
  if (equations) identified.set(spec, equations.identify(spec, spec)?.id);
}

const importResolver = (): Promise<typeof import('../fluids/resolve')> => import('../fluids/resolve');

/** The equations of state are fetched only when a scenario has a fluid other than the paper's. */
export async function lookUpFluid(spec: Fluid | NamedFluid): Promise<Fluid> {
  if (isNamed(spec)) return (await loaded(importResolver)).resolveFluid(spec);
  await recognise(spec);
  return spec;
}

/** The real fluid that a scenario names, or whose properties its explicit fluid was found to have when looked up. */
export function substanceOf(fluid: Fluid | NamedFluid): FluidId | undefined {
  if (isNamed(fluid)) return findFluid(fluid.name);
  return hasPaperValues(fluid) ? 'co2' : identified.get(fluid);
}

/** The fluid as a named state, which can be edited. Undefined for properties that no real fluid has. */
export function namedStateOf(fluid: Fluid | NamedFluid): NamedFluid | undefined {
  if (isNamed(fluid)) return fluid;
  const name = substanceOf(fluid);
  return name && { name, temperature: fluid.temperature, pressure: fluid.pressure };
}
