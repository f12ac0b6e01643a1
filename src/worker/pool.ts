import { type Remote, transfer, wrap } from 'comlink';
import { messageOf } from '../physics/errors';
import { withLabels } from '../scenario/labels';
import type { host } from './host';
import type { Chunk, JobInput, JobName, JobOutput } from './protocol';
import { hasLongTable, packTables } from './tables';

const MOST_WORKERS = Math.max(2, Math.min(4, navigator.hardwareConcurrency || 2));
const ATTEMPTS = 3;
/** These take seconds without a pause. Each gets a worker of its own, which holds up no run and ends with it. */
const UNBROKEN: JobName[] = ['readFile', 'writeFile'];
/** These share one worker outside the pool, so that no picture waits behind them. */
const BACKGROUND: JobName[] = ['check', 'checkChamber'];
/** These are done in their first slice, so no second is asked for in advance. */
const BRIEF: JobName[] = ['inspect'];

// V8 drops all its compiled loops over typed arrays when a buffer with several views is first transferred.
// That costs nothing now, but would make the first drag stumble.
const nothing = new ArrayBuffer(0);
structuredClone([new Uint8Array(nothing), new Uint8Array(nothing)], { transfer: [nothing] });

class WorkerDied extends Error {}

/** One worker, with the one Comlink proxy that it keeps for life. */
class PooledWorker {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly waiting = new Set<(error: Error) => void>();
  private dead = false;
  readonly remote: Remote<typeof host> = wrap(this.worker);

  jobs = 0;

  constructor() {
    this.worker.addEventListener('error', () => this.terminate());
    if (!navigator.locks) return;
    const lock = `piston-lab-worker-${crypto.randomUUID()}`;
    this.remote
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, () => this.terminate()))
      .catch(() => {}); // Where locks are denied, the error event is all there is.
  }

  /** A call to a dead worker never settles by itself. */
  guard<Result>(call: Promise<Result>): Promise<Result> {
    if (this.dead) return Promise.reject(new WorkerDied());
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      call.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
  }

  terminate(): void {
    this.dead = true;
    this.worker.terminate();
    members.delete(this);
    for (const [name, member] of named) if (member === this) named.delete(name);
    for (const reject of this.waiting) reject(new WorkerDied());
  }
}

const members = new Set<PooledWorker>();
/** The workers outside the pool. */
const named = new Map<string, PooledWorker>();
let lastId = 0;

/** Whether any run or chart is being computed. */
export function isPoolBusy(): boolean {
  return [...members].some(({ jobs }) => jobs > 0);
}

/** The first idle worker, whose code is warmest; else a new one; else the least busy. */
function pick(): PooledWorker {
  const [leastBusy] = [...members].sort((a, b) => a.jobs - b.jobs);
  if (leastBusy && (leastBusy.jobs === 0 || members.size >= MOST_WORKERS)) return leastBusy;
  const member = new PooledWorker();
  members.add(member);
  return member;
}

function workerNamed(name: string): PooledWorker {
  if (!named.has(name)) named.set(name, new PooledWorker());
  return named.get(name)!;
}

/** Ends a worker that jobs have asked for by name, which frees all that it holds. Abort its jobs first. */
export function endWorker(name: string): void {
  named.get(name)?.terminate();
}

export interface JobOptions<Output> {
  /** Jobs that name the same worker run on it, outside the pool, and find there what those before have left. */
  worker?: string;
  /** Memory that the job may fill. It is taken out of this list, and transferred. */
  spare?: ArrayBuffer[];
  /** Aborting stops the job within one slice of work. */
  signal?: AbortSignal;
  onChunk?(chunk: Chunk<Output>): void;
  /** The worker died and the job starts over: drop what it has streamed. */
  onRestart?(): void;
}

async function attempt<Output>(
  name: JobName,
  input: unknown,
  {
    signal,
    onChunk,
    spare = [],
    worker = BACKGROUND.includes(name) ? 'background' : undefined,
  }: JobOptions<Output>,
): Promise<Chunk<Output> | undefined> {
  // Waiting, however briefly, would let the page draw before the worker has its job.
  const sent = hasLongTable(input) ? await packTables(input) : input;
  if (signal?.aborted) return undefined;
  const isAlone = UNBROKEN.includes(name);
  const member = isAlone ? new PooledWorker() : worker ? workerNamed(worker) : pick();
  if (isAlone) signal?.addEventListener('abort', () => member.terminate());
  const id = ++lastId;
  const given = spare.splice(0);
  member.jobs++;
  try {
    const pull = (call = member.remote.next(id)): Promise<Chunk<Output>> => {
      const slice = member.guard(call as Promise<Chunk<Output>>);
      slice.catch(() => {}); // The last one asked for is never awaited.
      return slice;
    };
    // The slice after next is asked for in advance, so that the worker does not wait while the page draws.
    const coming = [pull(member.remote.start(id, name, sent, transfer(given, given)))];
    if (!BRIEF.includes(name)) coming.push(pull());
    let chunk = await coming.shift()!;
    while (!signal?.aborted && !chunk.done) {
      coming.push(pull());
      onChunk?.(chunk);
      chunk = await coming.shift()!;
    }
    if (!chunk.done) void member.remote.cancel(id);
    if (signal?.aborted) return undefined;
    // A file's faults are told by its keys, and all others by the labels on screen.
    if (chunk.failure && name !== 'readFile') chunk.failure.message = withLabels(chunk.failure.message);
    onChunk?.(chunk);
    return chunk;
  } finally {
    member.jobs--;
    if (isAlone) member.terminate();
  }
}

/** Runs a job in a worker. Gives its last chunk, which holds the output or the failure; nothing if it was aborted. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  options: JobOptions<JobOutput<Name>> = {},
): Promise<Chunk<JobOutput<Name>> | undefined> {
  let message =
    'The background worker keeps stopping, so this could not be computed. Your scenario is kept; try fewer cells, or reload the page.';
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    try {
      return await attempt(name, input, options);
    } catch (error) {
      if (options.signal?.aborted) return undefined;
      if (!(error instanceof WorkerDied)) message = `This could not be computed: ${messageOf(error)}`;
      options.onRestart?.();
    }
  }
  const chunk = { done: true, progress: 0, cost: 0, failure: { message } };
  options.onChunk?.(chunk);
  return chunk;
}
