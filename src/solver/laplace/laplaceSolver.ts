import type { Pipe } from '../../physics/pipe';
import { emptySnapshot, type Snapshot, type Solver } from '../solver';
import { MOST_HARMONICS, TOLERANCE, WallResponse } from './wallResponse';
import { STRIDE, WALL_VALUES } from './waveSum';

const SIDES = ['front', 'rear'] as const;

/** The solution of the continuous equations, as cell means, where a wall holds its temperature: by the Laplace transform. */
export class LaplaceSolver implements Solver {
  private readonly responses: WallResponse[];
  private readonly snapshot: Snapshot;
  private readonly total: Float64Array;
  private time = 0;
  private reached = 0;
  private task: { time: number; work: Generator<number | void, void> } | undefined;

  constructor(private readonly pipe: Pipe) {
    this.responses = SIDES.filter((side) => pipe[side].peak > 0).map((side) => new WallResponse(pipe, side));
    this.snapshot = emptySnapshot(pipe.cells);
    this.total = new Float64Array(STRIDE * pipe.cells + WALL_VALUES);
  }

  get caveat(): string | undefined {
    const error = Math.max(0, ...this.responses.map((response) => response.error));
    if (error <= TOLERANCE) return undefined;
    return `The exact solution leaves out the ringing above ${MOST_HARMONICS.toLocaleString('en')} harmonics; at its sharpest fronts that is about ${Number(error.toPrecision(1))} of the peak.`;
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
    for (const { values } of responses) for (let i = 0; i < total.length; i++) total[i] += values[i];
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
