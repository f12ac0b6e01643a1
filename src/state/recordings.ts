import { shallow } from 'zustand/shallow';
import type { Scenario } from '../scenario/scenario';
import type { RecordRequest } from '../solver/recorder';
import { type Frame, framesOf } from '../solver/recording';
import { MOST_ROWS } from '../solver/rows';
import { runJob } from '../worker/pool';
import type { Failure } from '../worker/protocol';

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
    const physics = (['fluid', 'viscous', 'length', 'duration', 'front', 'rear', 'grid'] as const).every(
      (key) => shallow(own[key], scenario[key]),
    );
    const probes = scenario.grid.cells <= MOST_ROWS || shallow(own.probes, scenario.probes);
    const alive = this.done || !this.controller.signal.aborted;
    return alive && physics && probes && JSON.stringify(request) === JSON.stringify(this.request);
  }

  stop(): void {
    this.controller.abort();
  }
}
