import { type Frame, frameIndexAt } from '../../../pipe/recording/recording';
import type { Run } from '../../../state/run/results';

/** The frame to show for a time; none where the run has not got that far. */
export function frameAt({ frames, window }: Run, time: number): Frame | undefined {
  const last = frames.at(-1);
  if (!last) return undefined;
  const spacing = last.time - (frames.at(-2)?.time ?? last.time);
  return Math.min(time, window.to) > last.time + spacing || time > 1.01 * window.to
    ? undefined
    : frames[frameIndexAt(frames, time)];
}
