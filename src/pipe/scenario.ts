import { InputError } from '../physics/errors';
import type { Fluid, NamedFluid } from '../physics/fluid';
import { lookUpFluid } from '../scenario/fluid';
import { checkStepCount } from '../scenario/limits';
import { SCHEME_IDS } from '../schemes/schemes';
import { type Experiment, type Pipe, pipeOf } from './pipe';

export const FORMAT_VERSION = 1;

export const METHOD_IDS = [...SCHEME_IDS, 'boukari', 'exact', 'nonlinear', 'boukari-nonlinear'] as const;
export type MethodId = (typeof METHOD_IDS)[number];

/** The scenario file, with its defaults filled in. SI units. */
export interface Scenario extends Omit<Experiment, 'fluid'> {
  version: typeof FORMAT_VERSION;
  title: string;
  fluid: Fluid | NamedFluid;
  methods: MethodId[];
  /** Positions from 0 (the first cell) to 1 (the last). */
  probes: number[];
}

/** A scenario that is ready to solve: its fluid looked up, its limits checked, its numbers scaled. */
export interface Problem {
  scenario: Scenario;
  fluid: Fluid;
  pipe: Pipe;
}

export function problemOf(scenario: Scenario, fluid: Fluid): Problem {
  const pipe = pipeOf({ ...scenario, fluid });
  const derived = [pipe.gamma, pipe.kappa, pipe.peclet, pipe.mu, pipe.front.peak, pipe.rear.peak];
  if (![...derived, ...Object.values(pipe.scales)].every(Number.isFinite)) {
    throw new InputError(
      'the fluid, length and walls give numbers too large to compute with; check their units',
    );
  }
  checkStepCount(pipe, scenario.duration, 'duration');
  return { scenario, fluid, pipe };
}

export async function prepare(scenario: Scenario): Promise<Problem> {
  return problemOf(scenario, await lookUpFluid(scenario.fluid));
}
