import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import type { Chamber } from '../../chamber';
import type { ChamberMethodId, ChamberProblem } from '../../scenario';
import type { ChamberAdvice, ChamberFix } from '../advice';
import { gentler, gridText, onGrid } from '../fixes';
import { axisOf } from '../sources';
import { developedFlows, estimateFlows, type Flow, LEAST_VIGOUR, vigourOf } from './estimate';
import { resized, shrink, shrinkLabel } from './resize';
import { flowGrid, gridOfCells, largestFactor } from './settings';
import { asFix, withLivelyFlow } from './stirring';

/** A wall layer or a plume needs this many cells across it. A fix gives it some more. */
export const CELLS_PER_LAYER = 3;
const AFTER_A_FIX = 4;

/** More cells are no cure to offer if they take more steps of single cells than this, which is some ten seconds. */
const MOST_CELL_STEPS = 1.5e8;

/** A flow that is slowed is brought below this Péclet number, so that it is quick to compute on any grid. */
const MOST_VIGOUR = 500;

/** Gentler heating than this share is another experiment, and may well drown in the adiabatic gradient. */
const LEAST_SHARE = 0.1;

/** The flow whose layer spans the fewest cells. One that leaves a wall runs along the others too, though less thinly. */
function finestOf(chamber: Chamber, flows: Flow[]): { flow?: Flow; cells: number } {
  const { dx, dy } = chamber;
  const cellsOf = ({ source, layer }: Flow): number =>
    layer /
    ('side' in source && axisOf(source.side) === 'rows' ? Math.max(dy, dx / 1.5) : Math.max(dx, dy / 1.5));
  return flows
    .filter(({ speed }) => vigourOf(chamber, speed) > LEAST_VIGOUR)
    .map((flow) => ({ flow, cells: cellsOf(flow) }))
    .reduce<ReturnType<typeof finestOf>>((finest, next) => (next.cells < finest.cells ? next : finest), {
      cells: Infinity,
    });
}

/** How many cells the finest layer of this run's flow will span. */
export const layerCells = (chamber: Chamber): number => finestOf(chamber, estimateFlows(chamber)).cells;

function moreCells(problem: ChamberProblem, needed: number): ChamberFix | undefined {
  const flows = estimateFlows(problem.chamber);
  if (flows.length === 0) return undefined;
  const size = Math.min(...flows.map(({ layer }) => layer)) / needed;
  const grid = gridOfCells(problem, size);
  const { chamber } = onGrid(problem, grid);
  const steps = 500 + (2 * flows[0].speed * chamber.duration) / size;
  const isEnough = layerCells(chamber) >= 0.9 * needed;
  if (!isEnough || grid.cells * grid.rows * steps > MOST_CELL_STEPS) return undefined;
  return { label: `Use ${gridText(grid)}`, changes: { grid } };
}

/** Gentler heating or a smaller chamber, on a grid that is at least the one chosen for flows. */
function slowerFlow(own: ChamberProblem, needed: number): ChamberFix {
  const grid = flowGrid(own);
  const isCoarse = 2 * own.chamber.cells * own.chamber.rows < grid.cells * grid.rows;
  const problem = isCoarse ? onGrid(own, grid) : own;
  const fits = ({ chamber }: ChamberProblem, share?: number): boolean => {
    const flows = developedFlows(chamber, share);
    return finestOf(chamber, flows).cells >= needed && vigourOf(chamber, flows.at(0)?.speed) < MOST_VIGOUR;
  };
  const share = largestFactor((factor) => fits(problem, factor), 1e-30, 1);
  // The same flux would heat a smaller chamber all the more.
  const isHeld = developedFlows(problem.chamber).every(({ source }) => source.signal.holds === 'temperature');
  const lively = !isHeld && share < LEAST_SHARE && withLivelyFlow(own);
  if (lively && lively.chamber.width < own.scenario.chamber.width)
    return asFix(`${shrinkLabel(lively.chamber)}, and refit the heating`, lively);
  const { label, changes } =
    isHeld && share < LEAST_SHARE
      ? shrink(problem, 0.95 * largestFactor((factor) => fits(resized(problem, factor)), 1e-9, 1))
      : gentler(problem.scenario, share);
  return isCoarse
    ? { label: `${label}, on ${gridText(grid)}`, changes: { ...changes, grid } }
    : { label, changes };
}

/** More cells where that is quick, and else a slower flow, until the finest layer is expected to span `needed` cells. */
function resolvingFix(problem: ChamberProblem, needed = AFTER_A_FIX): ChamberFix {
  return moreCells(problem, needed) ?? slowerFlow(problem, needed);
}

const TOO_FINE = {
  code: 'flow-unresolved',
  level: 'banner',
  headline: 'This flow is too fine for the grid',
} as const;

export function flowUnresolved(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  if (!methods.includes('convection')) return undefined;
  const { chamber } = problem;
  const { flow, cells } = finestOf(chamber, estimateFlows(chamber));
  if (!flow || cells >= CELLS_PER_LAYER) return undefined;
  const what = 'wire' in flow.source ? 'The plume' : `The layer at the ${flow.source.side} wall`;
  const thickness = formatQuantity(flow.layer * chamber.scales.length, 'm', 2);
  const count = formatNumber(Math.min(cells, 2.9), 2);
  return {
    ...TOO_FINE,
    message: `${what} will be about ${thickness} thick, or ${count} cell${count === '1' ? '' : 's'}, and needs three. Do not trust the pattern or the heat that it carries.`,
    fix: resolvingFix(problem),
  };
}

/** For a flow that was expected to fit, and did not: it stopped, or its pattern is off by `error`. The fix gives its layers twice the cells. */
export function measuredTooFine(problem: ChamberProblem, error?: number): ChamberAdvice[] {
  const { cells } = finestOf(problem.chamber, developedFlows(problem.chamber));
  if (cells === Infinity) return [];
  const message = error
    ? `Judging by other grids, its pattern is about ${formatPercent(error, 2)} off.`
    : 'Its layers become far thinner than a cell.';
  return [{ ...TOO_FINE, message, fix: resolvingFix(problem, Math.max(AFTER_A_FIX, 2 * cells)) }];
}
