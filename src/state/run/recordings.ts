import { PIPE } from '../../pipe/apparatus';
import type { RecordRequest } from '../../pipe/recording/recorder';
import { type Frame, framesOf } from '../../pipe/recording/recording';
import type { Scenario } from '../../pipe/scenario';
import type { JobOptions } from '../../worker/pool';
import type { Failure, JobInput, JobOutput } from '../../worker/protocol';

/** Starts a `record` job. It reports nothing once aborted. */
export type StartRecording = (input: JobInput<'record'>, options: JobOptions<JobOutput<'record'>>) => void;

/** The frames of one request, filling in as its worker streams them. Frames never change, so anyone may keep them. */
export class Recording {
  frames: Frame[] = [];
  progress = 0;
  cost = 0;
  done = false;
  failure: Failure | undefined;
  caveat: string | undefined;
  private readonly controller = new AbortController();

  constructor(
    start: StartRecording,
    private readonly scenario: Scenario,
    private readonly request: RecordRequest,
    onChange: () => void,
  ) {
    start(
      { ...request, scenario },
      {
        signal: this.controller.signal,
        onRestart: () => (this.frames = []),
        onChunk: ({ output, progress, cost, done, failure }) => {
          if (output?.batches.length) this.frames = this.frames.concat(...output.batches.map(framesOf));
          Object.assign(this, { progress, cost, done, failure, caveat: output?.caveat });
          onChange();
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
