import { PIPE } from '../../pipe/apparatus';
import type { RecordRequest } from '../../pipe/recording/recorder';
import { blocksOf, type Frame, framesOf } from '../../pipe/recording/recording';
import type { Scenario } from '../../pipe/scenario';
import { shareOf, type TimeWindow } from '../../scenario/timeWindow';
import type { JobOptions } from '../../worker/pool';
import type { Chunk, Failure, JobInput, JobOutput } from '../../worker/protocol';
import type { Loan } from './loans';

/** Starts a `record` job. It reports nothing once aborted. */
export type StartRecording = (input: JobInput<'record'>, options: JobOptions<JobOutput<'record'>>) => void;

/** A run that stops within this share of its window has left too few frames to draw. */
const SLIVER = 1 / 16;
/** It is recorded again up to its stop, unless it took more than this many ms. */
const REPEATABLE_MS = 3000;

/** The window to record again, if this chunk tells of such a stop. */
export function windowToRepeat(
  window: TimeWindow,
  { failure, cost }: Chunk<unknown>,
): TimeWindow | undefined {
  const stop = failure?.time ?? 0;
  const isSliver = stop > window.from && shareOf(window, stop) < SLIVER;
  return isSliver && cost < REPEATABLE_MS ? { ...window, to: stop } : undefined;
}

/** The frames of one request, filling in as its worker streams them. */
export class Recording {
  frames: Frame[] = [];
  readonly loan: Loan = { blocks: [], isKept: false };
  progress = 0;
  cost = 0;
  done = false;
  failure: Failure | undefined;
  caveat: string | undefined;
  private readonly controller = new AbortController();

  constructor(
    private readonly start: StartRecording,
    private readonly scenario: Scenario,
    private readonly request: RecordRequest,
    private readonly onChange: () => void,
  ) {
    this.record(request.window);
  }

  /** `known` is the failure that an earlier recording met at the end of this window. */
  private record(window: TimeWindow, known?: Failure): void {
    this.frames = [];
    this.start(
      { ...this.request, window, scenario: this.scenario },
      {
        signal: this.controller.signal,
        onRestart: () => (this.frames = []),
        onChunk: (chunk) => {
          const { output, progress, cost, done, failure } = chunk;
          const shorter = !known && windowToRepeat(window, chunk);
          if (shorter) return this.record(shorter, failure);
          const batches = output?.batches ?? [];
          if (batches.length > 0) this.frames = this.frames.concat(...batches.map(framesOf));
          this.loan.blocks.push(...batches.flatMap(blocksOf), ...(output?.spare ?? []));
          Object.assign(this, { progress, cost, done, caveat: output?.caveat });
          if (done) this.failure = failure ?? known;
          this.onChange();
        },
      },
    );
  }

  /** Whether it is, or will be, the answer to this request. */
  answers(scenario: Scenario, request: RecordRequest): boolean {
    return (
      (this.done || !this.controller.signal.aborted) &&
      PIPE.sameFrames(this.scenario, scenario) &&
      JSON.stringify(request) === JSON.stringify(this.request)
    );
  }

  stop(): void {
    this.controller.abort();
  }
}
