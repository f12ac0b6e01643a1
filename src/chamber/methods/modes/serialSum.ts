import type { Chamber } from '../../chamber';
import { layoutOf } from '../sound/layout';
import { BYTES_PER_MODE, MODE_BYTES } from './budget';
import { type Excitation, ModalSum, type Sum } from './modalSum';
import type { Mover } from './moves';
import { signalKey } from './response';
import { modeCount } from './spectrum';

/** The rough time in which a mode is taken from rest to any time. */
const NANOSECONDS_PER_MODE = 1000;

/** The sum for more modes than may be kept: it takes one source at a time from rest, and keeps only the total. */
class SerialSum implements Sum {
  readonly isPrompt: boolean;
  private readonly total: Float64Array;
  private goal = NaN;
  private added = 0;
  private current: ModalSum | undefined;

  constructor(
    chamber: Chamber,
    private readonly excitations: Excitation[],
    private readonly sumOf: (excitation: Excitation) => ModalSum,
  ) {
    this.isPrompt = excitations.every(({ signal }) => signalKey(signal));
    this.total = new Float64Array(layoutOf(chamber).size);
  }

  horizon(): number {
    return Infinity;
  }

  approach(time: number): boolean {
    if (time !== this.goal) {
      [this.goal, this.added, this.current] = [time, 0, undefined];
      this.total.fill(0);
    }
    if (this.added === this.excitations.length) return true;
    this.current ??= this.sumOf(this.excitations[this.added]);
    if (!this.current.approach(time)) return false;
    this.current.addTo(this.total);
    this.current = undefined;
    return ++this.added === this.excitations.length;
  }

  costTo(): number {
    const modes = this.excitations.reduce((sum, { band }) => sum + modeCount(band), 0);
    return this.isPrompt ? NANOSECONDS_PER_MODE * modes : Infinity;
  }

  write(state: Float64Array): void {
    state.set(this.total);
  }
}

/** Sources with the same band share its spectrum, and their response too if they have the same signal. */
function bytesOf(excitations: Excitation[]): number {
  const bytes = new Map<string, number>();
  excitations.forEach(({ band, signal }, i) => {
    bytes.set(JSON.stringify(band), BYTES_PER_MODE.spectrum * modeCount(band));
    bytes.set(JSON.stringify([band, signalKey(signal) ?? i]), BYTES_PER_MODE.response * modeCount(band));
  });
  return [...bytes.values()].reduce((sum, each) => sum + each, 0);
}

/** The quickest sum whose modes fit into `bytes`. The other arguments are those of `ModalSum`. */
export function sumWithin(
  chamber: Chamber,
  excitations: Excitation[],
  mover: Mover,
  moverKey: string,
  bytes = MODE_BYTES,
): Sum {
  const sumOf = (...some: Excitation[]): ModalSum => new ModalSum(chamber, some, mover, moverKey);
  return bytesOf(excitations) <= bytes ? sumOf(...excitations) : new SerialSum(chamber, excitations, sumOf);
}
