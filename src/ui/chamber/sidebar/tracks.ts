import { GRAVITY } from '../../../chamber/gravity';
import type { Track } from '../../kit/controls/Slider';

/** The ends of the sliders, in SI units. A grid of the most cells each way is still within the limits. */
export const TRACKS = {
  size: { min: 1e-7, max: 0.1 },
  flowDuration: { min: 0.01, max: 1e4 },
  cells: { min: 8, max: 512 },
  place: { min: 0, max: 1, step: 0.005 },
} satisfies Record<string, Track>;

/** From a point to a wire that fills the chamber. */
export function radiusTrack({ width, height }: { width: number; height: number }): Track {
  const span = Math.max(width, height);
  return { min: span / 1000, max: span / 4 };
}

/** About Jupiter's, in m/s². */
const MOST_GRAVITY = 25;
/** The thumb is drawn to a stop from this share of the track away. */
const PULL = 0.022;

const shareOf = (gravity: number): number => Math.sqrt(gravity / MOST_GRAVITY);

/** It goes by the square root, which leaves room between orbit and the Moon. */
export const GRAVITY_TRACK = {
  min: 0,
  max: MOST_GRAVITY,
  spacing: {
    shareOf,
    valueAt: (share) =>
      Object.values(GRAVITY).find((stop) => Math.abs(shareOf(stop) - share) < PULL) ??
      Number((MOST_GRAVITY * share ** 2).toPrecision(3)),
  },
} satisfies Track;
