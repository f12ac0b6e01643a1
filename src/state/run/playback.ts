import { create } from 'zustand';
import { frameIndexAt } from '../../pipe/recording/recording';
import { shareOf, timeAt, type TimeWindow, visibleWindow } from '../../scenario/timeWindow';
import { prefersReducedMotion } from '../app/appearance';
import { useDisplay } from '../app/display';
import { useDrag } from '../app/drag';
import { useResults } from './results';

/** A cursor over the results, independent of computing them. */
export interface Playback {
  /** s */
  time: number;
  playing: boolean;
  speed: number;
}

export const usePlayback = create<Playback>(() => ({
  time: prefersReducedMotion() ? Infinity : 0,
  playing: !prefersReducedMotion(),
  speed: 1,
}));

/** The stretch of time on screen. */
function playbackWindow(): TimeWindow | undefined {
  const [run] = useResults.getState().runs;
  return run && visibleWindow(run.window, useDisplay.getState().zoom.time);
}

/** The cursor, held within the stretch on screen. */
export function cursorTime(): number {
  const { time } = usePlayback.getState();
  const window = playbackWindow();
  return window ? Math.max(window.from, Math.min(window.to, time)) : 0;
}

/** Seconds for one sweep at normal speed: slow enough to follow a short pulse across the pipe, where that is feasible. */
export function sweepSeconds(window: TimeWindow): number {
  const { pipe } = useResults.getState().runs[0].problem;
  const crossings = (window.to - window.from) / pipe.scales.time;
  const followsSound = window.scale === 'linear' && pipe.front.timeScale < 2 && crossings < 80;
  return followsSound ? Math.max(8, 1.2 * crossings) : window.scale === 'log' ? 16 : 10;
}

export function seek(time: number): void {
  usePlayback.setState({ time, playing: false });
}

export function togglePlay(): void {
  usePlayback.setState(({ playing }) => ({ playing: !playing }));
}

export function stepFrames(count: number): void {
  const frames = useResults.getState().runs[0]?.frames ?? [];
  const index = Math.max(0, Math.min(frames.length - 1, frameIndexAt(frames, cursorTime()) + count));
  if (frames[index]) seek(frames[index].time);
}

export function rewind(): void {
  usePlayback.setState({ time: 0 });
}

/** Moves the cursor while playing, in a loop. Browsers send no animation frames to a hidden tab, so it rests there. */
export function startClock(): void {
  let last: number | undefined;
  let pending = false;
  const tick = (now: number): void => {
    const { time, playing, speed } = usePlayback.getState();
    const window = playbackWindow();
    pending = playing;
    if (playing) requestAnimationFrame(tick);
    // The cursor waits while a slider moves, so that what changes on screen is the slider's doing.
    if (playing && window && last !== undefined && !document.hidden && !useDrag.getState().isMoving) {
      const share =
        shareOf(window, time) + (Math.min(now - last, 100) / 1000) * (speed / sweepSeconds(window));
      usePlayback.setState({ time: timeAt(window, share > 1 ? 0 : share) });
    }
    last = playing ? now : undefined;
  };
  const wake = (): void => {
    if (pending || !usePlayback.getState().playing) return;
    pending = true;
    requestAnimationFrame(tick);
  };
  usePlayback.subscribe(wake);
  wake();
}
