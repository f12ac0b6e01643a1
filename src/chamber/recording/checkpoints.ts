import type { Checkpoint } from '../methods/solver';

/** At most `capacity` checkpoints, spread evenly over as much of a run as has been computed. */
export class Checkpoints {
  private bySlot = new Map<number, Checkpoint>();

  constructor(
    private readonly capacity: number,
    /** The time from one to the next. It doubles whenever there would be too many. */
    private spacing: number,
  ) {}

  /** Keeps one for this time, unless there is one close by. */
  offer(time: number, save: () => Checkpoint): void {
    while (this.wants(time) && this.bySlot.size >= this.capacity) this.thin();
    if (this.wants(time)) this.bySlot.set(this.slotOf(time), save());
  }

  all(): Checkpoint[] {
    return [...this.bySlot.values()];
  }

  private slotOf(time: number): number {
    return Math.floor(time / this.spacing);
  }

  /** The first slot needs none, since a run can always start from rest. */
  private wants(time: number): boolean {
    return this.capacity > 0 && this.slotOf(time) > 0 && !this.bySlot.has(this.slotOf(time));
  }

  private thin(): void {
    this.spacing *= 2;
    const latestFirst = this.all().sort((a, b) => b.time - a.time);
    this.bySlot = new Map(latestFirst.map((checkpoint) => [this.slotOf(checkpoint.time), checkpoint]));
    this.bySlot.delete(0);
  }
}
