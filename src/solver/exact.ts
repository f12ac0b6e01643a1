import { FIELDS, hasTemperatureWall, type Pipe } from '../physics/pipe';
import { LaplaceSolver } from './laplace/laplaceSolver';
import { ModalEvolution } from './modalEvolution';
import { ModalSum } from './modalSum';
import type { Snapshot, Solver, Start } from './solver';

const TOLERANCE = 1e-4;
const FEWEST_MODES = 256;
const MOST_MODES = 2 ** 15;

/** The times at which the sum converges worst: early in each wall's heating, through it, and just after. */
function trialTimes({ front, rear, step, duration }: Pipe): number[] {
  const times = [front, rear].flatMap(({ activeFrom, quietFrom, timeScale, peak }) => {
    if (peak === 0) return [];
    const span = Math.min(quietFrom - activeFrom, timeScale || 1, duration);
    return [0.37, 0.13 * span, 0.5 * span, span, span + 0.37].map(
      (time) => activeFrom + Math.max(step, time),
    );
  });
  return times.sort((a, b) => a - b);
}

/** The largest gap between two snapshots in any field, as a share of that field's peak. */
function gap(fine: Snapshot, coarse: Snapshot, peaks: number[]): number {
  const gaps = FIELDS.map((field, f) => {
    const peak = fine[field].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    peaks[f] = Math.max(peaks[f], peak);
    const largest = fine[field].reduce(
      (most, value, i) => Math.max(most, Math.abs(value - coarse[field][i])),
      0,
    );
    // A field that has all but vanished is held to a share of what it once was, or rounding would count as error.
    return largest && largest / Math.max(peak, 1e-3 * peaks[f]);
  });
  return Math.max(...gaps);
}

/** Doubles the number of modes until leaving out the upper half changes no field by more than the tolerance. */
function* chooseModeCount(pipe: Pipe): Generator<void, { count: number; error: number }> {
  for (let count = FEWEST_MODES; ; count *= 2) {
    const evolution = new ModalEvolution(pipe, count);
    const [all, half] = [new ModalSum(pipe, count), new ModalSum(pipe, count / 2)];
    const peaks = FIELDS.map(() => 0);
    let error = 0;
    for (const time of trialTimes(pipe)) {
      while (evolution.advance(time) < time) yield;
      const { modes, alive } = evolution;
      error = Math.max(error, gap(all.read(modes, alive, time), half.read(modes, alive, time), peaks));
      if (error > TOLERANCE && count < MOST_MODES) break;
    }
    if (error <= TOLERANCE || count >= MOST_MODES) return { count, error };
  }
}

/** The solution of the continuous equations, as cell means, between flux walls: by modes. */
export class Exact implements Solver {
  private readonly choice: ReturnType<typeof chooseModeCount>;
  private parts: { evolution: ModalEvolution; sum: ModalSum } | undefined;
  /** The number of modes and the estimated error, once chosen. */
  accuracy: { count: number; error: number } | undefined;

  constructor(private readonly pipe: Pipe) {
    this.choice = chooseModeCount(pipe);
  }

  get caveat(): string | undefined {
    if (!this.accuracy || this.accuracy.error <= TOLERANCE) return undefined;
    const { count, error } = this.accuracy;
    return `The exact solution stops at ${count.toLocaleString('en')} modes; at its sharpest fronts it may be off by ${error.toPrecision(1)} of the peak.`;
  }

  advance(time: number): number {
    if (time <= 0) return time;
    if (this.parts) return this.parts.evolution.advance(time);
    const { done, value } = this.choice.next();
    if (done) {
      this.accuracy = value;
      this.parts = {
        evolution: new ModalEvolution(this.pipe, value.count),
        sum: new ModalSum(this.pipe, value.count),
      };
    }
    return 0;
  }

  read(): Snapshot {
    if (!this.parts) return new ModalSum(this.pipe, FEWEST_MODES).read(new Float64Array(0), 0, 0);
    const { evolution, sum } = this.parts;
    return sum.read(evolution.modes, evolution.alive, evolution.time);
  }
}

export const start: Start = ({ pipe }) =>
  hasTemperatureWall(pipe) ? new LaplaceSolver(pipe) : new Exact(pipe);
