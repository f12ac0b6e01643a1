import { FLUID_IDS, type FluidId } from '../../fluids/catalogue';
import { temperatureAt } from '../../fluids/energy';
import { identify } from '../../fluids/identify';
import { type FluidState, isStable, stateAt } from '../../fluids/state';
import { InputError } from '../../physics/errors';
import type { Pipe } from '../pipe';
import type { MethodId, Problem } from '../scenario';

/**
 * Changes from rest in temperature and pressure, and the coefficients of q = −K θ_m and Π = −M u_m along the
 * mass coordinate m, as multiples of their values at rest: K ∝ λρ and M ∝ ηρ.
 */
export type Properties = [temperature: number, pressure: number, conduction: number, friction: number];

/**
 * The real fluid in the pipe's scaled units. A state is its change from rest in specific volume w and energy e:
 *
 *     volume = w/w₀ − 1        energy = (e − e₀ + p₀ (w − w₀))/(cv₀ T₀)
 *
 * Counting the work against p₀ as energy leaves only the change of pressure in the balance, so weak signals keep their digits.
 */
export class Medium {
  readonly id: FluidId;
  readonly pipe: Pipe;
  readonly rest: FluidState;
  /** E = a²/(cv T₀): the scaled energy of a unit of scaled pressure times volume, or of velocity squared. */
  readonly work: number;

  constructor({ scenario, fluid, pipe }: Problem, method: MethodId) {
    const real = identify(scenario.fluid, fluid);
    if (!real) {
      throw new InputError(
        `${method} needs a named fluid, since its properties follow the state, and the given properties are not those of ` +
          `any (${FLUID_IDS.join(', ')}); name one, or use a linear method`,
      );
    }
    this.id = real.id;
    this.pipe = pipe;
    this.rest = stateAt(real.id, real.temperature, real.density);
    this.work = pipe.gamma * pipe.eckert;
  }

  /** In J/kg. */
  specificEnergy(volume: number, energy: number): number {
    const { rest } = this;
    return rest.energy + energy * rest.cv * rest.temperature - (rest.pressure * volume) / rest.density;
  }

  /** From the full equations, or undefined where they hold no single phase, not even a metastable one. */
  exact(volume: number, energy: number, temperatureGuess: number): Properties | undefined {
    const { id, rest, pipe } = this;
    const density = rest.density / (1 + volume);
    const guess = rest.temperature * (1 + temperatureGuess);
    const temperature = temperatureAt(id, density, this.specificEnergy(volume, energy), guess);
    if (temperature === undefined) return undefined;
    const state = stateAt(id, temperature, density);
    // A stretched liquid's pressure may be negative.
    if (!isStable({ ...state, pressure: 1 })) return undefined;
    return [
      (state.temperature - rest.temperature) / rest.temperature,
      (state.pressure - rest.pressure) / pipe.scales.pressure,
      state.conductivity / rest.conductivity / (1 + volume),
      state.viscosity / rest.viscosity / (1 + volume),
    ];
  }
}
