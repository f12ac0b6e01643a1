/**
 * One step of the second-order backward differentiation formula. With y₋ and y₀ the last two values and y₁ the new one:
 *
 *     guess = y₀ + ratio (y₀ − y₋)        dy/dt at the step's end = lead (y₁ − guess) + lag (y₀ − y₋)
 *
 * The first step has no y₋, and is a backward Euler step.
 */
export interface Step {
  /** The times of y₋, y₀ and y₁. */
  before: number;
  from: number;
  to: number;
  length: number;
  ratio: number;
  lead: number;
  lag: number;
}

/** `previous` is the length of the step before, or 0 at the start. */
export function stepOf(before: number, from: number, to: number, previous: number, length: number): Step {
  const lag = previous ? 1 / previous : 0;
  const ratio = previous ? length / previous : 0;
  return { before, from, to, length, ratio, lead: (1 + 2 * ratio) / (1 + ratio) / length, lag };
}

/** The formula's derivative of a function of time. Applied to a signal's integral, it lets in exactly the signal's heat. */
export function derivative(
  { before, from, to, ratio, lead, lag }: Step,
  y: (time: number) => number,
): number {
  const change = y(from) - y(before);
  return lead * (y(to) - y(from) - ratio * change) + lag * change;
}

/** The weights of y₋, y₀ and y₁ in the parabola through them, at a time within the step. */
export function weightsAt({ from, to, ratio }: Step, time: number): [number, number, number] {
  const share = (time - from) / (to - from);
  const next = (share * (1 + share * ratio)) / (1 + ratio);
  const last = ratio * (next - share);
  return [last, 1 - last - next, next];
}

/** A field before the step, at its start and at its end. */
export class Levels {
  last: Float64Array;
  now: Float64Array;
  next: Float64Array;

  constructor(allocate: () => Float64Array) {
    [this.last, this.now, this.next] = [allocate(), allocate(), allocate()];
  }

  shift(): void {
    [this.last, this.now, this.next] = [this.now, this.next, this.last];
  }
}
