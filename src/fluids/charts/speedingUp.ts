import { type Fluid, fluidGroups, pistonTime } from '../../physics/fluid';
import { CATALOGUE, type FluidId } from '../catalogue';
import { stateAt } from '../state';

/** How long heat takes to cross a pipe, in s. */
export interface HeatingTimes {
  /** X²/α */
  diffusion: number;
  /** X²/(α (γ − 1)²) */
  piston: number;
  /** X/a: nothing arrives sooner. */
  acoustic: number;
}

export function heatingTimes(fluid: Fluid, length: number): HeatingTimes {
  return {
    diffusion: length ** 2 / fluidGroups(fluid).diffusivity,
    piston: pistonTime(fluid, length),
    acoustic: length / fluid.soundSpeed,
  };
}

/** The times along the critical isochore, at a `distance` of 1 mK to 100 K above the critical temperature. */
export function criticalIsochore(id: FluidId, length: number): (HeatingTimes & { distance: number })[] {
  const { criticalTemperature, criticalDensity } = CATALOGUE[id];
  return Array.from({ length: 101 }, (_, i) => {
    const distance = 10 ** (i / 20 - 3);
    return {
      distance,
      ...heatingTimes(stateAt(id, criticalTemperature + distance, criticalDensity), length),
    };
  });
}
