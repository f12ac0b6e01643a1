import { InputError } from '../../../physics/errors';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { type Chamber, signalsOf } from '../../chamber';
import type { ChamberSolver, ChamberStart, Checkpoint, Component } from '../solver';
import { March, type MarchOptions } from './march';
import { Readout } from './readout';
import { caveatOf } from './resolution';

/** Steps times cells that take a few milliseconds. */
const WORK_PER_CALL = 40_000;

/** Each period of a sine takes some two hundred steps. */
const MOST_PERIODS = 1e4;

function checkPeriods(chamber: Chamber): void {
  const sines = signalsOf(chamber).filter(({ piece, peak }) => peak > 0 && piece(0).end === Infinity);
  const periods =
    (chamber.duration * Math.max(0, ...sines.map((sine) => sine.angularFrequency))) / (2 * Math.PI);
  if (periods <= MOST_PERIODS) return;
  const longest = (chamber.duration * chamber.scales.time * MOST_PERIODS) / periods;
  throw new InputError(
    `a sine goes through ${formatNumber(periods)} periods, and this method follows at most ${MOST_PERIODS.toLocaleString('en')}; ` +
      `lower its frequency, or use a duration of at most ${formatQuantity(longest, 's')}`,
  );
}

/** A chamber at uniform pressure, with or without buoyant flow. A time between two steps is interpolated. */
export class FlowSolver implements ChamberSolver {
  readonly leaps = false;
  readonly march: March;
  readonly carried: (() => Float64Array) | undefined;
  private readonly readout: Readout;
  private time = 0;

  constructor(
    private readonly chamber: Chamber,
    buoyant: boolean,
    options: MarchOptions = {},
  ) {
    checkPeriods(chamber);
    this.march = new March(chamber, buoyant && chamber.gravity > 0, options);
    this.readout = new Readout(chamber, this.march);
    if (buoyant) this.carried = () => this.now().carried();
  }

  get caveat(): string | undefined {
    return caveatOf(this.march.thinnest);
  }

  advance(time: number): number {
    const { march, chamber } = this;
    const cost = chamber.cells * chamber.rows + 400;
    for (let work = 0; march.end < time && work < WORK_PER_CALL; work += cost) march.attempt();
    this.time = Math.max(this.time, Math.min(time, march.end));
    return Math.min(time, this.time);
  }

  read(component: Component): Float64Array {
    return this.now().read(component);
  }

  sample(cells: Int32Array, into: Float64Array): void {
    this.now().sample(cells, into);
  }

  save(): Checkpoint {
    return { time: this.time, state: this.march.save() };
  }

  restore({ time, state }: Checkpoint): void {
    this.march.restore(state);
    this.time = time;
  }

  /** After `restore`, the step that holds the time is yet to be taken again. */
  private now(): Readout {
    while (this.march.end < this.time) this.march.attempt();
    return this.readout.at(this.time);
  }
}

export const startBoukari: ChamberStart = ({ chamber }) => new FlowSolver(chamber, false);

export const startConvection: ChamberStart = ({ chamber }, seed) => {
  if (!chamber.nu)
    throw new InputError('convection needs viscosity; switch it on, or use boukari, which has no flow');
  return new FlowSolver(chamber, true, { seed });
};
