import { type HistoryBatch, type HistoryRequest, Recorder } from '../../chamber/recording/recorder';
import { heldRun, type RunName } from '../heldRun';
import type { Task } from '../protocol';

/** Short slices, since the field at the cursor waits behind them. */
const SLICE_MS = 6;
/** A page that is slow to draw asks for few slices. A flow must keep ahead of its playback, so its slices then grow, up to this. */
const LONGEST_SLICE_MS = 120;

export async function start(
  input: RunName & HistoryRequest,
): Promise<Task<{ batch?: HistoryBatch; caveat?: string }>> {
  const run = await heldRun(input);
  const recorder = new Recorder(run, input, input.method === 'exact');
  let restedFrom: number | undefined;
  function* work(): Generator<number, void> {
    for (const share of recorder.run()) {
      yield share;
      if (restedFrom === undefined || run.acoustic) continue;
      const rest = performance.now() - restedFrom;
      task.sliceMs = Math.max(SLICE_MS, Math.min(LONGEST_SLICE_MS, 0.85 * task.sliceMs + 0.4 * rest));
      restedFrom = undefined;
    }
  }
  const task = Object.assign(work(), {
    sliceMs: SLICE_MS,
    drain() {
      restedFrom = performance.now();
      return { batch: recorder.take(), caveat: run.solver.caveat };
    },
  });
  return task;
}

declare module '../protocol' {
  interface Jobs {
    chamberHistory: typeof start;
  }
}
