import type { Field } from '../physics/fields';
import type { Fluid } from '../physics/fluid';
import { type Scales, scalesOf } from '../physics/scaling';
import { FIELD_NAMES, type Measure, siUnit, type UnitChoice } from './units';

/** Any apparatus's problem. */
type Setting = { fluid: Fluid };

export function restValue({ fluid }: Setting, field: Field): number {
  return field === 'velocity' || field === 'heatFlux' ? 0 : fluid[field];
}

/** The paper's scale for a field. Without a critical point, the initial state stands in for it. */
function paperScale({ fluid }: Setting, field: Field): { factor: number; name: string } {
  const {
    criticalTemperature: T = fluid.temperature,
    criticalDensity: rho = fluid.density,
    soundSpeed: a,
  } = fluid;
  const [TName, rhoName] = [fluid.criticalTemperature ? 'Tc' : 'T₀', fluid.criticalDensity ? 'ρc' : 'ρ₀'];
  return {
    temperature: { factor: T, name: TName },
    density: { factor: rho, name: rhoName },
    pressure: { factor: rho * a * a, name: `(${rhoName} a²)` },
    velocity: { factor: a, name: 'a' },
    heatFlux: { factor: (scalesOf(fluid, 1).heatFlux * T) / fluid.temperature, name: `(ρ₀ cv ${TName} a)` },
  }[field];
}

/** For a field's changes from rest in SI units, of about this size. */
export function fieldMeasure(
  problem: Setting,
  field: Field,
  size: number,
  { units, absolute }: UnitChoice,
): Measure {
  const { symbol, unit } = FIELD_NAMES[field];
  const rest = restValue(problem, field);
  const offset = absolute ? rest : 0;
  const label = offset === rest ? symbol : `Δ${symbol}`;
  if (units === 'si') return { label, unit: { ...siUnit(offset || size, unit), offset } };
  const { factor, name } = paperScale(problem, field);
  return { label: `${label}/${name}`, unit: { symbol: '', factor, offset } };
}

/** For times in s, up to `size`. */
export function timeMeasure(scales: Scales, size: number, { units }: UnitChoice): Measure {
  if (units === 'si') return { label: 'Time', unit: siUnit(size, 's') };
  return { label: 'Time t/(X/a)', unit: { symbol: '', factor: scales.time, offset: 0 } };
}
