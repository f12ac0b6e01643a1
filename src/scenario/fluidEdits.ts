import { assumedBulkViscosityRatio, CATALOGUE, findFluid, type FluidId } from '../fluids/catalogue';
import { InputError } from '../physics/errors';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { formatNumber, formatQuantity } from '../physics/format';
import { type FluidSetting, lookUpFluid, namedStateOf, substanceOf } from './fluid';

/** A new fluid, and what to tell the user if it is not quite the one that was asked for. */
export interface FluidChange {
  fluid: Fluid | NamedFluid;
  remark?: string;
}

/** What fixes a state besides its temperature. */
export type Held = 'pressure' | 'density' | 'liquid' | 'vapour';

/** 20 °C and one atmosphere. */
const ROOM = { temperature: 293.15, pressure: 101_325 };

/** A near-critical state is within these shares of the critical temperature and density. */
const NEAR = { temperature: 0.1, density: 0.5 };

const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** The temperature at this distance from the critical one, without the sum's rounding error. */
export function fromCritical(id: FluidId, distance: number): number {
  return rounded(CATALOGUE[id].criticalTemperature + distance, 12);
}

/** The substance and its temperature, with a bulk viscosity that the user has set. */
function baseOf({ scenario: { fluid: spec }, fluid }: FluidSetting): NamedFluid {
  const name = substanceOf(spec);
  if (!name) throw new InputError('these properties are those of no real fluid; choose a substance first');
  const ratio = spec.bulkViscosityRatio;
  const isSet = isNamed(spec)
    ? ratio !== undefined
    : ratio !== assumedBulkViscosityRatio(name, fluid.density);
  return { name, temperature: fluid.temperature, ...(isSet && { bulkViscosityRatio: ratio }) };
}

async function isPossible(fluid: NamedFluid): Promise<boolean> {
  try {
    await lookUpFluid(fluid);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function atRoomConditions(setting: FluidSetting): NamedFluid {
  return { ...baseOf(setting), ...ROOM };
}

/** At the present temperature if that is a little above the critical one, and otherwise 1 K above it. */
export function atCriticalDensity(setting: FluidSetting): NamedFluid {
  const base = baseOf(setting);
  const id = findFluid(base.name);
  const { criticalTemperature, criticalDensity } = CATALOGUE[id];
  const distance = base.temperature - criticalTemperature;
  const stays = distance >= 1e-6 && distance <= NEAR.temperature * criticalTemperature;
  return { ...base, temperature: stays ? base.temperature : fromCritical(id, 1), density: criticalDensity };
}

export function atLevel(setting: FluidSetting, key: 'pressure' | 'density', value: number): NamedFluid {
  return { ...baseOf(setting), [key]: value };
}

/** A saturated state's own pressure would not say which phase it is, so that one is moved just into its phase. */
function pressureOf({ scenario, fluid }: FluidSetting): number {
  const saturated = isNamed(scenario.fluid) && scenario.fluid.saturated;
  return saturated ? rounded(fluid.pressure * (saturated === 'liquid' ? 1.00001 : 0.99999)) : fluid.pressure;
}

/** The same state, fixed by something else. A saturated one needs a temperature below the critical one. */
export function holding(setting: FluidSetting, held: Held): NamedFluid {
  if (held === 'pressure') return atLevel(setting, held, pressureOf(setting));
  if (held === 'density') return atLevel(setting, held, setting.fluid.density);
  const base = baseOf(setting);
  const id = findFluid(base.name);
  const isBelow = base.temperature < CATALOGUE[id].criticalTemperature;
  return { ...base, temperature: isBelow ? base.temperature : fromCritical(id, -1), saturated: held };
}

/** At another temperature. Where the density or the saturation cannot be kept there, the pressure is. */
export async function atTemperature(setting: FluidSetting, temperature: number): Promise<FluidChange> {
  const base = baseOf(setting);
  const wanted = { ...namedStateOf(setting.scenario.fluid), ...base, temperature };
  const { label, criticalTemperature } = CATALOGUE[findFluid(base.name)];
  const isCritical = Math.abs(temperature - criticalTemperature) < 1e-6;
  if (wanted.pressure !== undefined || isCritical || (await isPossible(wanted))) return { fluid: wanted };
  const pressure = rounded(pressureOf(setting));
  const cause = wanted.saturated
    ? 'does not boil'
    : `has no single phase of ${formatQuantity(setting.fluid.density, 'kg/m³', 4)}`;
  return {
    fluid: { ...base, temperature, pressure },
    remark: `${label} ${cause} at this temperature, so its pressure is held instead, at ${formatQuantity(pressure, 'Pa')}.`,
  };
}

/** As far from the new fluid's critical point as the present state is from its own; undefined if that is not near. */
function nearCritical({ scenario, fluid }: FluidSetting, name: FluidId): NamedFluid | undefined {
  const present = substanceOf(scenario.fluid);
  if (!present) return undefined;
  const { criticalTemperature, criticalDensity } = CATALOGUE[present];
  const distance = fluid.temperature - criticalTemperature;
  const reduced = fluid.density / criticalDensity;
  const isNear =
    Math.abs(distance) <= NEAR.temperature * criticalTemperature && Math.abs(reduced - 1) <= NEAR.density;
  const holdsDensity = isNamed(scenario.fluid) && scenario.fluid.density !== undefined;
  const isOnCriticalIsochore = holdsDensity && Math.abs(reduced - 1) < 0.01;
  if (!isNear && !isOnCriticalIsochore) return undefined;
  const temperature = fromCritical(name, distance);
  if (distance < 0) return { name, temperature, saturated: reduced > 1 ? 'liquid' : 'vapour' };
  const density = CATALOGUE[name].criticalDensity;
  return { name, temperature, density: holdsDensity && reduced !== 1 ? rounded(reduced * density) : density };
}

/**
 * Another substance in a state of the same meaning: near-critical if the present one is, and otherwise at the same
 * temperature and pressure. If it cannot be there, at room conditions.
 */
export async function withSubstance(setting: FluidSetting, name: FluidId): Promise<FluidChange> {
  const { scenario, fluid } = setting;
  const { temperature } = fluid;
  const saturated = isNamed(scenario.fluid) && scenario.fluid.saturated;
  const candidates = [
    substanceOf(scenario.fluid) !== name && nearCritical(setting, name),
    saturated && { name, temperature, saturated },
    { name, temperature, pressure: rounded(fluid.pressure) },
  ];
  for (const candidate of candidates)
    if (candidate && (await isPossible(candidate))) return { fluid: candidate };
  const state = `${formatNumber(temperature, 5)} K and ${formatQuantity(fluid.pressure, 'Pa')}`;
  return {
    fluid: { name, ...ROOM },
    remark: `The equations for ${CATALOGUE[name].label} do not reach ${state}, so it is at room conditions instead.`,
  };
}
