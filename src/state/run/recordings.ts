import { shallow } from 'zustand/shallow';
import type { RecordRequest } from '../../pipe/recording/recorder';
import { type Frame, framesOf } from '../../pipe/recording/recording';
import { MOST_ROWS } from '../../pipe/recording/rows';
import type { MethodId, Scenario } from '../../pipe/scenario';
import { samePhysics } from '../../scenario/samePhysics';
import { runJob } from '../../worker/pool';
import type { Failure } from '../../worker/protocol';

/** For each method, the buffers of its last retired recording. */
const retired = new Map<MethodId, ArrayBuffer[]>();

/** The frames of one request, filling in as its worker streams them. */
export class Recording {
  frames: Frame[] = [];
  progress = 0;
  cost = 0;
  done = false;
  failure: Failure | undefined;
  caveat: string | undefined;
  private readonly controller = new AbortController();

  constructor(
    private readonly scenario: Scenario,
    private readonly request: RecordRequest,
    onChange: () => void,
  ) {
    void runJob(
      'record',
      { ...request, scenario },
      {
        signal: this.controller.signal,
        spare: retired.get(request.method),
        onRestart: () => (this.frames = []),
        onChunk: ({ output, progress, cost, done, failure }) => {
          if (output?.batches.length) this.frames = this.frames.concat(...output.batches.map(framesOf));
          Object.assign(this, { progress, cost, done, failure, caveat: output?.caveat });
          onChange();
        },
      },
    );
  }

  /** Whether it is, or will be, the answer to this request. Probes matter only where cells are stored in groups. */
  answers(scenario: Scenario, request: RecordRequest): boolean {
    const own = this.scenario;
    const probes = scenario.grid.cells <= MOST_ROWS || shallow(own.probes, scenario.probes);
    const alive = this.done || !this.controller.signal.aborted;
    return (
      alive &&
      samePhysics(own, scenario) &&
      probes &&
      JSON.stringify(request) === JSON.stringify(this.request)
    );
  }

  /** Gives its memory to the method's next recording. Nothing may read its frames afterwards. */
  retire(): void {
    const buffers = new Set(
      this.frames.flatMap(({ values, low, high }) => [values.buffer, low.buffer, high.buffer]),
    );
    retired.set(this.request.method, [...buffers] as ArrayBuffer[]);
  }

  stop(): void {
    this.controller.abort();
  }
}
