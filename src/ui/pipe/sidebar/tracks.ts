import type { Track } from '../../kit/controls/Slider';
import { WALL_TRACKS } from '../../setup/tracks';

/** The ends of the sliders, in SI units: from the paper's micrometres to a laboratory cell. */
export const TRACKS = {
  ...WALL_TRACKS,
  length: { min: 1e-7, max: 0.1 },
  peclet: { min: 100, max: 1e11 },
  cells: { min: 10, max: 2000 },
} satisfies Record<string, Track>;
