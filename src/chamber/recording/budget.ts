import { type Chamber, hasModes } from '../chamber';
import { TRACER_COUNT } from '../tracers/tracedSolver';
import { mostModeBytes } from '../methods/modes/budget';

/** The most that a method holds: its solver, its checkpoints, its film and its histories. */
export const METHOD_BYTES = 128e6;
/** What a solver may take for each cell, with the arrays that it is read into. */
export const solverBytesPerCell = (acoustic: boolean): number => (acoustic ? 144 : 176);
/** The two states that a method without sound always keeps: those that its readers park. */
const KEPT_BYTES_PER_CELL = 2 * 50;
/** The most places along the line. */
export const MOST_PLACES = 256;
/** The share of a smooth method's memory that its film gets. */
const FILM_SHARE = 0.85;

/** Steps times cells that take a few seconds: a run that could leap is stepped through only this far. */
export const STEPPING_BUDGET = 3e8;

export const cellCount = ({ cells, rows }: Chamber): number => cells * rows;

/** A film's frame has four numbers for each cell and two for each tracer, in single precision. */
export const filmFrameBytes = (chamber: Chamber): number => 16 * cellCount(chamber) + 8 * TRACER_COUNT;

/** Steps times cells up to a time (scaled). */
export const steppingCost = (chamber: Chamber, time: number): number =>
  (time / chamber.step) * cellCount(chamber);

/** Whether the methods with sound leap from instant to instant, since stepping would take too long. */
export function isLeapt(chamber: Chamber): boolean {
  return hasModes(chamber) && steppingCost(chamber, chamber.duration) > STEPPING_BUDGET;
}

/** Whether a second solver fits in, so that the leaps of a history do not hold up those of the field. */
export function hasTwoSolvers(chamber: Chamber, acoustic: boolean): boolean {
  return acoustic && isLeapt(chamber) && cellCount(chamber) <= 2 ** 17;
}

const mostInstants = (chamber: Chamber): number => (cellCount(chamber) > 2 ** 17 ? 256 : 512);

/** The bytes left for checkpoints and film. A method has two histories: the whole run's, and the zoomed window's. */
function spareBytes(chamber: Chamber, acoustic: boolean): number {
  const history = mostInstants(chamber) * 3 * (5 * 4 * MOST_PLACES + 10 * 8 * 16 + 5 * 8);
  return METHOD_BYTES - solverBytesPerCell(acoustic) * cellCount(chamber) - 2 * history;
}

/** How a method's spare memory is shared out. A film needs room beside the checkpoints that its readers park. */
export function allowance(chamber: Chamber, acoustic: boolean): { film: number; checkpoints: number } {
  const spare = spareBytes(chamber, acoustic) - (acoustic && hasModes(chamber) ? mostModeBytes(chamber) : 0);
  const film = acoustic ? 0 : Math.max(0, FILM_SHARE * spare - KEPT_BYTES_PER_CELL * cellCount(chamber));
  return { film, checkpoints: spare - film };
}

/** About how many instants a history has. Those of a smooth method all fit on its film, unless the grid is very large. */
export function instantCount(chamber: Chamber, acoustic: boolean): number {
  const most = mostInstants(chamber);
  if (acoustic) return isLeapt(chamber) && cellCount(chamber) > 2 ** 14 ? 192 : most;
  const frames = Math.floor(allowance(chamber, false).film / filmFrameBytes(chamber));
  return Math.max(64, Math.min(most, frames - 16));
}
