import type { Field } from '../physics/fields';
import { prefixed } from '../physics/format';
import { FIELD_NAMES, type Measure, siUnit, type UnitChoice } from '../scenario/units';
import type { Problem } from './scenario';

export function restValue({ fluid }: Problem, field: Field): number {
  return field === 'velocity' || field === 'heatFlux' ? 0 : fluid[field];
}

/** The paper's scale for a field. Without a critical point, the initial state stands in for it. */
function paperScale({ fluid, pipe }: Problem, field: Field): { factor: number; name: string } {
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
    heatFlux: { factor: (pipe.scales.heatFlux * T) / fluid.temperature, name: `(ρ₀ cv ${TName} a)` },
  }[field];
}

/** For a field's changes from rest in SI units, of about this size. */
export function fieldMeasure(
  problem: Problem,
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
export function timeMeasure({ pipe }: Problem, size: number, { units }: UnitChoice): Measure {
  if (units === 'si') return { label: 'Time', unit: siUnit(size, 's') };
  return { label: 'Time t/(X/a)', unit: { symbol: '', factor: pipe.scales.time, offset: 0 } };
}

/** For positions from 0 to 1. */
export function positionMeasure({ scenario }: Problem, { units }: UnitChoice): Measure {
  if (units === 'paper') return { label: 'Position x/X', unit: { symbol: '', factor: 1, offset: 0 } };
  const { symbol, factor } = prefixed(scenario.length, 'm');
  return { label: 'Position', unit: { symbol, factor: factor / scenario.length, offset: 0, prefix: factor } };
}
