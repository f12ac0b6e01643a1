import type { Field } from '../../physics/fields';
import type { Range } from '../../physics/numbers';
import type { Point, Side } from '../chamber';

/** The two ends of the line along which a profile and a spacetime heatmap are taken. */
export type Line = [Point, Point];

/** What a field spans: in all, and without its few most extreme values. */
export interface Extent {
  full: Range;
  bulk: Range;
}

/**
 * One field at one instant, in SI units and as changes from rest. Cells go left to right, bottom row first.
 * For velocity and heat flux it holds their magnitude.
 */
export interface FieldFrame {
  /** s */
  time: number;
  field: Field;
  cells: number;
  rows: number;
  values: Float32Array | Float64Array;
  /** What `values` span. It gives the colours a scale until a history has one. */
  extent: Extent;
  /** The velocity (m/s) on a coarser lattice of equal blocks, as each block's mean: enough to draw arrows. */
  flow: { cells: number; rows: number; vx: Float32Array; vy: Float32Array };
  /** Where the tracers are, as x, y, x, y, … from 0 to 1. Only the methods without sound have them. */
  tracers?: Float32Array;
}

/**
 * One field at some places, instant after instant: `values[instant * places + place]`, in SI units.
 * `low` and `high` are the least and the greatest since the instant before, so that no curve is aliased.
 * Where the instants alone follow the signal, both are `values` itself.
 */
export interface Samples {
  places: number;
  values: Float64Array | Float32Array;
  low: Float64Array | Float32Array;
  high: Float64Array | Float32Array;
}

/** What can warm a place. Conduction includes the heat that a wire puts in on the spot. */
export const CAUSES = ['compression', 'flow', 'conduction'] as const;
export type Cause = (typeof CAUSES)[number];

/** What is kept of a stretch of a run, as far as it has got. The fields themselves are too large, and are fetched one by one. */
export interface ChamberHistory {
  /** The instants, in s. */
  times: Float64Array;
  /** At the scenario's probes. Velocity and heat flux are magnitudes; `vx` and `vy` have their signs. */
  probes: Record<Field | 'vx' | 'vy', Samples>;
  line: Line;
  /** At evenly spaced places from the line's first end to its second. */
  along: Record<Field, Samples>;
  /** The mean warming (K) at each instant. */
  meanTemperature: Float64Array;
  /** The heat that enters the fluid through each wall at each instant, in W per metre of depth. */
  wallHeat: Record<Side, Float64Array>;
  /** The same five, with how far they swung between the instants if the method has no sound. */
  totals: Record<Side | 'mean', Samples>;
  /** Each probe's warming (K), split by what has brought it. The parts add up to `probes.temperature`. */
  warming: Record<Cause, Samples>;
  /**
   * What each field spans over the chamber and the stretch: in all, and without its few most extreme cells and instants.
   * Where the run leaps, it is estimated for the whole stretch from the first instant on.
   */
  ranges: Record<Field, Extent>;
  /** A speed (m/s) that suits the longest arrow. */
  speed: number;
}
