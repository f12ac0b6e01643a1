import { formatNumber, formatQuantity } from '../../physics/format';
import { LIMITS } from '../../scenario/limits';
import { safeCourant } from '../../schemes/courant';
import { type SchemeId, SCHEMES } from '../../schemes/schemes';
import type { Snapshot, Solver } from '../methods/solver';
import { hasTemperatureWall, type Pipe } from '../pipe';
import { courantLimit } from './stability';

/** A study follows at least this many crossings, and twice the heating if that is longer. */
const CROSSINGS = 200;
/** Each row of a heating table interrupts the leap. */
const MOST_PIECES = 24;

export function courantOf({ step, cells }: Pipe): number {
  return Number((step * cells).toPrecision(14));
}

export function regrid(pipe: Pipe, cells: number, courant: number): Pipe {
  return { ...pipe, cells, step: courant / cells };
}

/** The pipe's own Courant number if these schemes are stable with it on all these grids, else a round one that is. */
export function* stableCourant(pipe: Pipe, schemes: SchemeId[], grids: number[]): Generator<void, number> {
  let limit = Infinity;
  for (const id of schemes) {
    for (const cells of grids) {
      limit = Math.min(limit, courantLimit(SCHEMES[id], regrid(pipe, cells, 1)));
      yield;
    }
  }
  return courantOf(pipe) <= limit ? courantOf(pipe) : safeCourant(0.98 * limit);
}

/** The stretch of the run in which the schemes differ: the heating, and the sound that follows it. */
function soundingTime({ front, rear, duration }: Pipe): number {
  const spans = [front, rear].flatMap((wall) => [wall.activeFrom, wall.timeScale, wall.quietFrom]);
  return Math.min(duration, Math.max(CROSSINGS, 2 * Math.max(...spans.filter(Number.isFinite))));
}

/** Whether the leap can carry a scheme to any time at little cost. */
export function isModal(pipe: Pipe): boolean {
  const { front, rear } = pipe;
  let time = 0;
  for (let n = 0; n < MOST_PIECES && time < Infinity; n++)
    time = Math.min(front.piece(time).end, rear.piece(time).end);
  return !hasTemperatureWall(pipe) && time > soundingTime(pipe) + 1;
}

/** As much of the sounding time as about `budget` updates of a cell will reach. */
export function affordableTime(pipe: Pipe, budget: number): number {
  return Math.min(soundingTime(pipe), pipe.step * (isModal(pipe) ? LIMITS.steps : budget / pipe.cells));
}

/** Runs to `time`, pausing after each bit of work. */
export function* snapshotAt(solver: Solver, time: number): Generator<void, Snapshot> {
  while (solver.advance(time) < time) yield;
  return solver.read();
}

/** In words, where a study had to depart from the scenario. */
export function departures(asked: Pipe, used: { cells?: number; courant?: number; time?: number }): string[] {
  const { cells = asked.cells, courant = courantOf(asked), time = asked.duration } = used;
  const seconds = (scaled: number): string => formatQuantity(scaled * asked.scales.time, 's');
  return [
    cells < asked.cells &&
      `Uses ${formatNumber(cells, 5)} cells in place of ${formatNumber(asked.cells, 5)}, to stay quick.`,
    courant < courantOf(asked) &&
      `Uses a Courant number of ${formatNumber(courant)}, since ${formatNumber(courantOf(asked), 5)} is not stable for every run here.`,
    time < 0.95 * asked.duration &&
      `Covers the first ${seconds(time)} of the run’s ${seconds(asked.duration)}.`,
  ].filter((note) => note !== false);
}

export function isAtRest({ front, rear, duration }: Pipe): boolean {
  return [front, rear].every(({ peak, activeFrom }) => peak === 0 || activeFrom >= duration);
}

/** `count` numbers from `first` to `last`, each the same multiple of the one before. */
export function geometric(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first * (last / first) ** (i / (count - 1)));
}
