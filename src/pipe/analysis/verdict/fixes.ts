import { resolveFluid } from '../../../fluids/resolve';
import { formatNumber } from '../../../physics/format';
import { LINEAR_RANGE } from '../../../physics/wallLayer';
import { LIMITS } from '../../../scenario/limits';
import { safeCourant } from '../../../schemes/courant';
import { SCHEME_IDS, SCHEMES } from '../../../schemes/schemes';
import { gentlerHeating, roundedUp } from '../../../verdict/fixes';
import { awayFromSaturation, type Excursion } from '../../../verdict/stateRange';
import { ERROR_LIMIT, type Fix as FixOf } from '../../../verdict/verdict';
import { scaleHeating } from '../../edits';
import { METHODS, type Starts } from '../../methods/methods';
import { type MethodId, type Problem, problemOf, type Scenario } from '../../scenario';
import { courantLimit } from '../stability';
import { regrid } from '../trial';
import { cellsForLayer, cellsForPulse, largestExcess } from '../validity';
import { CELL_STEPS_PER_SECOND, measureMethod } from './methodError';
import type { ModelFindings } from './modelError';

export type Fix = FixOf<Scenario>;

/** Beyond this many cells, a finer grid is no cure to offer in passing. */
const MOST_CELLS_FOR_LAYER = 2000;

export function switchTo({ scenario }: Problem, method: MethodId): Fix {
  return {
    label: `Use ${METHODS[method].label}`,
    changes: { methods: [...new Set([method, ...scenario.methods])] },
  };
}

/** A grid of this many cells on which `method` and the scenario's own are stable. */
function stableGrid({ scenario, pipe }: Problem, method: MethodId, cells: number): Scenario['grid'] {
  const schemes = SCHEME_IDS.filter((id) => id === method || scenario.methods.includes(id));
  const limit = Math.min(...schemes.map((id) => courantLimit(SCHEMES[id], regrid(pipe, cells, 1))));
  const { courant } = scenario.grid;
  return { cells, courant: courant <= limit ? courant : safeCourant(limit) };
}

export function stableStep(problem: Problem, method: MethodId): Fix {
  const grid = stableGrid(problem, method, problem.pipe.cells);
  return { label: `Use ${formatNumber(grid.courant)}`, changes: { grid } };
}

/** At least `cells`, rounded up to two digits. */
function moreCells(problem: Problem, method: MethodId, cells: number): Fix | undefined {
  const count = roundedUp(cells);
  if (count > LIMITS.maxCells) return undefined;
  const grid = stableGrid(problem, method, count);
  if ((problem.pipe.duration * count) / grid.courant > LIMITS.steps) return undefined;
  return { label: `Use ${count.toLocaleString('en')} cells`, changes: { grid } };
}

function gentler(scenario: Scenario, allowed: number): Fix {
  return gentlerHeating(allowed, (share) => scaleHeating(scenario, share));
}

export function resolvePulse(problem: Problem, method: MethodId): Fix {
  return moreCells(problem, method, cellsForPulse(problem.pipe)) ?? switchTo(problem, 'exact');
}

/** Whether sound is negligible, and the real fluid was seen to run to the end without it. */
function suitsGradedGrid({ method, stop }: ModelFindings): boolean {
  return method === 'boukari-nonlinear' && !stop;
}

export function resolveLayer(problem: Problem, method: MethodId, model: ModelFindings): Fix | undefined {
  if (suitsGradedGrid(model)) return switchTo(problem, 'boukari-nonlinear');
  const cells = cellsForLayer(problem.pipe);
  return cells <= MOST_CELLS_FOR_LAYER ? moreCells(problem, method, cells) : undefined;
}

/** The real fluid on a grid that resolves the wall, or where sound rules that out, heating that the linear model can take. */
export function leaveLinearModel(problem: Problem, model: ModelFindings): Fix {
  const { scenario, pipe } = problem;
  if (suitsGradedGrid(model)) return switchTo(problem, 'boukari-nonlinear');
  return gentler(scenario, LINEAR_RANGE / Math.abs(pipe.B * largestExcess(pipe)));
}

/** Gentler heating; and where next to none would do, a pressure further from saturation as well. */
export function* stayInRange(
  starts: Starts,
  problem: Problem,
  method: MethodId,
  { allowed, fault }: Excursion,
): Generator<void, () => Fix> {
  const { scenario } = problem;
  const retreat = awayFromSaturation(problem, { allowed, fault });
  if (!retreat) return () => gentler(scenario, allowed);
  const { label, fluid: moved } = retreat;
  const away = problemOf({ ...scenario, fluid: moved }, resolveFluid(moved));
  const grid = stableGrid(away, method, scenario.grid.cells);
  const { excursion } = yield* measureMethod(
    starts,
    problemOf({ ...away.scenario, grid }, away.fluid),
    method,
  );
  return () => ({
    label: `${label}${excursion ? ' and heat gently' : ''}`,
    changes: { fluid: moved, grid, ...(excursion && gentler(scenario, excursion.allowed).changes) },
  });
}

/** For a nonlinear method, the first remedy that is measured to work. The exact linear solution is the last resort. */
export function* refineNonlinear(
  starts: Starts,
  problem: Problem,
  method: MethodId,
  model: ModelFindings,
): Generator<void, Fix> {
  const { scenario, fluid, pipe } = problem;
  const isAffordable = (factor: number): boolean =>
    (4 * factor ** 2 * pipe.cells * pipe.duration) / pipe.step < 4 * CELL_STEPS_PER_SECOND;
  const factors = METHODS[method].acoustic ? [4, 16].filter(isAffordable) : [4];
  const candidates = [
    model.method && model.method !== method && switchTo(problem, model.method),
    ...factors.map((factor) => moreCells(problem, method, factor * pipe.cells)),
  ];
  for (const fix of candidates) {
    if (!fix) continue;
    const fixed = problemOf({ ...scenario, ...fix.changes }, fluid);
    const { error } = yield* measureMethod(starts, fixed, fix.changes.methods?.[0] ?? method);
    if (typeof error === 'number' && error <= ERROR_LIMIT) return fix;
  }
  return switchTo(problem, 'exact');
}
