import { startMethod } from '../../pipe/methods/methods';
import { Recorder, type RecordRequest } from '../../pipe/recording/recorder';
import type { Batch } from '../../pipe/recording/recording';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

/** A draft is seldom stopped, and must keep the worker busy for as long as the page takes to draw the one before. */
const DRAFT_SLICE_MS = 30;

export async function start(
  input: RecordRequest & { scenario: Scenario },
  spare: ArrayBuffer[],
): Promise<Task<{ batches: Batch[]; spare?: ArrayBuffer[]; caveat?: string }>> {
  const problem = await prepare(input.scenario);
  const solver = await startMethod(input.method, problem);
  const recorder = new Recorder(solver, problem, input, { spare });
  return Object.assign(recorder.run(), {
    sliceMs: input.isCoarse ? DRAFT_SLICE_MS : undefined,
    drain: () => ({
      batches: recorder.take(),
      spare: recorder.takeSpare(),
      caveat: solver.caveat,
    }),
  });
}

declare module '../protocol' {
  interface Jobs {
    record: typeof start;
  }
}
