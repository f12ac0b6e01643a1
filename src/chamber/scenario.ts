import { InputError } from '../physics/errors';
import type { Fluid, NamedFluid } from '../physics/fluid';
import { lookUpFluid } from '../scenario/fluid';
import { checkStepCount } from '../scenario/limits';
import { SCHEME_IDS } from '../schemes/schemes';
import { type Chamber, type ChamberExperiment, chamberOf, type Point, signalsOf } from './chamber';

export const CHAMBER_VERSION = 2;

export const CHAMBER_METHOD_IDS = [...SCHEME_IDS, 'exact', 'boukari', 'convection'] as const;
export type ChamberMethodId = (typeof CHAMBER_METHOD_IDS)[number];

export const CHAMBER_LIMITS = { minCells: 4, maxCells: 1024, allCells: 2 ** 19, heaters: 8 } as const;

/** A chamber's scenario file, with its defaults filled in. SI units. */
export interface ChamberScenario extends Omit<ChamberExperiment, 'fluid'> {
  version: typeof CHAMBER_VERSION;
  title: string;
  fluid: Fluid | NamedFluid;
  methods: ChamberMethodId[];
  probes: Point[];
}

/** A scenario that is ready to solve: its fluid looked up, its limits checked, its numbers scaled. */
export interface ChamberProblem {
  scenario: ChamberScenario;
  fluid: Fluid;
  chamber: Chamber;
}

/** The number of rows that makes the cells most nearly square. */
export function squareRows(cells: number, { width, height }: { width: number; height: number }): number {
  return Math.max(CHAMBER_LIMITS.minCells, Math.round((cells * height) / width));
}

/** For a scenario that is only being tried, and so is not held to the limits. */
export function uncheckedProblem(scenario: ChamberScenario, fluid: Fluid): ChamberProblem {
  return { scenario, fluid, chamber: chamberOf({ ...scenario, fluid }) };
}

export function chamberProblemOf(scenario: ChamberScenario, fluid: Fluid): ChamberProblem {
  const chamber = chamberOf({ ...scenario, fluid });
  const { gamma, kappa, peclet, mu, gravity, height, scales, wires } = chamber;
  const derived = [
    ...[gamma, kappa, peclet, mu, gravity, height, 1 / height],
    ...signalsOf(chamber).map(({ peak }) => peak),
    ...wires.map(({ radius }) => 1 / radius),
    ...Object.values(scales),
  ];
  if (!derived.every(Number.isFinite)) {
    throw new InputError(
      'the fluid, size, walls and wires give numbers too large to compute with; check their units',
    );
  }
  checkStepCount(chamber, scenario.duration, 'duration');
  return { scenario, fluid, chamber };
}

export async function prepareChamber(scenario: ChamberScenario): Promise<ChamberProblem> {
  return chamberProblemOf(scenario, await lookUpFluid(scenario.fluid));
}
