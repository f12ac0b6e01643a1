import { FIELDS } from '../../physics/fields';
import { hasTemperatureWall, type Pipe } from '../pipe';
import { LaplaceSolver, TOLERANCE } from './laplace/laplaceSolver';
import { ModalEvolution } from './modalEvolution';
import { ModalSum } from './modalSum';
import type { Snapshot, Solver, Start } from './solver';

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

/** Doubles the number of modes until leaving out the upper half changes no field by more than the tolerance, if any number does. */
function* chooseModeCount(pipe: Pipe): Generator<void, number | undefined> {
  for (let count = FEWEST_MODES; count <= MOST_MODES; count *= 2) {
    const evolution = new ModalEvolution(pipe, count);
    const [all, half] = [new ModalSum(pipe, count), new ModalSum(pipe, count / 2)];
    const peaks = FIELDS.map(() => 0);
    let error = 0;
    for (const time of trialTimes(pipe)) {
      while (evolution.advance(time) < time) yield;
      const { modes, alive } = evolution;
      error = Math.max(error, gap(all.read(modes, alive, time), half.read(modes, alive, time), peaks));
      if (error > TOLERANCE) break;
    }
    if (error <= TOLERANCE) return count;
  }
  return undefined;
}

function byModes(pipe: Pipe, count: number): Solver {
  const evolution = new ModalEvolution(pipe, count);
  const sum = new ModalSum(pipe, count);
  return {
    advance: (time) => evolution.advance(time),
    read: () => sum.read(evolution.modes, evolution.alive, evolution.time),
  };
}

/** Between flux walls: by cosine modes, or by the Laplace transform where that would take too many of them. */
class BetweenFluxWalls implements Solver {
  private readonly choice: ReturnType<typeof chooseModeCount>;
  private chosen: Solver | undefined;

  constructor(private readonly pipe: Pipe) {
    this.choice = chooseModeCount(pipe);
  }

  get caveat(): string | undefined {
    return this.chosen?.caveat;
  }

  get silentUntil(): number | undefined {
    return this.chosen?.silentUntil;
  }

  advance(time: number): number {
    if (time <= 0) return time;
    if (this.chosen) return this.chosen.advance(time);
    const { done, value: count } = this.choice.next();
    if (done) this.chosen = count ? byModes(this.pipe, count) : new LaplaceSolver(this.pipe);
    return 0;
  }

  read(): Snapshot {
    return this.chosen?.read() ?? new ModalSum(this.pipe, FEWEST_MODES).read(new Float64Array(0), 0, 0);
  }
}

/** The solution of the continuous equations, as cell means. */
export const start: Start = ({ pipe }) =>
  hasTemperatureWall(pipe) ? new LaplaceSolver(pipe) : new BetweenFluxWalls(pipe);
