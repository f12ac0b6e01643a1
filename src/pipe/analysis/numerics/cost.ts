import { SCHEME_IDS } from '../../../schemes/schemes';
import { start as startBoukari } from '../../methods/boukari';
import type { Snapshot } from '../../methods/solver';
import type { Pipe } from '../../pipe';
import type { Problem } from '../../scenario';
import { snapshotAt } from '../trial';
import { levelErrors, planOf } from './convergence';
import { type Errors, errorAgainst } from './referenceError';
import { secondsPerCellStep, timed, timedWarm } from './solvingTime';

export const COSTED_METHODS = [...SCHEME_IDS, 'boukari'] as const;
export type CostedMethod = (typeof COSTED_METHODS)[number];

export interface Cost {
  /** When the errors are taken, in s. */
  time: number;
  cells: number[];
  /** For each grid: the computing time in s, and the errors. */
  runs: Record<CostedMethod, { seconds: number; errors: Errors }[]>;
  /** The computing time of the exact solution, in s. */
  exactSeconds: number;
  notes: string[];
}

/** Boukari's model takes steps of its own, very many under a fast oscillation; so each run gets this long, in s. */
const BOUKARI_PATIENCE = 1;

/** A scheme's cost is that of taking every step, since the leap would hide what a step costs. */
export function* costOf(problem: Problem): Generator<void, Cost> {
  const plan = yield* planOf(problem.pipe, 'together');
  const { levels, time } = plan;
  const { result: measure, seconds: exactSeconds } = (yield* timed(errorAgainst(plan.reference, time)))!;
  const errors = yield* levelErrors(plan, measure);
  const runs = { boukari: [] } as unknown as Cost['runs'];
  const each = yield* secondsPerCellStep(levels[2]);
  for (const id of SCHEME_IDS) {
    runs[id] = levels.map(({ cells, step }, i) => ({
      seconds: (each[id] * cells * time) / step,
      errors: errors[id][i],
    }));
  }
  const notes = [...plan.notes];
  const boukariOn = (pipe: Pipe): Generator<void, Snapshot> =>
    snapshotAt(startBoukari({ ...problem, pipe }), time);
  for (const pipe of levels) {
    const run = yield* timedWarm(() => boukariOn(pipe), BOUKARI_PATIENCE);
    if (!run) {
      notes.push(`Boukari’s model is left out from ${pipe.cells} cells on, where it takes over a second.`);
      break;
    }
    runs.boukari.push({ seconds: run.seconds, errors: measure(run.result) });
  }
  return {
    time: time * problem.pipe.scales.time,
    cells: levels.map(({ cells }) => cells),
    runs,
    exactSeconds,
    notes,
  };
}
