import type { ChamberHistory } from '../../chamber/recording/history';
import { TimeLeft } from '../run/timeLeft';
import type { Plan } from './plan';
import type { ChamberRecording } from './recording';
import type { ChamberRun } from './results';

/** One method's recordings. */
export interface Track {
  whole: ChamberRecording;
  detail?: ChamberRecording;
}

export const reachOf = ({ times }: ChamberHistory): number => times.at(-1) ?? 0;

/** The histories that answer one plan. They reach the screen in one piece, never mixed with another's. */
export class Round {
  readonly began = performance.now();
  readonly timeLeft = new TimeLeft();
  readonly recordings: ChamberRecording[];
  shownAt: number | undefined;
  /** What was last shown of it was all of it. */
  isShownWhole = false;

  constructor(
    readonly plan: Plan,
    readonly tracks: Track[],
  ) {
    this.recordings = tracks.flatMap(({ whole, detail }) => (detail ? [whole, detail] : [whole]));
  }

  get done(): boolean {
    return this.recordings.every(({ done }) => done);
  }

  get hasPicture(): boolean {
    return this.tracks.every(({ whole }) => whole.done || whole.history.times.length > 1);
  }

  /** Once all runs have stopped early, their plots end where the furthest did. */
  runs(isCancelled: boolean): ChamberRun[] {
    const wholes = this.tracks.map(({ whole }) => whole);
    const end = Math.max(...wholes.map(({ history }) => reachOf(history)));
    const { window: asked } = this.plan.whole;
    const haveStopped = wholes.every(({ done, failure }) => failure || (isCancelled && !done));
    const window = haveStopped && end > asked.from && end < asked.to ? { ...asked, to: end } : asked;
    return this.tracks.map(({ whole: { method, history, done, cost, failure, caveat }, detail }) => ({
      method,
      problem: this.plan.problem,
      window,
      whole: history,
      history: detail && isFiner(detail, history) ? detail.history : history,
      done,
      cost,
      failure,
      caveat,
    }));
  }
}

/** Whether the zoomed window's own history has more to show of it than the whole run's. */
function isFiner({ history, done, request: { window } }: ChamberRecording, whole: ChamberHistory): boolean {
  const inside = whole.times.filter((time) => time >= window.from && time <= window.to).length;
  return history.times.length > (done ? 1 : Math.max(1, inside));
}
