import { type Fluid, fluidGroups, type FluidGroups } from '../physics/fluid';
import { reynoldsNumber } from '../physics/scaling';
import type { Pipe } from './pipe';

/** The numbers that characterise an experiment. Times are in s. */
export interface Groups extends FluidGroups {
  peclet: number;
  reynolds: number;
  acousticTime: number;
  conductionTime: number;
  viscousTime: number;
  /** See `finalRise`; in K. */
  finalRise: number;
}

/**
 * The scaled mean warming at which the run is aimed: the heat of a pulse or table in full, that of a wall which never
 * stops up to the end of the run. With a temperature wall it is the mean of the steady state.
 */
export function finalRise({ front, rear, duration, kappa }: Pipe): number {
  const held = [front, rear].filter((wall) => wall.holds === 'temperature');
  const fed = [front, rear].filter((wall) => wall.holds === 'flux');
  if (held.length === 0) {
    return fed.reduce(
      (sum, wall) => sum + wall.integral(wall.quietFrom < Infinity ? wall.quietFrom : duration),
      0,
    );
  }
  const walls = held.reduce((sum, wall) => sum + wall.piece(Number.MAX_VALUE).level, 0) / held.length;
  const steadyFlux = fed.length && fed[0].quietFrom === Infinity ? fed[0].piece(0).level : 0;
  return walls + steadyFlux / (2 * kappa);
}

export function groupsOf(fluid: Fluid, pipe: Pipe): Groups {
  const { time, length, temperature } = pipe.scales;
  const reynolds = reynoldsNumber(fluid, length);
  return {
    ...fluidGroups(fluid),
    peclet: pipe.peclet,
    reynolds,
    acousticTime: time,
    conductionTime: pipe.peclet * time,
    viscousTime: reynolds * time,
    finalRise: finalRise(pipe) * temperature,
  };
}
