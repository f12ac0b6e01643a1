import { formatNumber } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';
import { safeCourant } from '../../schemes/courant';
import { SCHEME_IDS } from '../../schemes/schemes';
import { gentlerHeating, roundedUp } from '../../verdict/fixes';
import { hasModes } from '../chamber';
import { scaleHeating } from '../edits';
import { chamberCourantLimit } from '../methods/stability';
import {
  CHAMBER_LIMITS,
  type ChamberMethodId,
  type ChamberProblem,
  type ChamberScenario,
  uncheckedProblem,
} from '../scenario';
import type { ChamberFix } from './advice';

type Grid = ChamberScenario['grid'];

/** A grid is no cure to offer in passing if it takes more steps of single cells than this, which is about a minute. */
const MOST_CELL_STEPS = 5e9;

/** The same problem on another grid, which is not held to a scenario's limits. */
export function onGrid({ scenario, fluid }: ChamberProblem, grid: Grid): ChamberProblem {
  return uncheckedProblem({ ...scenario, grid }, fluid);
}

export function cellSteps({ chamber: { cells, rows, duration, step } }: ChamberProblem): number {
  return (cells * rows * duration) / step;
}

/** The largest Courant number at which all these methods are stable: Infinity if none of them is bound by one. */
export function commonLimit({ chamber }: ChamberProblem, methods: ChamberMethodId[]): number {
  const schemes = SCHEME_IDS.filter((id) => methods.includes(id));
  return Math.min(...schemes.map((id) => chamberCourantLimit(id, chamber)));
}

/** This grid, with a Courant number at which `methods` and the scenario's own are stable. */
export function stableGrid(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
  grid = problem.scenario.grid,
): Grid {
  const limit = commonLimit(onGrid(problem, grid), [...methods, ...problem.scenario.methods]);
  return grid.courant <= limit ? grid : { ...grid, courant: safeCourant(limit) };
}

function takesTooManySteps({ chamber }: ChamberProblem): boolean {
  return chamber.duration / chamber.step > LIMITS.steps;
}

export function stableStep(problem: ChamberProblem, methods: ChamberMethodId[]): ChamberFix | undefined {
  const grid = stableGrid(problem, methods);
  if (takesTooManySteps(onGrid(problem, grid))) return undefined;
  return { label: `Use ${formatNumber(grid.courant)}`, changes: { grid } };
}

/** At least the cells and rows of `needs`, and at most its scaled time step, if such a grid is allowed and practical. */
export function finerGrid(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
  needs: { cells?: number; rows?: number; step?: number },
): ChamberFix | undefined {
  const own = problem.scenario.grid;
  const atLeast = (count: number, needed = 0): number => (needed > count ? roundedUp(needed) : count);
  const [cells, rows] = [atLeast(own.cells, needs.cells), atLeast(own.rows, needs.rows)];
  if (Math.max(cells, rows) > CHAMBER_LIMITS.maxCells || cells * rows > CHAMBER_LIMITS.allCells)
    return undefined;
  const most = (needs.step ?? Infinity) / Math.min(1 / cells, problem.chamber.height / rows);
  const courant = own.courant <= most ? own.courant : safeCourant(most);
  const grid = stableGrid(problem, methods, { cells, rows, courant });
  const finer = onGrid(problem, grid);
  const stepsAll = !hasModes(finer.chamber) && SCHEME_IDS.some((id) => methods.includes(id));
  if (takesTooManySteps(finer) || (stepsAll && cellSteps(finer) > MOST_CELL_STEPS)) return undefined;
  const label =
    cells === own.cells && rows === own.rows
      ? `Use a Courant number of ${formatNumber(grid.courant)}`
      : `Use ${gridText(grid)}`;
  return { label, changes: { grid } };
}

export function gridText({ cells, rows }: Pick<Grid, 'cells' | 'rows'>): string {
  return `${cells.toLocaleString('en')} × ${rows.toLocaleString('en')} cells`;
}

export function exactInstead({ scenario, chamber }: ChamberProblem): ChamberFix | undefined {
  if (!hasModes(chamber)) return undefined;
  return { label: 'Use Exact', changes: { methods: [...new Set(['exact' as const, ...scenario.methods])] } };
}

/** Scales every wall and wire to a round share below `allowed`. */
export function gentler({ chamber }: ChamberScenario, allowed: number): ChamberFix {
  return gentlerHeating(allowed, (share) => ({ chamber: scaleHeating(chamber, share) }));
}
