import { InputError } from '../../../physics/errors';
import { type Chamber, hasModes, SIDES } from '../../chamber';
import type { ChamberSolver, ChamberStart, Checkpoint, Component } from '../solver';
import { layoutOf } from '../sound/layout';
import { Readout } from '../sound/readout';
import { continuousExcitations } from './excitations';
import type { Sum } from './modalSum';
import { continuously } from './moves';
import { sumWithin } from './serialSum';

/** The solution of the continuous equations, as means over the cells and along the faces. */
class Exact implements ChamberSolver {
  readonly leaps: boolean;
  readonly caveat: string | undefined;
  private readonly sum: Sum;
  private readonly readout: Readout;
  private readonly state: Float64Array;
  private time = 0;
  /** The time that `state` shows. */
  private written = 0;

  constructor(chamber: Chamber) {
    const excitations = continuousExcitations(chamber);
    this.sum = sumWithin(chamber, excitations, continuously(chamber), 'exact');
    this.leaps = this.sum.isPrompt;
    this.caveat = excitations.find(({ caveat }) => caveat)?.caveat;
    this.readout = new Readout(chamber, 0);
    this.state = new Float64Array(layoutOf(chamber).size);
  }

  advance(time: number): number {
    if (time <= this.time) return time;
    const goal = Math.min(time, this.sum.horizon(this.time));
    if (this.sum.approach(goal)) this.time = goal;
    return this.time;
  }

  read(component: Component): Float64Array {
    return this.readout.read(this.present(), component);
  }

  sample(cells: Int32Array, into: Float64Array): void {
    this.readout.sample(this.present(), cells, into);
  }

  /** The time says it all. */
  save(): Checkpoint {
    return { time: this.time, state: Float64Array.of(this.time) };
  }

  restore({ time }: Checkpoint): void {
    this.time = time;
  }

  private present(): Float64Array {
    if (this.written === this.time) return this.state;
    while (!this.sum.approach(this.time));
    this.sum.write(this.state);
    this.written = this.time;
    return this.state;
  }
}

function refusal({ walls, slip, nu }: Chamber): InputError {
  const held = SIDES.filter((side) => walls[side].holds === 'temperature');
  const changes = [
    held.length > 0 &&
      `insulate the ${new Intl.ListFormat('en').format(held)} wall${held.length > 1 ? 's' : ''} (or heat by a flux)`,
    !slip && nu > 0 && 'let the fluid slip along the walls (or switch viscosity off)',
  ];
  return new InputError(
    `the exact solution needs slipping walls that hold no temperature; ${changes.filter(Boolean).join(' and ')}`,
  );
}

export const start: ChamberStart = ({ chamber }) => {
  if (!hasModes(chamber)) throw refusal(chamber);
  return new Exact(chamber);
};
