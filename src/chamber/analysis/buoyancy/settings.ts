// The methods, the duration and the grid that show a buoyant flow, and are quick to compute.
import { naturalDuration } from '../../../scenario/duration';
import { type Chamber, signalsOf } from '../../chamber';
import { GRAVITY } from '../../gravity';
import {
  CHAMBER_LIMITS,
  type ChamberMethodId,
  type ChamberProblem,
  type ChamberScenario,
  squareRows,
  uncheckedProblem,
} from '../../scenario';
import { developedFlows } from './estimate';

type Grid = ChamberScenario['grid'];

/** How many times the fastest fluid crosses the chamber until a plume has spread, or a circulation has settled. */
const TURNOVERS = { plume: 10, circulation: 20 };

/** A grid that is chosen for a flow has about as many cells as a square with a side between these. */
const [COARSEST, FINEST] = [80, 128];
/** Within that, it has this many to a layer. */
const CELLS_PER_LAYER = 4.5;

/** The thinnest layer (scaled) that such a grid still has as many cells to. */
export const finestLayer = ({ height }: Chamber): number => (CELLS_PER_LAYER * Math.sqrt(height)) / FINEST;

/** The flow with its weightless twin, which Compare then shows beside it. */
export function flowMethods({ chamber }: ChamberProblem): ChamberMethodId[] {
  return chamber.nu > 0 ? ['convection', 'boukari'] : ['boukari'];
}

/** The problem by which the settings are chosen, so that they stay the same from orbit to Earth. */
export function onEarthAtLeast({ scenario, fluid }: ChamberProblem): ChamberProblem {
  const gravity = Math.max(scenario.chamber.gravity, GRAVITY.earth);
  return uncheckedProblem({ ...scenario, viscous: true, chamber: { ...scenario.chamber, gravity } }, fluid);
}

/** The scaled duration that shows the flow from its start until it is developed; without one, conduction. */
export function flowDuration(chamber: Chamber): number {
  const { peclet, height } = chamber;
  const conduction = peclet * Math.min(1, height) ** 2;
  const flow = developedFlows(chamber).at(0);
  const turnovers = flow && 'wire' in flow.source ? TURNOVERS.plume : TURNOVERS.circulation;
  const time =
    Math.min(1.5 * (flow?.delay ?? 0), 10 * conduction) +
    Math.min((turnovers * height) / (flow?.speed ?? 0), conduction);
  return naturalDuration(signalsOf(chamber), time, time);
}

/** The next count with no prime factor above 5, for which the cosine transform is quickest. */
export function quickCount(least: number): number {
  for (let count = Math.max(CHAMBER_LIMITS.minCells, Math.ceil(least - 1e-9)); ; count++)
    if (30 ** 10 % count === 0) return count;
}

/** A grid of square cells that are at most this large (scaled), as far as a scenario allows. */
export function gridOfCells({ scenario, chamber: { height } }: ChamberProblem, size: number): Grid {
  const { width, height: tall } = scenario.chamber;
  const along = quickCount(Math.min(CHAMBER_LIMITS.maxCells, Math.max(1, height) / size));
  return height <= 1
    ? { ...scenario.grid, cells: along, rows: squareRows(along, scenario.chamber) }
    : { ...scenario.grid, cells: squareRows(along, { width: tall, height: width }), rows: along };
}

export function flowGrid(problem: ChamberProblem): Grid {
  const { chamber } = problem;
  const wanted = Math.min(
    ...developedFlows(chamber).map(({ layer }) => layer / CELLS_PER_LAYER),
    ...chamber.wires.map(({ radius }) => radius),
  );
  const side = Math.sqrt(chamber.height);
  return gridOfCells(problem, Math.max(side / FINEST, Math.min(side / COARSEST, wanted)));
}

/** A scenario with the methods, the duration and the grid for its flow. */
export function setUpForFlow(problem: ChamberProblem): ChamberScenario {
  const { scenario, chamber } = problem;
  return {
    ...scenario,
    methods: flowMethods(problem),
    duration: Number((flowDuration(chamber) * chamber.scales.time).toPrecision(2)),
    grid: flowGrid(onEarthAtLeast(problem)),
  };
}

/** The factor between `least` and `most` at which something that holds for small ones stops holding. */
export function largestFactor(holds: (factor: number) => boolean, least: number, most: number): number {
  while (most > 1.01 * least) {
    const middle = Math.sqrt(least * most);
    if (holds(middle)) least = middle;
    else most = middle;
  }
  return least;
}
