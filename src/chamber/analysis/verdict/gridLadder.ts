// The error of a method that chooses its own steps. Its run may take longer than a verdict has, so it is repeated on ever
// finer grids, each with √2 times the cells each way, for as long as time allows. The last three tell the error.
import { RunStopped } from '../../../physics/errors';
import { type Excursion, StateRange } from '../../../verdict/stateRange';
import type { Chamber } from '../../chamber';
import type { ChamberStart } from '../../methods/solver';
import { CHAMBER_LIMITS, type ChamberProblem } from '../../scenario';
import { quickCount } from '../buoyancy/settings';
import { onGrid } from '../fixes';
import { heldSides } from '../sources';
import { type Budget, within } from './comparison';
import { fieldGaps, type Gaps, meansGap, type Trace } from './traces';

/** The coarsest grid has about this many cells, and none finer than the problem's own has more than four times as many. */
const FEW_CELLS = 32 * 32;

/** A flow is sensitive if another seed changes its pattern by this share. */
const SENSITIVE = 0.05;

/** Even in time, with a few more at the start, and none in step with a round period. */
const SHARES = [1 / 256, 1 / 128, 1 / 64, ...Array.from({ length: 31 }, (_, i) => (i + 1) / 31)];

interface Rung extends Trace {
  problem: ChamberProblem;
  milliseconds: number;
  excursion?: Excursion;
}

export interface LadderFindings {
  error: number | 'nil' | 'slow' | 'stopped';
  /** The error of the temperature's departure from its mean, which near the critical point is a small part of it. */
  patternError?: number;
  /** Another seed gives another pattern, so `error` is that of the means. */
  isSensitive?: boolean;
  /** The finest grid that was run, other than the problem's own. */
  otherGrid?: Pick<Chamber, 'cells' | 'rows'>;
  /** The problem's own grid would have taken too long, so its error is extrapolated from coarser ones. */
  isExtrapolated?: boolean;
  excursion?: Excursion;
}

/** Coarsest first. */
function ladderOf(problem: ChamberProblem): ChamberProblem[] {
  const { grid } = problem.scenario;
  const at = (factor: number): ChamberProblem =>
    onGrid(problem, {
      ...grid,
      cells: quickCount(Math.round(factor * grid.cells)),
      rows: quickCount(Math.round(factor * grid.rows)),
    });
  const count = (factor: number): number => factor ** 2 * grid.cells * grid.rows;
  const ladder = [problem];
  for (let factor = Math.SQRT1_2; count(factor) > FEW_CELLS / 2; factor *= Math.SQRT1_2)
    if (factor * Math.min(grid.cells, grid.rows) >= CHAMBER_LIMITS.minCells) ladder.unshift(at(factor));
  for (let factor = Math.SQRT2; ladder.length < 3 || count(factor) <= 4.01 * FEW_CELLS; factor *= Math.SQRT2)
    ladder.push(at(factor));
  return ladder;
}

function* run(
  start: ChamberStart,
  problem: ChamberProblem,
  budget: Budget,
  seed = 0,
): Generator<void, Rung | 'slow' | 'stopped'> {
  const { chamber } = problem;
  const fields: Float64Array[] = [];
  const range = new StateRange(problem, chamber);
  const allowed = budget.milliseconds;
  function* work(): Generator<void, void> {
    const solver = start(problem, seed);
    for (const time of SHARES.map((share) => share * chamber.duration)) {
      do yield;
      while (solver.advance(time) < time);
      const [temperature, pressure, density] = (['temperature', 'pressure', 'density'] as const).map(
        (field) => solver.read(field),
      );
      fields.push(temperature.slice());
      range.add({ temperature, pressure, density }, time);
      for (const side of heldSides(chamber))
        range.addWall(chamber.walls[side].value(time), pressure[0], time);
    }
  }
  try {
    if (!(yield* within(budget, work()))) return 'slow';
  } catch (error) {
    if (error instanceof RunStopped) return 'stopped';
    throw error;
  }
  return {
    problem,
    chamber,
    fields,
    milliseconds: allowed - budget.milliseconds,
    excursion: range.excursion(),
  };
}

const spacing = ({ chamber: { dx, dy } }: { chamber: Chamber }): number => Math.sqrt(dx * dy);

/**
 * Richardson's estimate of the error at the spacing `own`, if it goes as a power of the spacing. The two gaps give the
 * order. It is taken to be at most 2, and 1 where they do not show more, which errs on the side of caution.
 */
function extrapolated([h0, h1, h2]: number[], [near, far]: number[], own: number): number {
  const ratioAt = (order: number): number => (h2 ** order - h1 ** order) / (h1 ** order - h0 ** order);
  const order = 1 + (Math.max(0, Math.min(1, (far / near - ratioAt(1)) / (ratioAt(2) - ratioAt(1)))) || 0);
  return (near * own ** order) / (h1 ** order - h0 ** order);
}

/** With `isSeeded`, one run is repeated from another seed, to see whether the pattern can be compared at all. */
export function* climbLadder(
  start: ChamberStart,
  problem: ChamberProblem,
  isSeeded: boolean,
  budget: Budget,
): Generator<void, LadderFindings> {
  /** Finest first. */
  let rungs: Rung[] = [];
  let excursion: Excursion | undefined;
  for (const next of ladderOf(problem)) {
    // A finer grid also takes more steps. The twin still needs its time.
    const expected = rungs[0] ? 1.15 * rungs[0].milliseconds * (spacing(rungs[0]) / spacing(next)) ** 3 : 0;
    if (rungs.length > 1 && expected > budget.milliseconds) break;
    const rung = yield* run(start, next, budget);
    if (rung === 'slow') break;
    if (rung === 'stopped' && next === problem) return { error: rung };
    rungs = rung === 'stopped' ? [] : [rung, ...rungs.slice(0, 2)];
    if (rung !== 'stopped' && spacing(rung) >= spacing(problem)) ({ excursion } = rung);
  }
  if (rungs.length < 2) return { error: 'slow', excursion };
  if (rungs[0].fields.every((field) => field.every((value) => value === 0))) return { error: 'nil' };

  const [own, spacings, coarsest] = [spacing(problem), rungs.map(spacing), rungs.at(-1)!];
  const { cells, rows } = rungs.find((rung) => rung.problem !== problem)!.chamber;
  const found = { excursion, otherGrid: { cells, rows }, isExtrapolated: spacings[0] > own };
  if (isSeeded) {
    const twin = yield* run(
      start,
      coarsest.problem,
      { milliseconds: budget.milliseconds + 3 * coarsest.milliseconds },
      1,
    );
    if (twin === 'slow') return { error: twin, excursion };
    // A twin that outgrows its grid has gone another way.
    if (twin === 'stopped' || (yield* fieldGaps(coarsest, twin)).pattern > SENSITIVE) {
      // Means scatter, so they are taken from the grids that are furthest apart, and to converge only in first order.
      const error = (meansGap(rungs[0], coarsest) * own) / (spacing(coarsest) - spacings[0]);
      return { ...found, error, isSensitive: true };
    }
  }
  const gaps: Gaps[] = [];
  for (let i = 1; i < rungs.length; i++) gaps.push(yield* fieldGaps(rungs[i - 1], rungs[i]));
  const errorIn = (key: keyof Gaps): number =>
    extrapolated(
      spacings,
      gaps.map((gap) => gap[key]),
      own,
    );
  return {
    ...found,
    error: Math.max(errorIn('temperature'), errorIn('pressure')),
    patternError: isSeeded ? errorIn('pattern') : undefined,
  };
}
