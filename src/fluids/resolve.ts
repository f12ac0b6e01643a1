import { InputError, RefusedValue } from '../physics/errors';
import type { Fluid, NamedFluid } from '../physics/fluid';
import { formatNumber, formatQuantity } from '../physics/format';
import { CATALOGUE, findFluid, type FluidId } from './catalogue';
import { densityAt } from './density';
import { type Saturation, saturationAt } from './saturation';
import { isStable, stateAt } from './state';

export type Phase = 'liquid' | 'vapour' | 'supercritical';

const kelvins = (value: number): string => `${formatNumber(value, 12)} K`;
const kilograms = (value: number, digits = 6): string => `${formatNumber(value, digits)} kg/m³`;
const pascals = (value: number): string => formatQuantity(value, 'Pa', 7);

/** Supercritical means at or above both the critical temperature and pressure; a hot, thin gas counts as vapour. */
export function phaseOf(id: FluidId, state: Pick<Fluid, 'temperature' | 'pressure' | 'density'>): Phase {
  const { criticalTemperature, criticalPressure, criticalDensity } = CATALOGUE[id];
  const isDense = state.density >= criticalDensity;
  if (state.temperature < criticalTemperature) return isDense ? 'liquid' : 'vapour';
  return state.pressure >= criticalPressure || isDense ? 'supercritical' : 'vapour';
}

function checkTemperature(id: FluidId, temperature: number): void {
  const { label, minTemperature, maxTemperature } = CATALOGUE[id];
  if (temperature >= minTemperature && temperature <= maxTemperature) return;
  throw new RefusedValue(
    `fluid.temperature is ${kelvins(temperature)}, outside the range of the equations for ${label}; ` +
      `use ${minTemperature} K (the triple point) to ${maxTemperature} K`,
    temperature < minTemperature
      ? [{ label: 'Use the triple point', value: minTemperature }]
      : [{ label: `Use ${maxTemperature} K`, value: maxTemperature }],
  );
}

function saturationOf(id: FluidId, temperature: number): Saturation {
  const saturation = saturationAt(id, temperature);
  if (saturation) return saturation;
  const { label, criticalTemperature } = CATALOGUE[id];
  throw new InputError(
    `fluid.temperature is ${kelvins(temperature)}, where ${label} has no saturated phases; ` +
      `use less than its critical temperature, ${criticalTemperature} K, or give a pressure or density`,
  );
}

function densityFromPressure(id: FluidId, temperature: number, pressure: number): number {
  const { label, maxPressure } = CATALOGUE[id];
  if (!(pressure > 0 && pressure <= maxPressure)) {
    throw new InputError(
      `fluid.pressure is ${pascals(pressure)}, outside the range of the equations for ${label}; ` +
        `use above 0 and up to ${formatNumber(maxPressure / 1e6)} MPa`,
    );
  }
  const saturation = saturationAt(id, temperature);
  if (saturation && Math.abs(pressure / saturation.pressure - 1) < 1e-12) {
    throw new InputError(
      `fluid.pressure is ${pascals(pressure)}, a two-phase state: ${label} boils there at ${kelvins(temperature)}; ` +
        'use another pressure, or saturated "liquid" or "vapour"',
    );
  }
  return densityAt(id, temperature, pressure);
}

function checkDensity(id: FluidId, temperature: number, density: number): void {
  const { label, maxPressure } = CATALOGUE[id];
  const densest = densityAt(id, temperature, maxPressure);
  if (!(density > 0 && density <= densest * (1 + 1e-12))) {
    throw new InputError(
      `fluid.density is ${kilograms(density, 12)}, outside the range of the equations for ${label}; at ${kelvins(temperature)} ` +
        `use above 0 and up to ${kilograms(Math.floor(densest))} (${formatNumber(maxPressure / 1e6)} MPa)`,
    );
  }
  const saturation = saturationAt(id, temperature);
  if (saturation && density > saturation.vapourDensity && density < saturation.liquidDensity) {
    // Rounded away from the dome, so that the numbers offered are accepted.
    const vapour = rounded(saturation.vapourDensity, Math.floor);
    const liquid = rounded(saturation.liquidDensity, Math.ceil);
    throw new RefusedValue(
      `fluid.density is ${kilograms(density, 12)}, a two-phase state of ${label} at ${kelvins(temperature)}; ` +
        `use at most ${kilograms(vapour)} (vapour), at least ${kilograms(liquid)} (liquid), ` +
        `or a temperature above ${CATALOGUE[id].criticalTemperature} K`,
      [
        { label: 'Use the vapour', value: vapour },
        { label: 'Use the liquid', value: liquid },
      ],
    );
  }
}

function rounded(value: number, direction: (value: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 5);
  return direction(value / unit) * unit;
}

/** The density, and the pressure where it is known better than a stiff liquid's density would give it. */
function locate(id: FluidId, spec: NamedFluid): { density: number; pressure?: number } {
  const { temperature, pressure, density, saturated } = spec;
  const given = (['pressure', 'density', 'saturated'] as const).filter((key) => spec[key] !== undefined);
  if (given.length !== 1) {
    const has = given.length ? given.join(' and ') : 'only a temperature';
    throw new InputError(`fluid has ${has}; use exactly one of pressure, density or saturated`);
  }
  checkTemperature(id, temperature);
  if (pressure !== undefined) return { density: densityFromPressure(id, temperature, pressure), pressure };
  if (density !== undefined) {
    checkDensity(id, temperature, density);
    return { density };
  }
  const saturation = saturationOf(id, temperature);
  return {
    density: saturated === 'liquid' ? saturation.liquidDensity : saturation.vapourDensity,
    pressure: saturation.pressure,
  };
}

/** Rounded coefficients leave the critical point with huge but finite properties, which mean nothing. */
function checkNotCritical(id: FluidId, temperature: number, density: number, pressure: number): void {
  const { label, criticalTemperature, criticalDensity, criticalPressure } = CATALOGUE[id];
  const isCritical =
    Math.abs(temperature - criticalTemperature) < 0.99e-6 &&
    (Math.abs(density / criticalDensity - 1) < 5e-3 || pressure === criticalPressure);
  if (!isCritical) return;
  throw new InputError(
    `fluid.temperature is ${kelvins(temperature)}, the critical point of ${label}, where heat capacity and ` +
      'compressibility are infinite; use a temperature at least 1 µK above it',
  );
}

/** The properties of a named fluid's state, as `piston-lab fluid` prints them. */
export function describeFluid(spec: NamedFluid): Fluid & { cv: number; phase: Phase } {
  const id = findFluid(spec.name);
  const { temperature } = spec;
  const located = locate(id, spec);
  const state = stateAt(id, temperature, located.density);
  const {
    density,
    cp,
    soundSpeed,
    expansion,
    conductivity,
    viscosity,
    criticalTemperature,
    criticalDensity,
    cv,
  } = state;
  const pressure = located.pressure ?? state.pressure;
  checkNotCritical(id, temperature, density, pressure);
  if (!isStable(state)) {
    const advice =
      density > 2 * criticalDensity ? 'a lower pressure or a higher temperature' : 'another state';
    throw new InputError(
      `the equations for ${CATALOGUE[id].label} give no stable, finite properties at ${kelvins(temperature)} ` +
        `and ${pascals(pressure)}; use ${advice}`,
    );
  }
  return {
    temperature,
    pressure,
    density,
    cp,
    soundSpeed,
    expansion,
    conductivity,
    viscosity,
    bulkViscosityRatio: spec.bulkViscosityRatio ?? state.bulkViscosityRatio,
    criticalTemperature,
    criticalDensity,
    cv,
    phase: phaseOf(id, { temperature, pressure, density }),
  };
}

/** The explicit fluid that a named one stands for. Throws `InputError` for a state that it cannot rest in. */
export function resolveFluid(spec: NamedFluid): Fluid {
  const { cv, phase, ...fluid } = describeFluid(spec);
  return fluid;
}
