import { fluidGroups } from '../../../physics/fluid';
import { type Side, SIDES } from '../../chamber';
import type { ChamberProblem } from '../../scenario';
import { heldSides, sourcesOf } from '../sources';
import { criticalRayleigh } from './onset';

/** Two temperature walls that face each other, once they have reached their temperatures. */
export interface Thermostats {
  warm: Side;
  cold: Side;
  /** ΔT in K, and H in m. */
  gap: number;
  distance: number;
  /** g |β| ΔT H³/(ν α) */
  rayleigh: number;
  /** Where the lighter fluid lies: beside the heavier, above it and so at rest, or below it. */
  lighter: 'beside' | 'above' | 'below';
  /** The other two walls are insulated, and no wire heats. */
  areAlone: boolean;
}

/** g β T/cp, in K/m: how much a parcel cools as it rises. */
export function adiabaticGradient({ scenario, fluid }: ChamberProblem): number {
  return (scenario.chamber.gravity * fluid.expansion * fluid.temperature) / fluid.cp;
}

/** Of two such pairs, the one with the greater Rayleigh number counts. */
export function facingThermostats({ scenario, fluid, chamber }: ChamberProblem): Thermostats | undefined {
  const { width, height, gravity } = scenario.chamber;
  const diffusion = (fluid.viscosity / fluid.density) * fluidGroups(fluid).diffusivity;
  const candidates = [
    ['bottom', 'top', height],
    ['left', 'right', width],
  ] as const;
  const pairs = candidates.flatMap(([first, second, distance]): Thermostats[] => {
    const [one, other] = [scenario.chamber[first], scenario.chamber[second]];
    if (one.kind !== 'temperature' || other.kind !== 'temperature') return [];
    const excess = one.rise - other.rise;
    const buoyancy = gravity * Math.abs(fluid.expansion * excess) * distance ** 3;
    return [
      {
        warm: excess >= 0 ? first : second,
        cold: excess >= 0 ? second : first,
        gap: Math.abs(excess),
        distance,
        rayleigh: buoyancy && buoyancy / diffusion,
        lighter: first === 'left' ? 'beside' : fluid.expansion * excess > 0 ? 'below' : 'above',
        areAlone:
          heldSides(chamber).length === 2 &&
          sourcesOf(chamber).every(({ signal }) => signal.holds === 'temperature'),
      },
    ];
  });
  return pairs.sort((a, b) => b.gap * b.distance ** 3 - a.gap * a.distance ** 3).at(0);
}

/** The share of the thermostats' gap that a parcel loses by rising through the chamber: a_g H/ΔT. */
export function adiabaticShare(problem: ChamberProblem, { gap }: Thermostats): number {
  return (Math.abs(adiabaticGradient(problem)) * problem.scenario.chamber.height) / gap;
}

/** How a layer heated from below stands to the onset of convection. */
export interface Onset {
  /** Rayleigh's limit for this shape and these walls. */
  critical: number;
  /** The Rayleigh number at the onset. It is higher by the adiabatic gradient, since only Ra (1 − a_g H/ΔT) drives the flow. */
  threshold: number;
  /** Ra (1 − a_g H/ΔT) over `critical`. Above 1 the layer turns over. */
  drive: number;
}

export function onsetOf(problem: ChamberProblem, pair: Thermostats): Onset {
  const { height, slip, walls } = problem.chamber;
  const heldSides = SIDES.slice(0, 2).filter((side) => walls[side].holds === 'temperature').length;
  const critical = criticalRayleigh({ aspect: 1 / height, slip, heldSides });
  const lost = pair.rayleigh * adiabaticShare(problem, pair);
  return { critical, threshold: critical + lost, drive: (pair.rayleigh - lost) / critical };
}
