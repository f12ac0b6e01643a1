import { bySchemes, SCHEME_IDS, type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { burstsOf } from '../../methods/bursts';
import { gridSize } from '../../methods/grid';
import type { Start } from '../../methods/solver';
import type { Pipe } from '../../pipe';
import type { MethodId, Problem } from '../../scenario';
import { snapshotAt } from '../trial';

/** s */
const CLOCK_TICK = 1e-4;
const REPEAT_SECONDS = 0.04;
const BATCHES = 30;
/** A browser's clock may tick only once a millisecond. */
const BATCH_MS = 2;
const CELL_STEPS_PER_READING = 20_000;

/** Runs a task, and adds up the time that it works between its pauses. It gives up after `patience` seconds. */
export function* timed<Result>(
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
export function* secondsPerCellStep(pipe: Pipe): Generator<void, Record<SchemeId, number>> {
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

/** A short task is repeated, so that it is not charged for compiling or an interruption. */
export function* timedWarm<Result>(
  task: () => Generator<void, Result>,
  patience: number,
): Generator<void, { result: Result; seconds: number } | undefined> {
  const run = yield* timed(task(), patience);
  for (let n = 1; run && n < BATCHES && n * run.seconds < REPEAT_SECONDS; n++)
    run.seconds = Math.min(run.seconds, (yield* timed(task()))!.seconds);
  return run;
}

/** s */
const PATIENCE = 0.3;

/**
 * The seconds that solving alone takes to the end of the run. For a scheme that is every step, since the leap would
 * hide what a step costs. `others` are timed as they run, and left out if that is slow.
 */
export function* solvingTimes(
  problem: Problem,
  others: [MethodId, Start][],
): Generator<void, Partial<Record<MethodId, number>>> {
  const { cells, duration, step } = problem.pipe;
  const each = yield* secondsPerCellStep(problem.pipe);
  const seconds: Partial<Record<MethodId, number>> = bySchemes((id) => (each[id] * cells * duration) / step);
  for (const [id, start] of others) {
    const run = function* (): Generator<void> {
      yield* snapshotAt(start(problem), duration);
    };
    seconds[id] = (yield* timedWarm(run, PATIENCE))?.seconds;
  }
  return seconds;
}
