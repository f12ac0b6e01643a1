import type { Chamber } from '../chamber';
import type { ChamberSolver, Checkpoint, Component } from '../methods/solver';
import { StreamFunction } from './streamFunction';

export const TRACER_COUNT = 1500;
/** The tracers look at the flow at least this often in a run, and before the fastest has crossed so many cells. */
const [LEAST_LOOKS, CELLS_PER_LOOK] = [256, 4];
/** The real root of x³ = x + 1. Steps of its two inverse powers fill a square evenly, however many are taken. */
const PLASTIC = 1.324717957244746;

/** Where the tracers start, in cells. Any first few of them are spread evenly too. */
function startingPlaces({ cells, rows, height }: Chamber): Float64Array {
  const shape = Math.max(1 / 6, Math.min(4, height));
  const places: number[] = [];
  for (let i = 0; places.length < 2 * TRACER_COUNT; i++) {
    const x = ((0.5 + i / PLASTIC) % 1) * Math.max(1, shape);
    const y = ((0.5 + i / PLASTIC ** 2) % 1) * Math.max(1, 1 / shape);
    if (x < 1 && y < 1) places.push(x * cells, y * rows);
  }
  return Float64Array.from(places);
}

/**
 * A solver without sound, with weightless specks in its fluid. They look at the flow at times of their own, and follow
 * it from halfway before each look to halfway after. So where they are at any time does not depend on what else was asked.
 */
export class TracedSolver implements ChamberSolver {
  readonly leaps = false;
  readonly carried: ChamberSolver['carried'];
  private readonly flow: StreamFunction;
  private readonly places: Float64Array;
  /** The time that `places` belong to. */
  private placedAt = 0;
  private nextLook = 0;
  private time = 0;

  constructor(
    private readonly solver: ChamberSolver,
    private readonly chamber: Chamber,
  ) {
    this.carried = solver.carried?.bind(solver);
    this.flow = new StreamFunction(chamber);
    this.places = startingPlaces(chamber);
  }

  get caveat(): string | undefined {
    return this.solver.caveat;
  }

  advance(time: number): number {
    const { solver, flow } = this;
    this.time = solver.advance(Math.min(time, this.nextLook));
    if (this.time < this.nextLook) return this.time;
    flow.set(solver.read('vx'));
    const gap = Math.min(this.chamber.duration / LEAST_LOOKS, CELLS_PER_LOOK / flow.speed);
    flow.carry(this.places, this.time + gap / 2 - this.placedAt);
    this.placedAt = this.time + gap / 2;
    this.nextLook = this.time + gap;
    return this.time;
  }

  tracers(): Float32Array {
    const { cells, rows } = this.chamber;
    const places = this.places.slice();
    this.flow.set(this.solver.read('vx'));
    this.flow.carry(places, this.time - this.placedAt);
    return new Float32Array(places.map((place, i) => place / (i % 2 ? rows : cells)));
  }

  read(component: Component): Float64Array {
    return this.solver.read(component);
  }

  sample(cells: Int32Array, into: Float64Array): void {
    this.solver.sample(cells, into);
  }

  save(): Checkpoint {
    const { time, state: fluid } = this.solver.save();
    const state = new Float64Array(2 + this.places.length + fluid.length);
    state.set([this.placedAt, this.nextLook]);
    state.set(this.places, 2);
    state.set(fluid, 2 + this.places.length);
    return { time, state };
  }

  restore({ time, state }: Checkpoint): void {
    const end = 2 + this.places.length;
    [this.placedAt, this.nextLook] = state;
    this.places.set(state.subarray(2, end));
    this.time = time;
    this.solver.restore({ time, state: state.subarray(end) });
  }
}
