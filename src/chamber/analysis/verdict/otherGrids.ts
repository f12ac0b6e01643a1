import { CHAMBER_LIMITS, type ChamberMethodId, type ChamberProblem } from '../../scenario';
import { cellSteps, commonLimit, onGrid } from '../fixes';
import { COMPARED, type Comparison } from './comparison';

/** A finer run is made if it takes no more steps of single cells than this, which is a second or two. */
const QUICK_CELL_STEPS = 1.2e8;

/** The same problem with `factor` times the cells each way. The step follows them, and is halved until it is stable. */
function scaled(problem: ChamberProblem, method: ChamberMethodId, factor: number): ChamberProblem {
  const { chamber } = problem;
  const [cells, rows] = [Math.floor(factor * chamber.cells), Math.floor(factor * chamber.rows)];
  let courant = chamber.step / factor / Math.min(1 / cells, chamber.height / rows);
  const limit = commonLimit(onGrid(problem, { cells, rows, courant }), [method]);
  while (courant > limit) courant /= 2;
  return onGrid(problem, { cells, rows, courant });
}

/**
 * The problem itself among up to two others, each with half the cells each way of the one before. The first is finer
 * than the problem's own where that is quick, or where its own is too small to halve.
 */
export function gridSeries(problem: ChamberProblem, method: ChamberMethodId): ChamberProblem[] {
  const { cells, rows } = problem.chamber;
  const coarser = [1 / 2, 1 / 4].filter(
    (factor) => factor * Math.min(cells, rows) >= CHAMBER_LIMITS.minCells,
  );
  const finer = scaled(problem, method, 2);
  const isQuick =
    cellSteps(finer) * (method === 'rk4' ? 3 : 1) <= QUICK_CELL_STEPS &&
    4 * cells * rows <= CHAMBER_LIMITS.allCells;
  const series = [problem, ...coarser.map((factor) => scaled(problem, method, factor))];
  return isQuick || coarser.length === 0 ? [finer, ...series].slice(0, 3) : series;
}

/**
 * Richardson's estimate of the error on the first grid of a series, or on its second. If each halving of the cells
 * multiplies the error by r, the first gap is r − 1 times the error on the first grid. The two gaps give r. It is taken
 * to be at most 4, as in second order, and 2 where they do not show more, which errs on the side of caution.
 */
export function estimatedError([near, far]: Comparison['gaps'], ofSecond: boolean): number {
  const errors = COMPARED.map((field) => {
    const ratio = Math.max(2, Math.min(4, (far && far[field] / near[field]) || 0));
    return (near[field] * (ofSecond ? ratio : 1)) / (ratio - 1);
  });
  return Math.max(...errors);
}
