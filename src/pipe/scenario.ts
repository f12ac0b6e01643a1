import { InputError } from '../physics/errors';
import { type Fluid, isNamed, type NamedFluid } from '../physics/fluid';
import { formatNumber, formatQuantity } from '../physics/format';
import { type Experiment, type Pipe, pipeOf } from './pipe';

export const FORMAT_VERSION = 1;

export const METHOD_IDS = [
  'splitting',
  'symmetric',
  'rk4',
  'boukari',
  'exact',
  'nonlinear',
  'boukari-nonlinear',
] as const;
export type MethodId = (typeof METHOD_IDS)[number];

export const LIMITS = {
  minCells: 4,
  maxCells: 20_000,
  steps: 1e13,
  probes: 16,
  fileBytes: 50e6,
  linkBytes: 1e6,
} as const;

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

/** Refuses a time (s) that lies beyond the limit on steps. */
export function checkStepCount(pipe: Pipe, time: number, name: string): void {
  const step = pipe.step * pipe.scales.time;
  if (time / step <= LIMITS.steps) return;
  throw new InputError(
    `${name} is ${formatQuantity(time, 's')}, which takes ${formatNumber(time / step)} steps; the limit is 1e13 steps, ` +
      `so use at most ${formatQuantity(step * LIMITS.steps, 's')}, fewer cells or a larger Courant number`,
  );
}

/** The equations of state are fetched only when a scenario names a fluid. */
export async function prepare(scenario: Scenario): Promise<Problem> {
  const { fluid } = scenario;
  if (!isNamed(fluid)) return problemOf(scenario, fluid);
  const { resolveFluid } = await import('../fluids/resolve');
  return problemOf(scenario, resolveFluid(fluid));
}
