import { blowUp } from '../../../schemes/blowUp';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import type { Chamber } from '../../chamber';
import { tunedEngine } from '../../kernels/tunedEngine';
import type { ChamberSolver, Checkpoint, Component } from '../solver';
import { chamberCourantLimit } from '../stability';
import { boundedness } from './bounded';
import { type Engine, plainEngine } from './engine';
import { Readout } from './readout';

/** A millisecond or two of stepping. */
const CELL_STEPS_PER_CALL = 200_000;

/** Runs a scheme on the lattice. */
export class ChamberStepper implements ChamberSolver {
  readonly leaps = false;
  private readonly engine: Engine;
  private readonly readout: Readout;
  private readonly courant: number;
  /** Only a run beyond the stability limit is watched, step by step. */
  private readonly watch: { isBounded: ReturnType<typeof boundedness>; before: Float64Array } | undefined;
  private steps = 0;

  constructor(
    id: SchemeId,
    private readonly chamber: Chamber,
    { tuned = true } = {},
  ) {
    const scheme = SCHEMES[id];
    this.engine = (tuned && tunedEngine(scheme, chamber)) || plainEngine(scheme, chamber);
    this.readout = new Readout(chamber, scheme.lag * chamber.step);
    this.courant = chamber.step / Math.min(chamber.dx, chamber.dy);
    if (this.courant > chamberCourantLimit(id, chamber))
      this.watch = { isBounded: boundedness(chamber), before: this.engine.state.slice() };
  }

  advance(time: number): number {
    const { step: h, cells, rows } = this.chamber;
    const target = Math.round(time / h);
    const stop = Math.min(target, this.steps + Math.ceil(CELL_STEPS_PER_CALL / (cells * rows)));
    while (this.steps < stop) this.step();
    return this.steps >= target ? time : this.steps * h;
  }

  read(component: Component): Float64Array {
    return this.readout.read(this.engine.state, component);
  }

  sample(cells: Int32Array, into: Float64Array): void {
    this.readout.sample(this.engine.state, cells, into);
  }

  save(): Checkpoint {
    return { time: this.steps * this.chamber.step, state: this.engine.state.slice() };
  }

  restore({ time, state }: Checkpoint): void {
    this.steps = Math.round(time / this.chamber.step);
    this.engine.state.set(state);
  }

  private step(): void {
    const { engine, watch } = this;
    const { step: h, scales } = this.chamber;
    watch?.before.set(engine.state);
    engine.step(this.steps * h);
    if (watch && !watch.isBounded(engine.state, (this.steps + 1) * h)) {
      engine.state.set(watch.before);
      throw blowUp(this.steps + 1, h * scales.time, this.courant);
    }
    this.steps++;
  }
}
