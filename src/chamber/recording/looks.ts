// When to look between a history's instants, so that its envelopes miss nothing.
import { type Chamber, SIDES, signalsOf } from '../chamber';
import { steppingCost } from './budget';

/** The most looks at the sound between two instants, unless one round trip needs more. */
const MOST_LOOKS = 2048;

/** What is heard of the sound before an instant: all since the instant before, the last round trip, or nothing. */
export type Listening = 'gap' | 'trip' | 'none';

/** The time that sound takes along the chamber's longer side and back. */
export const roundTrip = ({ height }: Chamber): number => 2 * Math.max(1, height);

/** The whole steps between looks that find the peak of the briefest sound to about 1 %. */
export function soundStride({ walls, wires, height, step }: Chamber): number {
  const brief = Math.min(
    ...SIDES.map((side) => {
      const { timeScale } = walls[side];
      const across = side === 'left' || side === 'right' ? 1 : height;
      return timeScale === Infinity ? Infinity : Math.min(across, timeScale || across / 4);
    }),
    // A wire's sound is no sharper than the wire, and swings both ways within one pulse.
    ...wires.map(({ radius, signal }) => Math.min(1, height, Math.max(signal.timeScale / 2, 4 * radius))),
    1,
  );
  return Math.max(1, Math.round(brief / 16 / step));
}

/**
 * Shares out a budget of steps times cells, where listening for a step costs `price` steps. Half of it follows the sound
 * from the start: for a round trip at least, and for as long as the instants are close enough to show its shape.
 * The rest goes to single round trips that are spread over the later instants.
 */
export function listeningOf(chamber: Chamber, times: number[], budget: number, price: number): Listening[] {
  const affordable = budget / price / steppingCost(chamber, 1);
  const trip = roundTrip(chamber);
  const followed = times.findIndex(
    (time, i) => time - times[0] > Math.max(trip, affordable / 2) && price * (time - times[i - 1]) > trip / 4,
  );
  if (followed < 0 || times[times.length - 1] - times[0] <= affordable) return times.map(() => 'gap');
  const every = Math.ceil((times.length - followed) / Math.max(1, Math.floor(affordable / 2 / trip)));
  return times.map((_, i) => (i < followed ? 'gap' : (i - followed) % every === 0 ? 'trip' : 'none'));
}

/** The steps at which to look at the sound, before the instant `to` that follows `from`. */
export function soundLooks(chamber: Chamber, listening: Listening, from: number, to: number): number[] {
  if (listening === 'none') return [];
  const { step } = chamber;
  const stride = soundStride(chamber);
  const tripStart = to - roundTrip(chamber);
  const gapStart = Math.max(from, Math.min(tripStart, to - MOST_LOOKS * stride * step));
  const first = Math.round((listening === 'trip' ? Math.max(0, tripStart) : gapStart) / step);
  const looks: number[] = [];
  for (let at = Math.round(to / step) - stride; at > first; at -= stride) looks.push(at);
  return looks;
}

/** The steps at which to look at the heating between two instants: the last period of a sine, and a pulse that fits in. */
export function heatingLooks(chamber: Chamber, from: number, to: number, looks: number): number[] {
  const times = signalsOf(chamber).flatMap((signal) => {
    const { cosine, sine, end } = signal.piece(from);
    if (!cosine && !sine) return [];
    const period = Math.min(end, (2 * Math.PI) / signal.angularFrequency);
    if (to - from <= (2 * period) / looks) return [];
    const last = end === Infinity ? to : end;
    return Array.from({ length: looks }, (_, i) => last - (i * period) / looks);
  });
  const [first, last] = [from, to].map((time) => Math.round(time / chamber.step));
  return times.map((time) => Math.round(time / chamber.step)).filter((at) => at > first && at < last);
}
