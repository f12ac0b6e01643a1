import { CATALOGUE, findFluid, FLUID_IDS, type FluidId } from '../fluids/catalogue';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { boundaryOf, type Wall } from '../physics/walls';
import type { Problem, Scenario } from './scenario';

/** The same wall in scaled units, on a pipe `factor` times as long. */
function stretchWall(wall: Wall, factor: number): Wall {
  switch (wall.kind) {
    case 'pulse':
      return { ...wall, heat: wall.heat * factor, duration: wall.duration * factor };
    case 'sine':
      return { ...wall, frequency: wall.frequency / factor };
    case 'table':
      return { ...wall, times: wall.times.map((time) => time * factor) };
    case 'temperature':
      return { ...wall, riseTime: wall.riseTime * factor };
    default:
      return wall;
  }
}

/** Changes the length to reach a Péclet number, and keeps the scaled pulse, heat and duration. */
export function withPeclet({ scenario, pipe }: Problem, peclet: number): Scenario {
  const factor = peclet / pipe.peclet;
  const { length, duration, front, rear } = scenario;
  return {
    ...scenario,
    length: length * factor,
    duration: duration * factor,
    front: stretchWall(front, factor),
    rear: stretchWall(rear, factor),
  };
}

function scaleWall(wall: Wall, factor: number): Wall {
  // Rounding to 12 digits keeps 3 × 0.1 from showing as 0.30000000000000004.
  const scaled = (value: number): number => Number((value * factor).toPrecision(12));
  switch (wall.kind) {
    case 'insulated':
      return wall;
    case 'pulse':
      return { ...wall, heat: scaled(wall.heat) };
    case 'constant':
      return { ...wall, flux: scaled(wall.flux) };
    case 'sine':
      return { ...wall, amplitude: scaled(wall.amplitude) };
    case 'table':
      return { ...wall, flux: wall.flux.map((flux) => flux * factor) };
    case 'temperature':
      return { ...wall, rise: scaled(wall.rise) };
  }
}

/** Both walls, heating or cooling `factor` times as strongly. */
export function scaleHeating({ front, rear }: Scenario, factor: number): Pick<Scenario, 'front' | 'rear'> {
  return { front: scaleWall(front, factor), rear: scaleWall(rear, factor) };
}

const rounded = (value: number): number => Number(value.toPrecision(2));

/** A wall of another kind, sized to warm the fluid about as much as the present heating does. */
export function wallOfKind({ scenario, pipe }: Problem, end: 'front' | 'rear', kind: Wall['kind']): Wall {
  const { duration } = scenario;
  const capacity = (pipe.scales.heatFlux * pipe.scales.time) / pipe.scales.temperature;
  const model = [scenario[end], scenario.front].map((wall) => boundaryOf(wall)).find(({ peak }) => peak > 0);
  const given =
    model?.holds === 'flux'
      ? (model.peak * Math.min(duration, model.quietFrom)) / 2
      : capacity * (model?.peak ?? 0.01);
  const heat = rounded(given);
  const flux = rounded(given / duration);
  switch (kind) {
    case 'insulated':
      return { kind };
    case 'pulse':
      return { kind, heat, duration: rounded(duration / 2) };
    case 'constant':
      return { kind, flux };
    case 'sine':
      return { kind, amplitude: 2 * flux, frequency: rounded(4 / duration) };
    case 'table':
      return {
        kind,
        times: [0, 0.1, 0.5, 0.6].map((share) => rounded(share * duration)),
        flux: [0, 2 * flux, 2 * flux, 0],
      };
    case 'temperature':
      return {
        kind,
        rise: end === 'rear' ? 0 : rounded(given / capacity),
        riseTime: rounded(duration / 100),
      };
  }
}

/** The real fluid that a scenario names, or whose critical point its explicit fluid has. */
export function substanceOf(fluid: Fluid | NamedFluid): FluidId | undefined {
  if (isNamed(fluid)) return findFluid(fluid.name);
  return FLUID_IDS.find(
    (id) => Math.abs(CATALOGUE[id].criticalTemperature - (fluid.criticalTemperature ?? 0)) < 0.01,
  );
}

/** A real fluid in the present state, or for another substance in the state that corresponds to it. */
export function namedFluidLike({ scenario, fluid }: Problem, id: FluidId): NamedFluid {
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

/** A round Courant number just inside a limit. */
export function safeCourant(limit: number): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.min(limit, 0.99))) - 1);
  return Number((Math.floor((0.9995 * limit) / unit) * unit).toPrecision(3));
}
