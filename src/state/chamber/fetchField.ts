import { runJob } from '../../worker/pool';
import type { FetchField } from './fieldFeed';
import { workerOf } from './plan';

/** Each worker's last request. Its run keeps one place for fields, so they take turns. */
const queues = new Map<string, Promise<unknown>>();

/** One field of a run, at the whole step nearest to a time (s). Rejects if the run stops before then, or the signal aborts. */
export const fetchField: FetchField = ({ problem, method }, time, field, signal) => {
  const worker = workerOf(problem, method, 'field');
  const frame = Promise.resolve(queues.get(worker)).then(async () => {
    const chunk = await runJob(
      'chamberField',
      { scenario: problem.scenario, method, time, field },
      { worker, signal },
    );
    signal?.throwIfAborted();
    if (!chunk?.output) throw new Error(chunk?.failure?.message);
    return chunk.output;
  });
  // Only the turn is kept, and not the frame.
  queues.set(
    worker,
    Promise.allSettled([frame]).then(() => {}),
  );
  return frame;
};
