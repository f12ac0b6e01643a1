import type { Boundary, Piece } from '../../../physics/walls';
import type { Medium } from '../../../schemes/mode';
import { rk4 } from '../../../schemes/rk4';
import type { Scheme } from '../../../schemes/system';
import { doubleDriven, doubleFreely, type Doubling, LEVEL } from './doubling';
import { stepPolynomials } from './stepPolynomials';

/** What takes modes to the time `end`, ready for its `doubling`. */
export interface Move {
  end: number;
  doubling: Doubling;
  polynomials: Float64Array;
  levels: Float64Array;
}

/** The next move from `now` toward `goal` under a signal, for modes whose k² is at most `greatest`. */
export type Mover = (signal: Boundary, greatest: number, now: number, goal: number) => Move;

const ONE = (): number => 1;
const ZERO = (): number => 0;

/** `count` steps within a piece, which is a constant plus either a ramp or a sinusoid. */
function within(
  { level, slope, cosine, sine }: Piece,
  angularFrequency: number,
  h: number,
  count: number,
  polynomialsFor: (sources: ((time: number) => number)[]) => Float64Array,
): Omit<Move, 'end'> {
  const omega = cosine || sine ? angularFrequency : 0;
  const levels: number[] = [];
  for (let left = count, length = h, elapsed = 0; left > 0; left = Math.floor(left / 2), length *= 2) {
    const [cos, sin] = [Math.cos(omega * elapsed), Math.sin(omega * elapsed)];
    levels.push(
      left % 2,
      level + slope * elapsed,
      omega ? cosine * cos - sine * sin : slope,
      cosine * sin + sine * cos,
    );
    levels.push(Math.cos(omega * length), Math.sin(omega * length), omega ? 0 : length);
    elapsed += (left % 2) * length;
  }
  const varying: ((time: number) => number)[] = omega
    ? [(t) => Math.cos(omega * t), (t) => -Math.sin(omega * t)]
    : [(t) => t, ZERO];
  const isDriven = level || slope || omega;
  return {
    doubling: isDriven ? doubleDriven : doubleFreely,
    polynomials: polynomialsFor(isDriven ? [ONE, ...varying] : []),
    levels: Float64Array.from(levels),
  };
}

/** A scheme's own steps of length `h`. One that is near a kink in the signal is taken alone. */
export function bySteps(scheme: Scheme, medium: Medium, h: number): Mover {
  return (signal, greatest, now, goal) => {
    const polynomialsFor = (sources: ((time: number) => number)[]): Float64Array =>
      stepPolynomials(scheme, medium, greatest, h, sources);
    const step = Math.round(now / h);
    const piece = signal.piece(now);
    const smooth =
      piece.start > 0 && piece.start > now - h / 4 ? 0 : Math.floor((piece.end - now) / h - 1 / 4);
    const count = Math.min(Math.round(goal / h) - step, smooth);
    if (count > 0)
      return { end: (step + count) * h, ...within(piece, signal.angularFrequency, h, count, polynomialsFor) };
    return {
      end: (step + 1) * h,
      doubling: doubleDriven,
      polynomials: polynomialsFor([(t) => signal.value(now + t), ZERO, ZERO]),
      levels: new Float64Array(LEVEL).fill(1, 0, 2),
    };
  };
}

/** The angle through which the fastest mode may turn in a tick. RK4 then errs by 10⁻⁸ of that angle, and by far less for the others. */
const TICK = 0.03;

/** The continuous equations, by scaling and squaring from a tick far shorter than the fastest mode. */
export function continuously(medium: Medium): Mover {
  return (signal, greatest, now, goal) => {
    const piece = signal.piece(now);
    const end = Math.min(goal, piece.end);
    const rate = Math.max(
      Math.sqrt(greatest) + Math.max(medium.kappa, medium.mu) * greatest,
      piece.cosine || piece.sine ? signal.angularFrequency : 0,
    );
    const count = 2 ** Math.max(0, Math.ceil(Math.log2(((end - now) * rate) / TICK)));
    const tick = (end - now) / count;
    return {
      end,
      ...within(piece, signal.angularFrequency, tick, count, (sources) =>
        stepPolynomials(rk4, medium, greatest, tick, sources),
      ),
    };
  };
}

/** The first `most` pieces of a signal from `from` on, short of `to`. */
export function piecesOf(signal: Boundary, from: number, to: number, most: number): Piece[] {
  const pieces: Piece[] = [];
  for (let time = from; time < to && pieces.length < most; time = pieces[pieces.length - 1].end)
    pieces.push(signal.piece(time));
  return pieces;
}
