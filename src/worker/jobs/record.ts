import { startMethod } from '../../pipe/methods/methods';
import type { Batch } from '../../pipe/recording/frameBuffer';
import { Recorder, type RecordRequest } from '../../pipe/recording/recorder';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export async function start(
  input: RecordRequest & { scenario: Scenario },
): Promise<Task<{ batches: Batch[]; caveat?: string }>> {
  const problem = await prepare(input.scenario);
  const solver = await startMethod(input.method, problem);
  const recorder = new Recorder(solver, problem, input);
  return Object.assign(recorder.run(), {
    drain: () => ({ batches: recorder.take(), caveat: solver.caveat }),
  });
}

declare module '../protocol' {
  interface Jobs {
    record: typeof start;
  }
}
