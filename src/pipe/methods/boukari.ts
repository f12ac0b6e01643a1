import type { Boundary } from '../../physics/walls';
import type { Pipe } from '../pipe';
import { readHeatFlux, wallConductance } from './grid';
import { emptySnapshot, type Snapshot, type Solver, type Start } from './solver';

const CELL_STEPS_PER_CALL = 20_000;

/**
 * Boukari's model: no motion and a uniform pressure, so that γ θ_t = −q_x + (γ − 1) × the inflow through both walls.
 * With no sound to follow it takes implicit steps of its own, which grow while the walls do nothing new.
 */
class Boukari implements Solver {
  private readonly snapshot: Snapshot;
  private readonly whole: Float64Array;
  private readonly change: Float64Array;
  private readonly response: Float64Array;
  private readonly pivots: Float64Array;
  private time = 0;

  constructor(private readonly pipe: Pipe) {
    this.snapshot = emptySnapshot(pipe.cells);
    [this.whole, this.change, this.response, this.pivots] = [0, 1, 2, 3].map(
      () => new Float64Array(pipe.cells),
    );
  }

  advance(time: number): number {
    const { front, rear, cells } = this.pipe;
    const theta = this.snapshot.temperature;
    for (let work = 0; this.time < time && work < CELL_STEPS_PER_CALL; work += cells) {
      const from = this.time;
      const to = Math.min(time, this.stepEnd(front), this.stepEnd(rear));
      // Two backward Euler half steps, extrapolated against one whole step: second order, and stable at any step.
      this.whole.set(theta);
      this.backwardEuler(this.whole, from, to);
      this.backwardEuler(theta, from, (from + to) / 2);
      this.backwardEuler(theta, (from + to) / 2, to);
      for (let i = 0; i < cells; i++) theta[i] = 2 * theta[i] - this.whole[i];
      this.time = to;
    }
    return Math.min(time, this.time);
  }

  read(): Snapshot {
    const { cells, B, gamma } = this.pipe;
    const { temperature, density, pressure } = this.snapshot;
    let mean = 0;
    for (let i = 0; i < cells; i++) mean += temperature[i] / cells;
    for (let i = 0; i < cells; i++) density[i] = B * (mean - temperature[i]);
    pressure.fill((B * mean) / gamma);
    readHeatFlux(this.pipe, this.time, this.snapshot);
    return this.snapshot;
  }

  /** A step resolves the wall's oscillation, the time since its last kink, and the pipe's slowest decay. */
  private stepEnd(wall: Boundary): number {
    const { peclet, cells, gamma } = this.pipe;
    const { start, end, cosine, sine } = wall.piece(this.time);
    const age = this.time - start;
    const growing = 0.02 * Math.max(age, peclet / (cells * (cells + gamma)));
    const decay = age < 4 * peclet ? 0.002 * peclet : Infinity;
    const oscillation = cosine || sine ? 0.03 / wall.angularFrequency : Infinity;
    return Math.min(end, this.time + Math.max(Math.min(growing, decay, oscillation), 1e-14 * this.time));
  }

  /** The matrix is tridiagonal, plus a uniform term from the inflow at a temperature wall (Sherman–Morrison). */
  private backwardEuler(theta: Float64Array, from: number, to: number): void {
    const { cells: N, gamma, kappa, front, rear } = this.pipe;
    const { change, response, pivots } = this;
    const dt = to - from;
    const last = N - 1;
    const conductance = (wall: Boundary): number => wallConductance(wall, this.pipe) * dt;
    const heatIn = (wall: Boundary, nearest: number): number =>
      wall.holds === 'flux'
        ? wall.integral(to) - wall.integral(from)
        : conductance(wall) * (wall.value(to) - nearest);
    const [frontHeat, rearHeat] = [heatIn(front, theta[0]), heatIn(rear, theta[last])];
    const [frontLink, rearLink] = [conductance(front), conductance(rear)];
    const link = kappa * N * N * dt;
    const compression = (gamma - 1) * (frontHeat + rearHeat);

    pivots[0] = 1 / (gamma + link + N * frontLink);
    change[0] = compression + N * frontHeat + link * (theta[1] - theta[0]);
    response[0] = gamma - 1;
    for (let i = 1; i < N; i++) {
      const carry = link * pivots[i - 1];
      const ahead = i < last ? link * (theta[i + 1] - theta[i]) : N * rearHeat;
      pivots[i] = 1 / (gamma + link * (1 - carry) + (i < last ? link : N * rearLink));
      change[i] = compression + ahead - link * (theta[i] - theta[i - 1]) + carry * change[i - 1];
      response[i] = gamma - 1 + carry * response[i - 1];
    }
    change[last] *= pivots[last];
    response[last] *= pivots[last];
    for (let i = last - 1; i >= 0; i--) {
      change[i] = (change[i] + link * change[i + 1]) * pivots[i];
      response[i] = (response[i] + link * response[i + 1]) * pivots[i];
    }
    const lessHeat =
      (frontLink * change[0] + rearLink * change[last]) /
      (1 + frontLink * response[0] + rearLink * response[last]);
    for (let i = 0; i < N; i++) theta[i] += change[i] - lessHeat * response[i];
  }
}

export const start: Start = ({ pipe }) => new Boukari(pipe);
