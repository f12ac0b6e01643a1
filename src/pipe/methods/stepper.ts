import type { Boundary } from '../../physics/walls';
import { blowUp } from '../../schemes/blowUp';
import type { Scheme } from '../../schemes/system';
import type { Pipe } from '../pipe';
import { type Burst, burstsOf } from './bursts';
import { gridSize, readGrid } from './grid';
import { type Leap, leapFor } from './leap';
import { emptySnapshot, type Snapshot, type Solver, type Sweep } from './solver';

/** About a millisecond of stepping. */
const CELL_STEPS_PER_CALL = 300_000;

/** Runs a scheme on the grid: step by step over short stretches, by the leap over long ones. */
export class Stepper implements Solver {
  private readonly state: Float64Array;
  private readonly backup: Float64Array;
  private readonly snapshot: Snapshot;
  private readonly burst: Burst;
  private readonly leap: Leap | undefined;
  private steps = 0;
  /** Halved after each move that blew up, which homes in on the step where it happened. */
  private longestMove = Infinity;

  constructor(
    private readonly scheme: Scheme,
    private readonly pipe: Pipe,
    { leap = true } = {},
  ) {
    this.state = new Float64Array(gridSize(pipe.cells));
    this.backup = this.state.slice();
    this.snapshot = emptySnapshot(pipe.cells);
    this.burst = burstsOf(scheme, pipe, this.state);
    this.leap = leap ? leapFor(scheme, pipe) : undefined;
  }

  advance(time: number): number {
    const h = this.pipe.step;
    const target = Math.round(time / h);
    if (target <= this.steps) return time;
    this.backup.set(this.state);
    const moved = this.move(Math.min(target - this.steps, this.longestMove), target);
    if (this.isSound((this.steps + moved) * h)) {
      this.steps += moved;
    } else {
      this.state.set(this.backup);
      if (moved <= 1) throw blowUp(this.steps + 1, h * this.pipe.scales.time, h * this.pipe.cells);
      this.longestMove = Math.floor(moved / 2);
    }
    return this.steps === target ? time : this.steps * h;
  }

  sweep(times: number[], from: number): Sweep | undefined {
    const { step: h, cells } = this.pipe;
    if (!this.burst.sweep || this.longestMove < Infinity) return undefined;
    const stops: number[] = [];
    const furthest = this.steps + CELL_STEPS_PER_CALL / 2 / cells;
    for (let i = from, last = this.steps; i < times.length; i++) {
      const stop = Math.max(last, Math.round(times[i] / h));
      if (stop > furthest || stop - last >= (this.leap?.shortest ?? Infinity)) break;
      stops.push((last = stop));
    }
    if (stops.length === 0) return undefined;
    this.backup.set(this.state);
    const look = this.burst.sweep(this.steps, stops);
    const end = stops[stops.length - 1];
    if (this.isSound(end * h)) {
      this.steps = end;
      return { count: stops.length, look };
    }
    // `advance` then finds the step at which it blew up.
    this.state.set(this.backup);
    this.longestMove = end - this.steps;
    return undefined;
  }

  read(): Snapshot {
    const { pipe } = this;
    return readGrid(pipe, this.state, this.steps * pipe.step, this.scheme.lag * pipe.step, this.snapshot);
  }

  /** Makes up to `wanted` steps and tells how many: none while a leap is being prepared. */
  private move(wanted: number, target: number): number {
    const { step: h, cells } = this.pipe;
    const { leap, steps } = this;
    let count = Math.min(wanted, Math.ceil(CELL_STEPS_PER_CALL / cells));
    if (leap && wanted >= leap.shortest) {
      const smooth = Math.min(this.smoothSteps(this.pipe.front), this.smoothSteps(this.pipe.rear));
      const stretch = Math.min(wanted, smooth);
      if (stretch >= leap.shortest && leap.pays(target))
        return leap.jump(this.state, steps * h, stretch) ? stretch : 0;
      count = Math.min(count, smooth + 4);
    }
    this.burst(steps, count);
    return count;
  }

  /** How many of the coming steps lie well inside one piece of the wall's signal. */
  private smoothSteps(wall: Boundary): number {
    const h = this.pipe.step;
    const now = this.steps * h;
    const { start, end } = wall.piece(now);
    return start > 0 && start > now - h / 2 ? 0 : Math.max(0, Math.floor((end - now) / h) - 1);
  }

  /**
   * The energy norm Σ(u² + r²/γ + θ²/(γ Ec)) cannot exceed what the walls would give by putting all their heat into
   * one cell. A stable scheme overshoots that by at most about √N, so well beyond it the run has blown up.
   */
  private isSound(time: number): boolean {
    const { cells: N, gamma, eckert, front, rear, step } = this.pipe;
    const { state } = this;
    const reach = (wall: Boundary): number =>
      wall.peak * (wall.holds === 'flux' ? N * (Math.min(time, wall.quietFrom) + step) : 2 * Math.sqrt(N));
    // In units of that bound, the squares stay finite however great the heat.
    const unit = 1 / Math.max(reach(front) + reach(rear), 1e-300);
    let r = 0;
    let u = 0;
    let theta = 0;
    for (let i = 0; i < N; i++) {
      const density = unit * state[i];
      const velocity = unit * state[N + i];
      const temperature = unit * state[2 * N + 1 + i];
      r += density * density;
      u += velocity * velocity;
      theta += temperature * temperature;
    }
    return Math.sqrt(eckert * (gamma * u + r) + theta) <= 5 + 3 * Math.sqrt(N);
  }
}
