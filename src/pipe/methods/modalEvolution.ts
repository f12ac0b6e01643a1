import type { MatrixPowers } from '../../schemes/matrixPowers';
import type { Scheme, System } from '../../schemes/system';
import type { Pipe } from '../pipe';
import { modeBlocks } from './blocks';
import { powersByTime } from './leap';

/** The degree-4 Taylor polynomial of exp(A dt) in nested form, with the source read where it keeps that order. */
function taylorStep(): Scheme['step'] {
  const trial = new Float64Array(3);
  const slope = new Float64Array(3);
  return (system: System, time, dt) => {
    slope.fill(0);
    for (let stage = 4; stage >= 1; stage--) {
      for (let i = 0; i < 3; i++) {
        trial[i] = system.state[i] + (dt / (stage + 1)) * slope[i];
        slope[i] = 0;
      }
      const at = time + dt / (stage + 1);
      system.addRate('drift', at, trial, slope);
      system.addRate('kick', at, trial, slope);
      system.addRate('irreversible', at, trial, slope);
    }
    system.move(dt, slope);
  };
}

/**
 * The first `count` modes of the continuous equations, carried through time by the matrix exponential: scaling and
 * squaring from a tick far shorter than the fastest of them. Unlike eigenvectors, that is indifferent to the
 * collision of eigenvalues where a mode turns overdamped.
 */
export class ModalEvolution {
  /** (r, u, θ) for each mode. */
  readonly modes: Float64Array;
  /** The modes from this one on have died out. */
  alive: number;
  time = 0;
  private readonly tick: number;
  private readonly powersAt: (time: number) => MatrixPowers;
  /** What rounding to whole ticks has left over. */
  private owed = 0;

  constructor(
    private readonly pipe: Pipe,
    count: number,
  ) {
    this.modes = new Float64Array(3 * count);
    this.alive = count;
    const k = count * Math.PI;
    const fastestRate = k + Math.max(pipe.kappa, pipe.mu) * k * k;
    const finest = Math.min(pipe.step, pipe.front.timeScale || Infinity, pipe.rear.timeScale || Infinity);
    const longestTick = Math.min(finest / 2 ** 14, 0.05 / fastestRate);
    this.tick = pipe.step / 2 ** Math.ceil(Math.log2(pipe.step / longestTick));
    const spectrum = { count, wavenumber: (m: number) => m * Math.PI, coupling: (m: number) => (m ? 2 : 1) };
    this.powersAt = powersByTime(pipe, (walls) => modeBlocks(taylorStep(), this.tick, pipe, spectrum, walls));
  }

  /** As `Solver.advance`. */
  advance(time: number): number {
    const { front, rear } = this.pipe;
    if (time <= this.time) return time;
    const end = Math.min(time, front.piece(this.time).end, rear.piece(this.time).end);
    const span = end - this.time + this.owed;
    const ticks = Math.max(0, Math.round(span / this.tick));
    const powers = this.powersAt(this.time);
    powers.count = this.alive;
    if (!powers.prepare(ticks)) return this.time;
    powers.advance(this.modes, this.time, ticks);
    this.owed = span - ticks * this.tick;
    this.time = end;
    if (end >= Math.max(front.quietFrom, rear.quietFrom)) this.dropDeadModes();
    return end;
  }

  private dropDeadModes(): void {
    const { modes } = this;
    const size = (m: number): number =>
      Math.abs(modes[3 * m]) + Math.abs(modes[3 * m + 1]) + Math.abs(modes[3 * m + 2]);
    const negligible = 1e-13 * (size(1) + size(2));
    while (this.alive > 4 && size(this.alive - 1) + size(this.alive - 2) <= negligible) this.alive--;
  }
}
