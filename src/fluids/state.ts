import type { Fluid } from '../physics/fluid';
import { assumedBulkViscosityRatio, CATALOGUE, type FluidId } from './catalogue';
import { helmholtz } from './helmholtz';
import { SUBSTANCES } from './substances';

const BOLTZMANN = 1.380649e-23;

/** What the equation of state alone gives, in SI units and per kilogram. */
export interface Thermodynamics extends Pick<
  Fluid,
  'temperature' | 'density' | 'pressure' | 'cp' | 'soundSpeed' | 'expansion'
> {
  /** Internal energy, J/kg. */
  energy: number;
  /** J/(kg K) */
  entropy: number;
  /** J/(kg K) */
  cv: number;
  /** Isothermal, 1/Pa. */
  compressibility: number;
  /** ∂p/∂ρ at constant T. */
  pressureByDensity: number;
  /** ∂p/∂T at constant ρ. */
  pressureByTemperature: number;
}

/** Every property of one state, with the assumed bulk viscosity. */
export type FluidState = Thermodynamics & Required<Fluid>;

/** One homogeneous phase at a temperature (K) and density (kg/m³). It checks neither range nor saturation. */
export function thermodynamicsAt(id: FluidId, temperature: number, density: number): Thermodynamics {
  const { equation } = SUBSTANCES[id];
  const R = equation.gasConstant;
  const { a00, a10, a01, a20, a11, a02 } = helmholtz(
    equation,
    density / equation.density,
    equation.temperature / temperature,
  );
  const pressureByDensity = R * temperature * (2 * a10 + a20);
  const pressureByTemperature = density * R * (a10 - a11);
  const cv = -R * a02;
  const work = temperature * (pressureByTemperature / density) ** 2;
  return {
    temperature,
    density,
    pressure: density * R * temperature * a10,
    energy: R * temperature * a01,
    entropy: R * (a01 - a00),
    cv,
    cp: cv + work / pressureByDensity,
    soundSpeed: Math.sqrt(pressureByDensity + work / cv),
    expansion: pressureByTemperature / (density * pressureByDensity),
    compressibility: 1 / (density * pressureByDensity),
    pressureByDensity,
    pressureByTemperature,
  };
}

/** ξ = ξ₀ (χ/Γ)^(ν/γ), in m, where χ is the part of the reduced compressibility that the critical point adds. */
function correlationLength(id: FluidId, { temperature, density, pressureByDensity }: Thermodynamics): number {
  const { criticalPressure, criticalDensity } = CATALOGUE[id];
  const { length, susceptibility, exponent, referenceTemperature } = SUBSTANCES[id].critical;
  const far = thermodynamicsAt(id, referenceTemperature, density).pressureByDensity;
  const chi =
    ((criticalPressure * density) / criticalDensity ** 2) *
    (1 / pressureByDensity - referenceTemperature / temperature / far);
  return chi > 0 ? length * (chi / susceptibility) ** exponent : 0;
}

/** Δλ = ρ cp R₀ k T/(6π η ξ) · (Ω − Ω₀): the simplified crossover of Olchowy and Sengers. */
function criticalConductivity(id: FluidId, state: Thermodynamics, viscosity: number, xi: number): number {
  const { amplitude, cutoff } = SUBSTANCES[id].critical;
  const { temperature, density, cp, cv } = state;
  const y = cutoff * xi;
  if (y < 1e-7) return 0;
  const delta = density / CATALOGUE[id].criticalDensity;
  const crossover =
    (1 - cv / cp) * Math.atan(y) + (y * cv) / cp + Math.expm1(-1 / (1 / y + (y / delta) ** 2 / 3));
  return (
    (density * cp * amplitude * BOLTZMANN * temperature * crossover) / (3 * Math.PI ** 2 * viscosity * xi)
  );
}

/** `thermodynamicsAt` with the transport properties. */
export function stateAt(id: FluidId, temperature: number, density: number): FluidState {
  const substance = SUBSTANCES[id];
  const state = thermodynamicsAt(id, temperature, density);
  const xi = correlationLength(id, state);
  const viscosity = substance.viscosity(state, xi);
  const { equation } = substance;
  const background = substance.backgroundConductivity(
    density / equation.density,
    equation.temperature / temperature,
  );
  return Object.assign(state, {
    viscosity,
    conductivity: background + criticalConductivity(id, state, viscosity, xi),
    bulkViscosityRatio: assumedBulkViscosityRatio(id, density),
    criticalTemperature: CATALOGUE[id].criticalTemperature,
    criticalDensity: CATALOGUE[id].criticalDensity,
  });
}

/** Whether a fluid can rest in this state: what must be positive is, and all is finite. */
export function isStable(state: FluidState): boolean {
  const { pressure, compressibility, cv, cp, soundSpeed, viscosity, conductivity } = state;
  return [pressure, compressibility, cv, cp, soundSpeed, viscosity, conductivity].every(
    (value) => value > 0 && value < Infinity,
  );
}
