import { fluidGroups, type FluidGroups } from '../../physics/fluid';
import { reynoldsNumber } from '../../physics/scaling';
import type { Boundary } from '../../physics/walls';
import { type Chamber, SIDES, signalsOf } from '../chamber';
import type { ChamberProblem } from '../scenario';
import { adiabaticGradient, facingThermostats } from './buoyancy/thermostats';
import { axisOf, extentOf, heldSides, isPeriodic } from './sources';

/** The numbers that characterise an experiment in the chamber, formed with its width. Times are in s. */
export interface ChamberGroups extends FluidGroups {
  peclet: number;
  reynolds: number;
  acousticTime: number;
  conductionTime: number;
  viscousTime: number;
  /** The mean warming at which the run is aimed, in K. Null where only a run can tell it. */
  finalRise: number | null;
  /** g β T/cp, in K/m: how much a parcel cools as it rises. */
  adiabaticGradient: number;
  /** g β ΔT H³/(ν α) between two facing temperature walls, H apart. Null without such a pair. */
  rayleigh: number | null;
}

const lastValue = (wall: Boundary): number => wall.piece(Number.MAX_VALUE).level;

/**
 * The scaled mean warming: from the heat of a pulse or table in full, and from that of a source which never stops up to
 * the end of the run. With temperature walls it is the mean of the steady state without flow, where that is plain.
 */
export function finalRise(chamber: Chamber): number | null {
  const { walls, wires, duration, height } = chamber;
  const held = heldSides(chamber);
  if (held.length === 0) {
    const heat = (signal: Boundary): number =>
      signal.integral(signal.quietFrom < Infinity ? signal.quietFrom : duration);
    return [
      ...SIDES.map((side) => heat(walls[side]) / extentOf(chamber, axisOf(side))),
      ...wires.map(({ signal }) => heat(signal) / height),
    ].reduce((sum, part) => sum + part);
  }
  const isFed = signalsOf(chamber).some(
    (signal) => signal.holds === 'flux' && signal.quietFrom === Infinity && !isPeriodic(signal),
  );
  const rises = held.map((side) => lastValue(walls[side]));
  const isPlain = new Set(rises).size === 1 || new Set(held.map(axisOf)).size === 1;
  return isPlain && !isFed ? rises.reduce((sum, rise) => sum + rise) / rises.length : null;
}

export function chamberGroupsOf(problem: ChamberProblem): ChamberGroups {
  const { fluid, chamber } = problem;
  const { time, length, temperature } = chamber.scales;
  const reynolds = reynoldsNumber(fluid, length);
  const rise = finalRise(chamber);
  return {
    ...fluidGroups(fluid),
    peclet: chamber.peclet,
    reynolds,
    acousticTime: time,
    conductionTime: chamber.peclet * time,
    viscousTime: reynolds * time,
    finalRise: rise && rise * temperature,
    adiabaticGradient: adiabaticGradient(problem),
    rayleigh: facingThermostats(problem)?.rayleigh ?? null,
  };
}
