import type { Range } from '../physics/numbers';

export type TimeScale = 'linear' | 'log';

/** A stretch of time to record, in s. */
export interface TimeWindow {
  from: number;
  to: number;
  scale: TimeScale;
}

/** The part of a run's window that a zoom leaves in view: all of it, if the zoom lies outside. */
export function visibleWindow(whole: TimeWindow, zoom: Range | undefined): TimeWindow {
  if (!zoom) return whole;
  const [from, to] = [Math.max(whole.from, zoom[0]), Math.min(whole.to, zoom[1])];
  return to > from ? { from, to, scale: whole.scale } : whole;
}

/** How far along the axis a time lies, from 0 to 1. */
export function shareOf({ from, to, scale }: TimeWindow, time: number): number {
  const inside = Math.max(from, Math.min(to, time));
  return scale === 'log' ? Math.log(inside / from) / Math.log(to / from) : (inside - from) / (to - from);
}

export function timeAt({ from, to, scale }: TimeWindow, share: number): number {
  return scale === 'log' ? from * (to / from) ** share : from + (to - from) * share;
}
