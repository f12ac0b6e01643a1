import { type HistoryBatch, type HistoryRequest, Recorder } from '../../chamber/recording/recorder';
import { heldRun, type RunName } from '../heldRun';
import type { Task } from '../protocol';

/** Short slices, since the field at the cursor waits behind them. */
const SLICE_MS = 6;

export async function start(
  input: RunName & HistoryRequest,
): Promise<Task<{ batch?: HistoryBatch; caveat?: string }>> {
  const run = await heldRun(input);
  const recorder = new Recorder(run, input, input.method === 'exact');
  return Object.assign(recorder.run(), {
    sliceMs: SLICE_MS,
    drain: () => ({ batch: recorder.take(), caveat: run.solver.caveat }),
  });
}

declare module '../protocol' {
  interface Jobs {
    chamberHistory: typeof start;
  }
}
