import type { Track } from '../../kit/controls/Slider';

/** The ends of the sliders, in SI units: from the paper's micrometres to a laboratory cell. */
export const TRACKS = {
  heat: { min: 0.001, max: 1000 },
  flux: { min: 0.01, max: 1e8 },
  wallTime: { min: 1e-9, max: 100 },
  frequency: { min: 0.01, max: 1e8 },
  rise: { min: 1e-4, max: 10 },
  length: { min: 1e-7, max: 0.1 },
  peclet: { min: 100, max: 1e11 },
  cells: { min: 10, max: 2000 },
} satisfies Record<string, Track>;
