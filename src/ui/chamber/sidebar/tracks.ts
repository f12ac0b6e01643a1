import type { Track } from '../../kit/controls/Slider';

/** The ends of the sliders, in SI units. A grid of the most cells each way is still within the limits. */
export const TRACKS = {
  size: { min: 1e-5, max: 0.1 },
  cells: { min: 8, max: 512 },
  place: { min: 0, max: 1, step: 0.005 },
} satisfies Record<string, Track>;

/** From a point to a wire that fills the chamber. */
export function radiusTrack({ width, height }: { width: number; height: number }): Track {
  const span = Math.max(width, height);
  return { min: span / 1000, max: span / 4 };
}
