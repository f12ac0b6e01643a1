import type { Chamber } from '../chamber';
import type { ChamberSolver, Checkpoint } from '../methods/solver';
import { allowance, isLeapt, steppingCost } from './budget';
import { Checkpoints } from './checkpoints';
import { Film, type Instant } from './film';

/** Those who take turns with a solver: the two histories, and the field at the cursor. */
export type Reader = 'whole' | 'detail' | 'field';

/** All but the reader whose turn it is keep their place by a checkpoint. */
const PARKED = 2;
/** A leap is not broken off for this many calls, since another reader would undo the work. */
const LEAP_CALLS = 64;
/** Checkpoints are no closer than this many steps times cells, which take about 10 ms. */
const LEAST_SPACING = 1.5e6;

/** One method's run, which can be read at any time and in any order, within a bounded memory. */
export class SeekableRun {
  private readonly checkpoints: Checkpoints;
  private readonly film: Film;
  private readonly parked = new Map<Reader, Checkpoint>();
  /** The state at time 0, less the zeros at its end, which are nearly all of it. */
  private readonly rest: Float64Array;
  private readonly stateLength: number;
  private reader: Reader | undefined;
  /** Where the solver is. Infinity after a failure, which leaves it of no use until it is restored. */
  private time = 0;

  constructor(
    readonly solver: ChamberSolver,
    readonly chamber: Chamber,
    readonly acoustic: boolean,
    bytes = allowance(chamber, acoustic),
  ) {
    const { state } = solver.save();
    this.rest = state.slice(0, state.findLastIndex(Boolean) + 1);
    this.stateLength = state.length;
    const capacity =
      solver.leaps && isLeapt(chamber) ? 0 : Math.floor(bytes.checkpoints / state.byteLength) - PARKED;
    const spacing = acoustic ? LEAST_SPACING / steppingCost(chamber, 1) : chamber.duration / 256;
    this.checkpoints = new Checkpoints(capacity, Math.min(spacing, chamber.duration / 16));
    this.film = new Film(bytes.film, chamber);
  }

  /** The bytes of its checkpoints and its film. */
  get bytes(): number {
    const states = new Set([this.rest, ...this.starts().map(({ state }) => state)]);
    return [...states].reduce((sum, { byteLength }) => sum + byteLength, this.film.bytes);
  }

  /**
   * Works toward a time (scaled), pausing with the share done, and gives the fields there.
   * Read them before the next pause, in which another reader may move the solver.
   */
  *seek(
    reader: Reader,
    time: number,
    share = (reached: number) => reached / time,
    films = true,
  ): Generator<number, Instant> {
    for (;;) {
      const filmed = this.film.at(time);
      if (filmed) return filmed;
      this.takeTurn(reader, time);
      this.advance(time);
      if (this.time >= time) return films ? this.film.keep(time, this.solver) : this.solver;
      yield share(this.time);
    }
  }

  /** Gives up a reader's place. */
  release(reader: Reader): void {
    this.parked.delete(reader);
    if (this.reader === reader) this.reader = undefined;
  }

  private starts(): Checkpoint[] {
    return [...this.checkpoints.all(), ...this.parked.values()];
  }

  /** Puts the solver at the latest known state that is not after `time`. */
  private takeTurn(reader: Reader, time: number): void {
    let best: Checkpoint | undefined;
    for (const start of this.starts()) if (start.time <= time && start.time > (best?.time ?? 0)) best = start;
    this.parked.delete(reader);
    if (this.reader && this.reader !== reader)
      this.parked.set(this.reader, { ...this.solver.save(), time: this.time });
    this.reader = reader;
    if (this.time <= time && this.time >= (best?.time ?? 0)) return;
    this.solver.restore(best ?? this.atRest());
    this.time = best?.time ?? 0;
  }

  private atRest(): Checkpoint {
    const state = new Float64Array(this.stateLength);
    state.set(this.rest);
    return { time: 0, state };
  }

  private advance(time: number): void {
    const { solver } = this;
    try {
      for (let calls = solver.leaps ? LEAP_CALLS : 1; calls > 0 && this.time < time; calls--)
        this.time = solver.advance(time);
    } catch (error) {
      this.time = Infinity;
      this.reader = undefined;
      throw error;
    }
    this.checkpoints.offer(this.time, () => ({ ...solver.save(), time: this.time }));
  }
}
