import type { StopReason } from '../physics/errors';

/**
 * Work in progress. It yields about every millisecond, with the share done if it knows, and returns its result.
 * One that streams has `drain`, which hands over what is new since the last call.
 */
export type Task<Output> = Generator<number | void, Output | void> & {
  drain?(): Output;
  /** How long it works before the worker looks at its messages again, if not for the usual time. */
  sliceMs?: number;
};

/** Work that is done in one piece. */
export function* whole<Output>(work: () => Output): Task<Output> {
  yield;
  return work();
}

/** Each file in `jobs/` exports `start` and adds its type here, under the file's name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Jobs {}

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> =
  Awaited<ReturnType<Jobs[Name]>> extends Generator<unknown, infer Output> ? Exclude<Output, void> : never;

/** Why a job ended early. `time` (s) and `reason` are set when a run stopped part of the way. */
export interface Failure {
  message: string;
  time?: number;
  reason?: StopReason;
}

/** What one slice of work brought. */
export interface Chunk<Output> {
  done: boolean;
  progress: number;
  /** Milliseconds spent working so far. */
  cost: number;
  output?: Output;
  failure?: Failure;
}
