import type { Boundary } from '../../physics/walls';

/** Rounding gathers with every turn, so after this many the sinusoid is taken afresh. */
const MOST_TURNS = 256;
/** The share of an interval by which rounding may have moved a time. */
const SLACK = 0.02;

/**
 * A wall's signal, quick at times that follow one another `interval` apart. There its sinusoid is turned by a fixed
 * angle, since on a small grid the cosines would take a quarter of a step's time.
 */
export class Sampler {
  /** 1 − cos of the angle. With the cosine itself, a slow rise from zero would lose its digits. */
  private readonly turnVersine: number;
  private readonly turnSine: number;
  private time = NaN;
  private until = NaN;
  private signal = NaN;
  private cosine = NaN;
  private sine = NaN;

  constructor(
    readonly wall: Boundary,
    private readonly interval: number,
  ) {
    this.turnVersine = 2 * Math.sin((wall.angularFrequency * interval) / 2) ** 2;
    this.turnSine = Math.sin(wall.angularFrequency * interval);
  }

  value(time: number): number {
    const intervals = (time - this.time) / this.interval;
    const isNext = Math.abs(intervals - 1) < SLACK;
    if (!(time < this.until && (isNext || Math.abs(intervals) < SLACK))) return this.restart(time);
    if (isNext) {
      const { cosine, sine, turnVersine, turnSine } = this;
      const fall = cosine * turnVersine + sine * turnSine;
      this.signal -= fall;
      this.cosine -= fall;
      this.sine += cosine * turnSine - sine * turnVersine;
      this.time = time;
    }
    return this.signal;
  }

  private restart(time: number): number {
    const { wall } = this;
    if (wall.angularFrequency === 0) return wall.value(time);
    const { end, level, cosine, sine } = wall.piece(time);
    this.time = time;
    this.until = Math.min(end, time + MOST_TURNS * this.interval);
    this.signal = level + cosine;
    this.cosine = cosine;
    this.sine = sine;
    return this.signal;
  }
}
