import type { Boundary } from '../../../physics/walls';
import { REMEMBERED_BYTES } from './budget';
import { doubleFreely, LEVEL } from './doubling';
import { type Move, type Mover, piecesOf } from './moves';
import type { Spectrum } from './spectrum';

interface Snapshot {
  time: number;
  modes: Float64Array;
}

/**
 * The latest responses, and those at the end of their heating, most recent last. They outlive their solver: when a wire
 * is dragged, each new solver needs the very response that the last one had.
 */
const remembered = new Map<string, Snapshot>();
const MOST_REMEMBERED = 32;

function remember(key: string, time: number, modes: Float64Array): void {
  if (2 * modes.byteLength > REMEMBERED_BYTES) return;
  const snapshot = remembered.get(key) ?? { time, modes: new Float64Array(modes.length) };
  snapshot.time = time;
  snapshot.modes.set(modes);
  remembered.delete(key);
  remembered.set(key, snapshot);
  let bytes = [...remembered.values()].reduce((sum, each) => sum + each.modes.byteLength, 0);
  for (const [oldest, each] of remembered) {
    if (bytes <= REMEMBERED_BYTES && remembered.size <= MOST_REMEMBERED) break;
    remembered.delete(oldest);
    bytes -= each.modes.byteLength;
  }
}

/** Rough times in nanoseconds: of setting a move up, of preparing a mode for it, and of one squaring. */
const COST = { move: 30_000, mode: 70, free: 12, driven: 35 };
const NANOSECONDS_PER_CALL = 2e6;

/** How each mode of a spectrum answers a signal that feeds it with a weight of 1. It does not depend on where the source is. */
export class Response {
  /** r, φ and θ for each entry of the spectrum. */
  readonly modes: Float64Array;
  private time = 0;
  /** The move under way, and the entries that have made it. */
  private move: Move | undefined;
  private moved = 0;

  /** Responses with the same `key` are the same. */
  constructor(
    readonly spectrum: Spectrum,
    private readonly signal: Boundary,
    private readonly mover: Mover,
    private readonly key: string,
  ) {
    this.modes = new Float64Array(3 * spectrum.squares.length);
  }

  /** Works for a millisecond or two toward `goal`, which may lie in the past, and tells whether it is there. */
  approach(goal: number): boolean {
    const { modes, signal, spectrum } = this;
    const start = this.bestStart(goal);
    if (start) {
      modes.fill(0).set(start.modes);
      [this.time, this.move, this.moved] = [start.time, undefined, 0];
    }
    for (let work = 0; this.time < goal; work += COST.move) {
      if (work >= NANOSECONDS_PER_CALL) return false;
      const move = (this.move ??= this.mover(signal, spectrum.greatest, this.time, goal));
      const price =
        COST.mode + (move.levels.length / LEVEL) * (move.doubling === doubleFreely ? COST.free : COST.driven);
      const to = Math.min(spectrum.squares.length, this.moved + Math.ceil(NANOSECONDS_PER_CALL / price));
      move.doubling(move.polynomials, move.levels, spectrum.squares, modes, this.moved, to);
      work += (to - this.moved) * price;
      this.moved = to;
      if (to < spectrum.squares.length) continue;
      if (this.time < signal.quietFrom && move.end >= signal.quietFrom)
        remember(`quiet ${this.key}`, move.end, modes);
      else if (move.end === goal) remember(this.key, goal, modes);
      [this.time, this.move, this.moved] = [move.end, undefined, 0];
    }
    return true;
  }

  /** About how many nanoseconds it takes to reach `goal` in steps of `h`. It stops counting somewhere beyond `enough`. */
  costTo(goal: number, h: number, enough: number): number {
    const from = this.bestStart(goal)?.time ?? this.time;
    const count = this.spectrum.squares.length;
    const perMove = COST.move + count * COST.mode;
    let cost = 0;
    for (let time = from; time < goal && cost < enough;) {
      const end = Math.min(goal, Math.max(time + h, this.signal.piece(time).end));
      const steps = (end - time) / h;
      const perLevel = time < this.signal.quietFrom ? COST.driven : COST.free;
      cost += Math.min(steps, end < goal ? 3 : 1) * perMove + count * perLevel * Math.log2(1 + steps);
      time = end;
    }
    return cost;
  }

  /** The latest known state that is not beyond `goal`; undefined if that is its own. */
  private bestStart(goal: number): Snapshot | undefined {
    let best: Snapshot | undefined =
      (this.move?.end ?? this.time) > goal ? { time: 0, modes: new Float64Array(0) } : undefined;
    for (const snapshot of [remembered.get(`quiet ${this.key}`), remembered.get(this.key)])
      if (snapshot && snapshot.time <= goal && snapshot.time > (best ?? { time: this.time }).time)
        best = snapshot;
    return best;
  }
}

/** A signal with more pieces than this is slow to leap through. */
export const FEW_PIECES = 32;

/** Text that is the same for two signals only if they are; undefined for a long table. */
export function signalKey(signal: Boundary): string | undefined {
  const pieces = piecesOf(signal, 0, Infinity, FEW_PIECES + 1);
  return pieces.length > FEW_PIECES ? undefined : JSON.stringify([signal.angularFrequency, pieces]);
}
