import type { Track } from '../kit/controls/Slider';

/** The ends of a wall's sliders, in SI units. */
export const WALL_TRACKS = {
  heat: { min: 0.001, max: 1000 },
  flux: { min: 0.01, max: 1e8 },
  wallTime: { min: 1e-9, max: 100 },
  frequency: { min: 0.01, max: 1e8 },
  rise: { min: 1e-4, max: 10 },
} satisfies Record<string, Track>;

/** The same for a wire, whose strength is per metre. */
export const WIRE_TRACKS = { ...WALL_TRACKS, heat: { min: 1e-9, max: 1 }, flux: { min: 1e-7, max: 1e3 } };
