import type { Pipe } from '../../pipe';
import { emptySnapshot, type Snapshot, type Solver } from '../solver';
import { emptyProfile, STRIDE } from './shape';
import { MOST_HARMONICS, WallResponse } from './wallResponse';

/** The error allowed in each field, as a share of its peak. */
export const TOLERANCE = 1e-4;
const SIDES = ['front', 'rear'] as const;

/** The solution of the continuous equations, as cell means, for any pair of walls: by the Laplace transform. */
export class LaplaceSolver implements Solver {
  private readonly responses: WallResponse[];
  private readonly snapshot: Snapshot;
  private readonly total: Float64Array;
  private time = 0;
  private reached = 0;
  private task: { time: number; work: Generator<number | void, void> } | undefined;

  constructor(
    private readonly pipe: Pipe,
    private readonly tolerance = TOLERANCE,
  ) {
    this.responses = SIDES.filter((side) => pipe[side].peak > 0).map(
      (side) => new WallResponse(pipe, side, tolerance),
    );
    this.snapshot = emptySnapshot(pipe.cells);
    this.total = emptyProfile(pipe.cells);
  }

  get caveat(): string | undefined {
    const error = Math.max(0, ...this.responses.map((response) => response.error));
    if (error <= this.tolerance) return undefined;
    return `The exact solution leaves out the ringing above ${MOST_HARMONICS.toLocaleString('en')} harmonics; at its sharpest fronts that is about ${Number(error.toPrecision(1))} of the peak.`;
  }

  get silentUntil(): number {
    return Math.min(...this.responses.map((response) => response.silentUntil));
  }

  advance(time: number): number {
    if (time <= this.time) return time;
    const task = (this.task ??= { time, work: this.solve(time) });
    const { done, value } = task.work.next();
    if (done) {
      this.time = this.reached = task.time;
      this.task = undefined;
    } else if (value && value < time) this.reached = Math.max(this.reached, value);
    return Math.min(time, this.reached);
  }

  private *solve(time: number): Generator<number | void, void> {
    const { total, responses } = this;
    for (const response of responses) yield* response.solve(time);
    total.fill(0);
    for (const { profile } of responses) for (let i = 0; i < total.length; i++) total[i] += profile[i];
  }

  read(): Snapshot {
    const { pipe, snapshot, total, time } = this;
    const { temperature, density, pressure, velocity, heatFlux } = snapshot;
    const { B, gamma, cells } = pipe;
    for (let i = 0, at = 0; i < cells; i++, at += STRIDE) {
      temperature[i] = total[at];
      density[i] = total[at + 1];
      pressure[i] = (total[at + 1] + B * total[at]) / gamma;
      velocity[i] = total[at + 2];
      heatFlux[i] = total[at + 3];
    }
    const atWalls = (offset: number, given: 'flux' | 'temperature', read: 'value' | 'integral') =>
      SIDES.map((side, i) =>
        pipe[side].holds === given ? pipe[side][read](time) : total[STRIDE * cells + offset + i],
      ) as [number, number];
    snapshot.wallTemperature = atWalls(0, 'temperature', 'value');
    snapshot.wallFlux = atWalls(2, 'flux', 'value');
    snapshot.wallHeat = atWalls(4, 'flux', 'integral');
    return snapshot;
  }
}
