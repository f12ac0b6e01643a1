import { type Chamber, signalsOf } from '../../chamber';
import { type Levels, type Step, stepOf } from './bdf2';
import { fillNoise, NOISE, temperatureScale } from './noise';
import { checkLayer, overflow, thinnestLayer } from './resolution';
import { nextLength, PACE, shortestStep, StepControl } from './stepControl';
import { Stream } from './stream';
import { Temperature } from './temperature';
import { Workspace } from './workspace';

export interface MarchOptions {
  tuned?: boolean;
  /** In place of `PACE`. A smaller one shortens every step in proportion. */
  pace?: number;
  /** Picks the noise that breaks the symmetry. */
  seed?: number;
}

/** A step that was over this many times too long is taken again. */
const MOST_EXCESS = 2;

/** The times of the `last` and `now` levels, the length of the step between them, and the length to try next. */
type Clock = [before: number, time: number, previous: number, wanted: number];

/** A saved state starts with the clock and two means. */
const HEADER = 6;

/** The sequence of steps of one run. It depends on the scenario alone, and not on the times that anyone asks for. */
export class March {
  readonly space: Workspace;
  readonly temperature: Temperature;
  readonly stream: Stream | undefined;
  /** The step that led to the `next` levels, if they are filled. */
  step: Step | undefined;
  /** The mean θ of the three levels. */
  means = [0, 0, 0];
  /** The thinnest layer that the flow has made, in cells, however far the run has ever got. */
  thinnest = Infinity;
  /** How many steps have been computed, those taken again included. */
  work = 0;
  private readonly control: StepControl;
  private readonly levels: Levels[];
  private readonly scale: number;
  private readonly heatedFrom: number;
  private readonly noiseSeed: number | undefined;
  private clock: Clock = [0, 0, 0, 0];
  /** The length to try after `step`. */
  private following = 0;

  constructor(
    private readonly chamber: Chamber,
    flows: boolean,
    { tuned = true, pace = PACE, seed }: MarchOptions,
  ) {
    this.space = new Workspace(chamber, flows, tuned);
    this.noiseSeed = seed;
    this.temperature = new Temperature(chamber, this.space, flows);
    this.stream = flows ? new Stream(chamber, this.space) : undefined;
    this.levels = [this.temperature.theta, this.temperature.carried, this.stream?.psi].filter(
      (levels) => !!levels,
    );
    this.scale = temperatureScale(chamber);
    this.heatedFrom = Math.min(
      ...signalsOf(chamber).map(({ peak, activeFrom }) => (peak ? activeFrom : Infinity)),
    );
    this.control = new StepControl(chamber, this.scale, pace);
  }

  /** How far the levels reach. */
  get end(): number {
    return this.step?.to ?? this.clock[1];
  }

  /** Tries one more step. It leaves `step` undefined if that must be taken again, more briefly. */
  attempt(): void {
    if (this.step) this.commit(this.step);
    const { temperature, stream, control, chamber } = this;
    const { space, means } = this;
    const [before, time, previous, wanted] = this.clock;
    const [length, end] = control.fit(time, wanted || control.first);
    const step = stepOf(before, time, end, previous, length);
    this.work++;

    const miss = temperature.step(step, stream?.guess(step), means[1] - means[0]);
    const theta = { miss, value: space.moments(temperature.theta.next) };
    const psi = stream && {
      miss: stream.step(step, temperature.theta.next),
      value: space.moments(stream.psi.next),
    };
    const excess = time < this.heatedFrom ? 0 : control.excess(theta, psi);
    if (!Number.isFinite(excess)) throw overflow(chamber, time);
    if (excess > MOST_EXCESS && length > 2 * shortestStep(time)) {
      this.clock[3] = length / Math.min(10, 2 * excess);
      return;
    }
    let allowed = length / excess;
    if (stream) {
      const [crossing, strain] = space.rates(stream.psi.next);
      const layer = thinnestLayer(chamber, strain);
      checkLayer(chamber, layer, time);
      this.thinnest = Math.min(this.thinnest, layer);
      allowed = Math.min(allowed, control.stable(crossing, theta.value.range));
    }
    means[2] = theta.value.mean;
    this.following = nextLength(length, allowed);
    this.step = step;
  }

  /** The state at the start of the present step, from which that step can be taken again. At rest it is all zeros. */
  save(): Float64Array {
    const { size } = this.space.grid;
    const state = new Float64Array(HEADER + 2 * size * this.levels.length);
    state.set([...this.clock, this.means[0], this.means[1]]);
    this.levels
      .flatMap(({ last, now }) => [last, now])
      .forEach((field, k) => state.set(field, HEADER + k * size));
    return state;
  }

  restore(state: Float64Array): void {
    const { size } = this.space.grid;
    const [before, time, previous, wanted, ...means] = state.subarray(0, HEADER);
    this.clock = [before, time, previous, wanted];
    this.means = [...means, 0];
    this.levels
      .flatMap(({ last, now }) => [last, now])
      .forEach((field, k) => field.set(state.subarray(HEADER + k * size, HEADER + (k + 1) * size)));
    this.step = undefined;
  }

  private commit({ from, to, length }: Step): void {
    for (const levels of this.levels) levels.shift();
    if (this.stream && from <= this.heatedFrom && to > this.heatedFrom) this.seed();
    this.means = [this.means[1], this.means[2], 0];
    this.clock = [from, to, length, this.following];
    this.step = undefined;
  }

  /** Adds the noise to both levels, so that it is a change of the state and not of its rate. */
  private seed(): void {
    const { grid, loops, packed } = this.space;
    const { last, now } = this.temperature.theta;
    fillNoise(this.chamber, NOISE * this.scale, packed, this.noiseSeed);
    this.space.synthesise();
    for (const theta of [last, now]) loops.addPacked(grid, packed, theta);
  }
}
