import type { Frame } from '../../pipe/recording/recording';
import type { Wanted } from './plan';
import type { Recording } from './recordings';
import type { Run } from './results';

/** A wanted run with the recordings that answer it. */
export interface Track extends Wanted {
  recordings: { whole: Recording; detail?: Recording };
}

export const recordingsOf = (tracks: Track[] = []): Recording[] =>
  tracks.flatMap(({ recordings: { whole, detail } }) => (detail ? [whole, detail] : [whole]));

function spliced(whole: Frame[], detail: Frame[] = []): Frame[] {
  if (detail.length === 0) return whole;
  const [from, to] = [detail[0].time, detail[detail.length - 1].time];
  return [...whole.filter(({ time }) => time < from), ...detail, ...whole.filter(({ time }) => time > to)];
}

export function runOf({
  problem,
  variant,
  whole: { method, window },
  recordings: { whole, detail },
}: Track): Run {
  const { frames, done, cost, failure, caveat } = whole;
  return {
    method,
    variant,
    problem,
    window,
    whole: frames,
    frames: spliced(frames, detail?.frames),
    done,
    cost,
    failure,
    caveat,
    loans: detail ? [whole.loan, detail.loan] : [whole.loan],
  };
}
