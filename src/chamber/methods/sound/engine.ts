import type { Scheme } from '../../../schemes/system';
import type { Chamber } from '../../chamber';
import { Lattice } from './lattice';

/** A state vector (see `Layout`), and the means to step it. */
export interface Engine {
  /** Good until any other engine is used, so ask for it each time. */
  readonly state: Float64Array;
  step(time: number): void;
}

export function plainEngine(scheme: Scheme, chamber: Chamber): Engine {
  const lattice = new Lattice(chamber);
  return { state: lattice.state, step: (time) => scheme.step(lattice, time, chamber.step) };
}
