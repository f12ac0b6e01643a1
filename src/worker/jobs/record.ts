import { prepare, type Scenario } from '../../scenario/scenario';
import type { Batch } from '../../solver/frameBuffer';
import { startMethod } from '../../solver/methods';
import { Recorder, type RecordRequest } from '../../solver/recorder';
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
