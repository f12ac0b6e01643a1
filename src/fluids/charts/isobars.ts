import { type Fluid, fluidGroups } from '../../physics/fluid';
import { CATALOGUE, type FluidId } from '../catalogue';
import { densityAt } from '../density';
import { saturationAtPressure } from '../saturation';
import { stateAt } from '../state';

/** p/pc, as in the figures of Takács et al. */
const REDUCED_PRESSURES = [0.8, 1.05, 1.2, 1.35, 1.5];
/** T/Tc */
const [COLDEST, HOTTEST] = [0.85, 1.25];
const STRETCHES = 24;
/** A stretch is halved until a straight line misses the logarithm of every property by less than this. */
const TOLERANCE = 1e-3;
const MOST_HALVINGS = 10;

export type Property =
  'density' | 'cp' | 'expansion' | 'compressibility' | 'viscosity' | 'conductivity' | 'diffusivity';
export type Properties = Record<'temperature' | Property, number>;

export interface Isobar {
  reducedPressure: number;
  /** One for each phase: the liquid ends and the vapour starts at the boiling temperature. */
  branches: Properties[][];
}

/** The charted properties in SI units. The isothermal compressibility is γ/(ρ a²). */
export function propertiesOf(fluid: Fluid): Properties {
  const { temperature, density, cp, expansion, viscosity, conductivity, soundSpeed } = fluid;
  const { gamma, diffusivity } = fluidGroups(fluid);
  const compressibility = gamma / (density * soundSpeed ** 2);
  return { temperature, density, cp, expansion, compressibility, viscosity, conductivity, diffusivity };
}

export function* isobars(id: FluidId): Generator<void, Isobar[]> {
  const { criticalTemperature, criticalPressure } = CATALOGUE[id];
  const all: Isobar[] = [];
  for (const reducedPressure of REDUCED_PRESSURES) {
    const pressure = reducedPressure * criticalPressure;
    const at = (temperature: number, density = densityAt(id, temperature, pressure)): Properties =>
      propertiesOf(stateAt(id, temperature, density));
    const refine = (from: Properties, to: Properties, halvings: number): Properties[] => {
      const middle = at((from.temperature + to.temperature) / 2);
      const isBent = (Object.keys(middle) as Property[]).some(
        (key) => Math.abs(Math.log(middle[key] ** 2 / (from[key] * to[key]))) > 2 * TOLERANCE,
      );
      return isBent && halvings < MOST_HALVINGS
        ? [...refine(from, middle, halvings + 1), ...refine(middle, to, halvings + 1)]
        : [middle, to];
    };
    const [cold, hot] = [at(COLDEST * criticalTemperature), at(HOTTEST * criticalTemperature)];
    const boiling = saturationAtPressure(id, pressure);
    const ends = boiling
      ? [
          [cold, at(boiling.temperature, boiling.liquidDensity)],
          [at(boiling.temperature, boiling.vapourDensity), hot],
        ]
      : [[cold, hot]];
    const branches: Properties[][] = [];
    for (const [first, last] of ends) {
      const branch = [first];
      const step = (last.temperature - first.temperature) / STRETCHES;
      for (let i = 1; i <= STRETCHES; i++) {
        branch.push(...refine(branch.at(-1)!, i === STRETCHES ? last : at(first.temperature + i * step), 0));
        yield;
      }
      branches.push(branch);
    }
    all.push({ reducedPressure, branches });
  }
  return all;
}
