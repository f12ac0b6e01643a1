import type { Range } from '../../../physics/numbers';
import type { DisplayUnit } from '../../../scenario/units';
import type { AnyRun } from '../../../state/run/results';
import type { Style, Theme } from './theme';

/** All numbers in a figure are given in the data's own units; `unit` says how they are shown. */
export interface Axis {
  /** The quantity, such as `Pressure`. The unit's symbol is added to it. */
  label: string;
  unit?: DisplayUnit;
  log?: boolean;
  /** What is shown before any zoom. By default, all of the series. */
  range?: Range;
  /** Axes with the same key zoom together. By default each has its own. */
  zoomKey?: string;
  /** Zooming stays within `range`. */
  bounded?: boolean;
  /** Where a curve leaves the range, a label says how far it goes. */
  reportsOverflow?: boolean;
  /** On both axes of a polar plot: the value at its centre, and that between two rings. A point is `centre` plus its radius. */
  radial?: { centre: number; step: number };
}

/** A curve. A value that is not finite leaves a gap. */
export interface Series extends Style {
  name: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Makes it the band from here up to `y`. */
  low?: ArrayLike<number>;
  /** Tints the area between the curve and zero. */
  shaded?: boolean;
  /** Written beside the curve, where there is room. */
  tag?: string;
  /** Drawn for orientation on a scale of its own, so it has no values to read out. */
  backdrop?: boolean;
  /** Left out of the legend. */
  unlisted?: boolean;
}

/** A labelled line across the plot. */
export interface Mark {
  axis: 'x' | 'y';
  at: number;
  label: string;
}

export interface ColourScale {
  range: Range;
  /** Centred on zero. */
  diverging: boolean;
  log?: boolean;
  /** Whether there are values below and above the range. */
  clipped?: [boolean, boolean];
}

/** Values over the plane, drawn as colours. */
export interface Raster {
  label: string;
  unit?: DisplayUnit;
  scale: ColourScale;
  /** One value for each pixel between these edges, row after row; NaN where there is none. `x` rises, `y` falls. */
  sample(x: Float64Array, y: Float64Array): Float32Array | Float64Array;
  /** The values belong to so many equal cells, which fill both axes' `range`. The browser then does the magnifying. */
  grid?: { cells: number; rows: number };
}

/** Data that are computed for the cursor's time, and arrive a little after it has moved. */
export interface Feed {
  /** Returns the call that ends the subscription. */
  subscribe(listener: () => void): () => void;
  /** The time (s) of the data at hand. */
  time(): number;
}

/** What a drawing needs to know of the plot area that it lies in. Lengths are in CSS pixels. */
export interface Viewport {
  toX(value: number): number;
  toY(value: number): number;
  width: number;
  height: number;
  /** See `FigureSpec.box`. */
  border: number;
}

/** Everything about a figure that is drawn, read out, tabulated or exported. */
export interface FigureSpec {
  /** Unique on the page. */
  id: string;
  title: string;
  /** What it shows, in words, for those who cannot see it. */
  summary: string;
  x: Axis;
  y: Axis;
  series?: Series[];
  /** Series that follow the playback cursor (s). */
  moving?(time: number): Series[];
  marks?: Mark[];
  raster?: Raster;
  /** The runs that it draws, whose verdicts an export carries. */
  runs?: AnyRun[];
  /** Widens one axis until both have the same scale, so that a circle is round. */
  equalScales?: boolean;
  /**
   * The plot is a picture of a rectangle, which both axes' `range` span and which is `aspect` times as wide as high.
   * The plot area shrinks to that shape, and has `border` letter heights of room all round it.
   */
  box?: { aspect: number; border: number };
  /** Draws over the raster, on the screen and in exported pictures. */
  draw?(context: CanvasRenderingContext2D, viewport: Viewport, theme: Theme): void;
  /** `moving`, `raster` and `draw` read data that change with this, and not with the cursor itself. */
  feed?: Feed;
}
