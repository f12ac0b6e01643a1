import type { Pipe } from '../physics/pipe';
import type { Problem } from '../scenario/scenario';
import { start as startBoukari } from '../solver/boukari';
import { gridSize } from '../solver/grid';
import { burstsOf } from '../solver/stepper';
import type { Snapshot } from '../solver/solver';
import { levelErrors, planOf, referenceName } from './convergence';
import { SCHEME_IDS, type SchemeId, SCHEMES } from './stability';
import { bySchemes, snapshotAt } from './trial';
import { type Errors, yardstick } from './yardstick';

export const COSTED_METHODS = [...SCHEME_IDS, 'boukari'] as const;
export type CostedMethod = (typeof COSTED_METHODS)[number];

export interface Cost {
  /** When the errors are taken, in s. */
  time: number;
  cells: number[];
  /** For each grid: the computing time in s, and the errors. */
  runs: Record<CostedMethod, { seconds: number; errors: Errors }[]>;
  reference: string;
  /** The computing time of the exact solution, where there is one. */
  exactSeconds?: number;
  notes: string[];
}

/** s */
const CLOCK_TICK = 1e-4;
/** Boukari's model takes steps of its own, very many under a fast oscillation; so each run gets this long, in s. */
const BOUKARI_PATIENCE = 1;
const REPEAT_SECONDS = 0.04;
const BATCHES = 30;
/** A browser's clock may tick only once a millisecond. */
const BATCH_MS = 2;
const CELL_STEPS_PER_READING = 20_000;

/** Runs a task, and adds up the time that it works between its pauses. It gives up after `patience` seconds. */
function* timed<Result>(
  task: Generator<void, Result>,
  patience = Infinity,
): Generator<void, { result: Result; seconds: number } | undefined> {
  for (let seconds = 0; seconds < patience; yield) {
    const began = performance.now();
    const next = task.next();
    seconds += (performance.now() - began) / 1000;
    if (next.done) return { result: next.value, seconds: Math.max(seconds, CLOCK_TICK) };
  }
}

/** The fastest of several short batches, taken in turns, which leaves out compiling and interruptions. */
function* secondsPerCellStep(pipe: Pipe): Generator<void, Record<SchemeId, number>> {
  const steppers = bySchemes((id) => {
    const state = Float64Array.from({ length: gridSize(pipe.cells) }, (_, i) => 1e-3 * Math.sin(i));
    state[pipe.cells] = state[2 * pipe.cells] = 0;
    return burstsOf(SCHEMES[id], pipe, state);
  });
  const steps = Math.ceil(CELL_STEPS_PER_READING / pipe.cells);
  const fastest = bySchemes(() => Infinity);
  for (let batch = 0; batch < BATCHES; batch++) {
    for (const id of SCHEME_IDS) {
      const began = performance.now();
      let [done, elapsed] = [0, 0];
      for (; elapsed < BATCH_MS; done += steps, elapsed = performance.now() - began) steppers[id](0, steps);
      fastest[id] = Math.min(fastest[id], elapsed / 1000 / (done * pipe.cells));
      yield;
    }
  }
  return fastest;
}

/** A scheme's cost is that of taking every step, since the leap would hide what a step costs. */
export function* costOf(problem: Problem): Generator<void, Cost> {
  const plan = yield* planOf(problem.pipe, 'together');
  const { levels, time } = plan;
  const { result: measure, seconds: referenceSeconds } = (yield* timed(yardstick(plan.reference, time)))!;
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
    const run = yield* timed(boukariOn(pipe), BOUKARI_PATIENCE);
    if (!run) {
      notes.push(`Boukari’s model is left out from ${pipe.cells} cells on, where it takes over a second.`);
      break;
    }
    let { seconds } = run;
    // A short run is repeated, so that it is not charged for compiling or an interruption.
    for (let n = 1; n < BATCHES && n * seconds < REPEAT_SECONDS; n++)
      seconds = Math.min(seconds, (yield* timed(boukariOn(pipe)))!.seconds);
    runs.boukari.push({ seconds, errors: measure(run.result) });
  }
  return {
    time: time * problem.pipe.scales.time,
    cells: levels.map(({ cells }) => cells),
    runs,
    reference: referenceName(plan),
    exactSeconds: plan.reference.method === 'exact' ? referenceSeconds : undefined,
    notes,
  };
}
