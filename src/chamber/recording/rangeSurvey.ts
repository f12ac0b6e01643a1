import { type Field, FIELDS } from '../../physics/fields';
import type { Chamber } from '../chamber';
import { cellCount } from './budget';
import { extentOf, extentOver } from './extents';
import { readField } from './fieldFrame';
import type { Instant } from './film';
import type { ChamberHistory, Extent } from './history';

/** Reading every cell costs several steps, so it is done at no more instants than this. */
const MOST_SLOTS = 40;
/** A run that leaps is looked at this often in advance. */
const PREVIEWS = 4;

/** What the fields span over a history's instants. It holds whatever the probes and the line are. */
export class RangeSurvey {
  /** The indices of the instants to measure. */
  private readonly slots: number[];
  private readonly measured = new Map<number, Extent[]>();

  constructor(
    private readonly chamber: Chamber,
    private readonly times: number[],
  ) {
    const count = Math.min(MOST_SLOTS, times.length);
    this.slots = Array.from({ length: count }, (_, i) => Math.round((i * (times.length - 1)) / (count - 1)));
    // A run with early instants of its own may take hours to the next slot.
    const isEarly = times[0] === 0 && 4 * times[1] * times.length < times[times.length - 1];
    if (isEarly && this.slots[1] > 1) this.slots.splice(1, 0, 1);
  }

  /** The few instants that stand for the rest until those have been measured. */
  previews(): number[] {
    const { slots } = this;
    return Array.from(
      { length: PREVIEWS },
      (_, i) => slots[Math.floor(((i + 0.5) * slots.length) / PREVIEWS)],
    );
  }

  wants(index: number): boolean {
    return this.slots.includes(index) && !this.measured.has(index);
  }

  measure(index: number, instant: Instant): void {
    const { chamber, times } = this;
    const values = new Float32Array(cellCount(chamber));
    const extents = FIELDS.map((field) => extentOf(readField(chamber, instant, times[index], field, values)));
    this.measured.set(index, extents);
  }

  /** The ranges up to a time (scaled). A slot that has not been measured takes the next one that has. */
  ranges(until = Infinity): ChamberHistory['ranges'] {
    let next: Extent[] | undefined;
    const known = this.slots
      .filter((index) => this.times[index] <= until)
      .reverse()
      .map((index) => (next = this.measured.get(index) ?? next))
      .filter((extents) => extents !== undefined);
    const entries = FIELDS.map((field, f) => [field, extentOver(known.map((extents) => extents[f]))]);
    return Object.fromEntries(entries) as Record<Field, Extent>;
  }
}
