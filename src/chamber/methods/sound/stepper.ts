import { blowUp } from '../../../schemes/blowUp';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { type Chamber, hasModes, signalsOf } from '../../chamber';
import { tunedEngine } from '../../kernels/tunedEngine';
import { leapOf } from '../modes/leap';
import type { Sum } from '../modes/modalSum';
import { signalKey } from '../modes/response';
import type { ChamberSolver, Checkpoint, Component } from '../solver';
import { chamberCourantLimit } from '../stability';
import { boundedness } from './bounded';
import { type Engine, plainEngine } from './engine';
import { Readout } from './readout';

/** Rough times in nanoseconds: of one cell's step in the kernels and on the plain lattice, and of a call of `advance`. */
const COST = { tuned: 8, plain: 200, call: 2e6 };
/** So few steps cost less than the transforms at the end of a leap. */
const SHORTEST_LEAP = 5;

export interface StepperOptions {
  tuned?: boolean;
  /** Where the chamber has modes. Left out, whichever is quicker. */
  leap?: 'never' | 'always';
}

/** Runs a scheme on the lattice: step by step over short stretches, by the leap over long ones. */
export class ChamberStepper implements ChamberSolver {
  readonly leaps: boolean;
  private readonly engine: Engine;
  private readonly readout: Readout;
  private readonly courant: number;
  private readonly stepCost: number;
  /** Only a run beyond the stability limit is watched, step by step. It never leaps. */
  private readonly watch: { isBounded: ReturnType<typeof boundedness>; before: Float64Array } | undefined;
  private readonly mayLeap: boolean;
  private leap: Sum | undefined;
  /** The step at which the present stretch ends, and what leaps there if it is not stepped. */
  private stretch: { end: number; leap?: Sum } | undefined;
  private steps = 0;

  constructor(
    private readonly id: SchemeId,
    private readonly chamber: Chamber,
    private readonly options: StepperOptions = {},
  ) {
    const { cells, rows, dx, dy, step } = chamber;
    const scheme = SCHEMES[id];
    const tuned = options.tuned === false ? undefined : tunedEngine(scheme, chamber);
    this.engine = tuned ?? plainEngine(scheme, chamber);
    this.stepCost = cells * rows * (tuned ? COST.tuned : COST.plain) * (scheme.form === 'rk4' ? 2 : 1);
    this.readout = new Readout(chamber, scheme.lag * step);
    this.courant = step / Math.min(dx, dy);
    if (this.courant > chamberCourantLimit(id, chamber))
      this.watch = { isBounded: boundedness(chamber), before: this.engine.state.slice() };
    this.mayLeap = hasModes(chamber) && !this.watch && options.leap !== 'never';
    this.leaps = this.mayLeap && signalsOf(chamber).every(signalKey);
  }

  advance(time: number): number {
    const h = this.chamber.step;
    const target = Math.round(time / h);
    if (target <= this.steps) return time;
    if (!this.stretch || this.stretch.end > target || this.stretch.end <= this.steps)
      this.stretch = this.stretchToward(target);
    const { end, leap } = this.stretch;
    if (!leap) {
      const stop = Math.min(end, this.steps + Math.ceil(COST.call / this.stepCost));
      while (this.steps < stop) this.step();
    } else if (leap.approach(end * h)) {
      leap.write(this.engine.state);
      this.steps = end;
    }
    return this.steps === target ? time : this.steps * h;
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
    this.stretch = undefined;
    this.engine.state.set(state);
  }

  private stretchToward(target: number): { end: number; leap?: Sum } {
    const { steps, chamber } = this;
    const isForced = this.options.leap === 'always';
    if (!this.mayLeap || (target - steps < SHORTEST_LEAP && !isForced)) return { end: target };
    const leap = (this.leap ??= leapOf(this.id, chamber));
    const end = Math.min(
      target,
      Math.max(steps + 1, Math.ceil(leap.horizon(steps * chamber.step) / chamber.step)),
    );
    const stepping = (end - steps) * this.stepCost;
    return isForced || leap.costTo(end * chamber.step, stepping) < stepping ? { end, leap } : { end };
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
