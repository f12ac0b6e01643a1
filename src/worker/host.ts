import { transfer } from 'comlink';
import { messageOf, RunStopped } from '../physics/errors';
import { loaded } from '../physics/loaded';
import type { Chunk, Task } from './protocol';
import { unpackTables } from './tables';

/** How long the worker works before it looks at its messages again. */
const SLICE_MS = 10;

const modules = import.meta.glob<{
  start(input: unknown, spare: ArrayBuffer[]): Task<unknown> | Promise<Task<unknown>>;
}>(['./jobs/*.ts', '!./jobs/*.test.ts']);

interface Running {
  task: Promise<Task<unknown>>;
  progress: number;
  cost: number;
}

const running = new Map<number, Running>();

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof ArrayBuffer) found.add(value);
  else if (typeof value === 'object' && value !== null)
    for (const item of Object.values(value)) buffersIn(item, found);
  return found;
}

async function work(job: Running): Promise<Chunk<unknown>> {
  const chunk: Chunk<unknown> = { done: false, progress: job.progress, cost: job.cost };
  let task: Task<unknown> | undefined;
  let began = performance.now();
  try {
    task = await job.task;
    began = performance.now();
    // Reading the clock costs as much as a small step, so it is read less often while the steps are small.
    for (let batch = 1, last = began; !chunk.done && last - began < (task.sliceMs ?? SLICE_MS);) {
      for (let i = 0; i < batch && !chunk.done; i++) {
        const next = task.next();
        if (next.done) Object.assign(chunk, { done: true, progress: 1, output: next.value });
        else chunk.progress = next.value ?? chunk.progress;
      }
      const now = performance.now();
      batch = now - last < 0.2 ? 4 : 1;
      last = now;
    }
  } catch (error) {
    chunk.done = true;
    const stop = error instanceof RunStopped ? error : undefined;
    chunk.failure = { message: messageOf(error), time: stop?.time, reason: stop?.reason };
  }
  if (task?.drain) chunk.output = task.drain();
  job.progress = chunk.progress;
  chunk.cost = job.cost += performance.now() - began;
  return chunk;
}

/** The page pulls each slice of work, which gives it cancellation and back-pressure without any callback. */
export const host = {
  /** Gives the first slice. */
  start(id: number, name: string, sent: unknown, spare: ArrayBuffer[] = []): Promise<Chunk<unknown>> {
    const task = Promise.all([loaded(modules[`./jobs/${name}.ts`]), unpackTables(sent)]).then(
      ([module, input]) => module.start(input, spare),
    );
    running.set(id, { task, progress: 0, cost: 0 });
    return host.next(id);
  },

  async next(id: number): Promise<Chunk<unknown>> {
    const job = running.get(id);
    if (!job) return { done: true, progress: 0, cost: 0 };
    const chunk = await work(job);
    if (chunk.done) running.delete(id);
    return transfer(chunk, [...buffersIn(chunk.output)]);
  },

  cancel(id: number): void {
    running.delete(id);
  },

  /** Takes a lock for life, so that the page learns of a silent death by getting it. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held())));
  },
};
