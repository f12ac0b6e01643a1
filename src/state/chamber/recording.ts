import type { ChamberHistory } from '../../chamber/recording/history';
import { HistoryBuffer } from '../../chamber/recording/historyBuffer';
import type { HistoryRequest } from '../../chamber/recording/recorder';
import type { ChamberMethodId, ChamberProblem } from '../../chamber/scenario';
import { samePhysics } from '../../scenario/samePhysics';
import type { TimeWindow } from '../../scenario/timeWindow';
import type { JobOptions } from '../../worker/pool';
import type { Failure, JobInput, JobOutput } from '../../worker/protocol';
import { windowToRepeat } from '../run/recordings';
import { isAcoustic, workerOf } from './plan';

/** Starts a `chamberHistory` job. It reports nothing once aborted. */
export type StartHistory = (
  input: JobInput<'chamberHistory'>,
  options: JobOptions<JobOutput<'chamberHistory'>>,
) => void;

/** The history of one request, filling in as its worker streams it. */
export class ChamberRecording {
  progress = 0;
  cost = 0;
  done = false;
  failure: Failure | undefined;
  caveat: string | undefined;
  private buffer!: HistoryBuffer;
  private readonly controller = new AbortController();

  constructor(
    private readonly start: StartHistory,
    readonly problem: ChamberProblem,
    readonly method: ChamberMethodId,
    readonly request: HistoryRequest,
    private readonly onChange: () => void,
  ) {
    this.record(request.window);
  }

  get history(): ChamberHistory {
    return this.buffer.history;
  }

  /** `known` is the failure that an earlier recording met at the end of this window. */
  private record(window: TimeWindow, known?: Failure): void {
    const { problem, method } = this;
    const request = { ...this.request, window };
    const clear = (): void =>
      void (this.buffer = new HistoryBuffer(problem.chamber, isAcoustic(method), request));
    clear();
    this.start(
      { ...request, scenario: problem.scenario, method },
      {
        worker: workerOf(problem, method, 'history'),
        signal: this.controller.signal,
        onRestart: clear,
        onChunk: (chunk) => {
          const shorter = !known && windowToRepeat(window, chunk);
          if (shorter) return this.record(shorter, chunk.failure);
          const { output, progress, cost, done, failure } = chunk;
          if (output?.batch) this.buffer.add(output.batch);
          Object.assign(this, { progress, cost, done, caveat: output?.caveat });
          if (done) this.failure = failure ?? known;
          this.onChange();
        },
      },
    );
  }

  /** Whether it is, or will be, the answer to this request. */
  answers({ scenario }: ChamberProblem, method: ChamberMethodId, request: HistoryRequest): boolean {
    return (
      (this.done || !this.controller.signal.aborted) &&
      method === this.method &&
      samePhysics(this.problem.scenario, scenario) &&
      JSON.stringify(request) === JSON.stringify(this.request)
    );
  }

  stop(): void {
    this.controller.abort();
  }
}
