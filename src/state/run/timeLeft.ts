/** The seconds of work before any estimate, and before one of over an hour, which would make a user give up. */
const FIRST_ESTIMATE = 1.5;
const FIRST_LONG_ESTIMATE = 5;
/** The pace is steady while it changes by less than this factor. */
const STEADY = 1.5;
/** An estimate that is on show is withdrawn only at this factor, so that it does not blink. */
const UNSTEADY = 3;

/**
 * Estimates the time that work still needs, once its pace is steady. Methods that choose their own steps begin with
 * tiny ones, so their early pace says nothing of the rest.
 */
export class TimeLeft {
  private readonly samples: { elapsed: number; share: number }[] = [];
  private isShown = false;

  /** Takes the share done after `elapsed` seconds, and gives the seconds left if they can be told. */
  update(elapsed: number, share: number): number | undefined {
    const { samples } = this;
    samples.push({ elapsed, share });
    while (samples[1]?.elapsed <= elapsed / 3) samples.shift();
    const [first, middle] = [samples[0], samples.findLast((sample) => sample.elapsed <= (2 * elapsed) / 3)];
    if (!middle) return undefined;
    const earlier = (middle.share - first.share) / (middle.elapsed - first.elapsed);
    const pace = (share - middle.share) / (elapsed - middle.elapsed);
    const left = (1 - share) / pace;
    this.isShown =
      elapsed >= (left > 3600 ? FIRST_LONG_ESTIMATE : FIRST_ESTIMATE) &&
      pace > 0 &&
      Math.abs(Math.log(pace / earlier)) < Math.log(this.isShown ? UNSTEADY : STEADY);
    return this.isShown ? left : undefined;
  }
}
