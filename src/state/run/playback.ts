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

/** What playback knows of the runs on screen, whichever apparatus they are of. Times are in s. */
export interface Timeline {
  /** The time that the plots span before any zoom; undefined while there are none. */
  window(): TimeWindow | undefined;
  /** The time that sound takes to cross, and whether the heating is brief enough to send a pulse. */
  sound(): { crossing: number; isPulse: boolean };
  /** The time of the frame `count` frames on from the one at `time`. */
  step(time: number, count: number): number | undefined;
  /** Whether playback must wait for the picture at the cursor. */
  isBehind?(): boolean;
  /** Whether its pictures come less often than the screen's frames. It then calls `pictureArrived` for each. */
  isPaced?(): boolean;
}

const PIPE_TIMELINE: Timeline = {
  window: () => useResults.getState().runs[0]?.window,
  sound() {
    const { scales, front } = useResults.getState().runs[0].problem.pipe;
    return { crossing: scales.time, isPulse: front.timeScale < 2 };
  },
  step(time, count) {
    const frames = useResults.getState().runs[0]?.frames ?? [];
    return frames[Math.max(0, Math.min(frames.length - 1, frameIndexAt(frames, time) + count))]?.time;
  },
};

let timeline = PIPE_TIMELINE;

/** Puts another apparatus's runs under the cursor, or with none, the pipe's again. */
export function setTimeline(next = PIPE_TIMELINE): void {
  timeline = next;
}

/** The stretch of time on screen. */
function playbackWindow(): TimeWindow | undefined {
  const whole = timeline.window();
  return whole && visibleWindow(whole, useDisplay.getState().zoom.time);
}

/** The cursor, held within the stretch on screen. */
export function cursorTime(): number {
  const { time } = usePlayback.getState();
  const window = playbackWindow();
  return window ? Math.max(window.from, Math.min(window.to, time)) : 0;
}

const pictures = create(() => 0);
export const pictureArrived = (): void => pictures.setState((count) => count + 1);

/** Calls `listener` when the cursor moves. In paced playback that waits for the picture, so the frames between cost nothing. */
export function subscribeToCursor(listener: () => void): () => void {
  const isPaced = (): boolean => usePlayback.getState().playing && !!timeline.isPaced?.();
  const stops = [
    usePlayback.subscribe(() => isPaced() || listener()),
    pictures.subscribe(() => isPaced() && listener()),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Seconds for one sweep at normal speed: slow enough to follow a short pulse across the fluid, where that is feasible. */
export function sweepSeconds(window: TimeWindow): number {
  const { crossing, isPulse } = timeline.sound();
  const crossings = (window.to - window.from) / crossing;
  const followsSound = window.scale === 'linear' && isPulse && crossings < 80;
  return followsSound ? Math.max(8, 1.2 * crossings) : window.scale === 'log' ? 16 : 10;
}

export function seek(time: number): void {
  usePlayback.setState({ time, playing: false });
}

export function togglePlay(): void {
  usePlayback.setState(({ playing }) => ({ playing: !playing }));
}

export function stepFrames(count: number): void {
  const time = timeline.step(cursorTime(), count);
  if (time !== undefined) seek(time);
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
    const waits = document.hidden || useDrag.getState().isMoving || timeline.isBehind?.();
    if (playing && window && last !== undefined && !waits) {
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
