import type { Range } from '../../../physics/numbers';
import { colourTicks, defaultRange, ticksOf } from './axes';
import type { Axis, FigureSpec, Viewport } from './spec';
import type { Theme } from './theme';

/** One axis as it is on screen. */
export interface Scale {
  axis: Axis;
  zoomKey: string;
  /** Before any zoom. */
  whole: Range;
  range: Range;
  ticks: { value: number; text: string }[];
  /** Pixels from the plot area's left or top edge. */
  toPixel(value: number): number;
  toValue(pixel: number): number;
}

/** Where everything is. Plotly is told these margins and ranges, so the canvas cannot drift from its axes. */
export interface Projection {
  margin: { l: number; r: number; t: number; b: number };
  /** Of the plot area, in CSS pixels. */
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  /** Only for a box: the pixels of the plot area that lie around it. */
  border?: number;
  hasColourBar: boolean;
}

export function zoomKeyOf(spec: Pick<FigureSpec, 'id' | 'x' | 'y'>, key: 'x' | 'y'): string {
  return spec[key].zoomKey ?? `${spec.id}:${key}:${spec[key].label}`;
}

function visibleRange(axis: Axis, whole: Range, zoom: Range | undefined): Range {
  if (!zoom) return whole;
  const range: Range = axis.bounded ? [Math.max(whole[0], zoom[0]), Math.min(whole[1], zoom[1])] : zoom;
  return range[1] > range[0] && !(axis.log && range[0] <= 0) ? range : whole;
}

function mapping(
  log: boolean | undefined,
  range: Range,
  from: number,
  to: number,
): Pick<Scale, 'toPixel' | 'toValue'> {
  const [low, high] = log ? range.map(Math.log) : range;
  const factor = (to - from) / (high - low);
  return log
    ? {
        toPixel: (value) => from + (Math.log(value) - low) * factor,
        toValue: (pixel) => Math.exp(low + (pixel - from) / factor),
      }
    : {
        toPixel: (value) => from + (value - low) * factor,
        toValue: (pixel) => low + (pixel - from) / factor,
      };
}

function withEqualScales(
  spec: FigureSpec,
  size: { width: number; height: number },
  theme: Theme,
): FigureSpec {
  const free = { ...spec, equalScales: false };
  const { x, y, width, height } = project(free, {}, size, theme);
  const perPixel = Math.max((x.whole[1] - x.whole[0]) / width, (y.whole[1] - y.whole[0]) / height);
  const widened = ({ axis, whole: [low, high] }: Scale, pixels: number): Axis => ({
    ...axis,
    range: [(low + high - perPixel * pixels) / 2, (low + high + perPixel * pixels) / 2],
  });
  return { ...free, x: widened(x, width), y: widened(y, height) };
}

/** Pixels below which a box, or the part of it in view, is drawn too large rather than not at all. */
const THINNEST = 12;

/** A projection shrunk to the shape of what is in view of a box, with the border added to its ranges. */
function boxed(free: Projection, box: NonNullable<FigureSpec['box']>, { fontSize }: Theme): Projection {
  const border = Math.round(box.border * fontSize);
  const span = ([low, high]: Range): number => high - low;
  const inView = ({ range, whole }: Scale): number => span(range) / span(whole);
  const aspect = (box.aspect * inView(free.x)) / inView(free.y);
  const across = Math.min(free.width - 2 * border, (free.height - 2 * border) * aspect);
  const [width, height] = [across, across / aspect].map(
    (inner) => Math.max(THINNEST, Math.round(inner)) + 2 * border,
  );
  const fitted = (scale: Scale, from: number, to: number, room: number): Scale => {
    const inner = Math.abs(to - from) - 2 * border;
    const widened = (range: Range): Range => {
      const rim = (span(range) * border) / inner;
      return [range[0] - rim, range[1] + rim];
    };
    const whole = widened(scale.whole);
    const range = scale.range === scale.whole ? whole : widened(scale.range);
    const ticks = ticksOf(scale.axis, scale.range, Math.min(6, Math.floor(inner / (room * fontSize))));
    // On a short side, only the ends have room for their numbers.
    const shown = inner < room * fontSize * (ticks.length - 1) * 0.6 ? [ticks[0], ticks.at(-1)!] : ticks;
    return { ...scale, whole, range, ticks: shown, ...mapping(false, range, from, to) };
  };
  return { ...free, width, height, border, x: fitted(free.x, 0, width, 5), y: fitted(free.y, height, 0, 4) };
}

export function viewportOf({ x, y, width, height, border = 0 }: Projection): Viewport {
  return { toX: x.toPixel, toY: y.toPixel, width, height, border };
}

export function project(
  spec: FigureSpec,
  zoom: Record<string, Range | undefined>,
  size: { width: number; height: number },
  theme: Theme,
  hasColourBar = true,
): Projection {
  const { fontSize } = theme;
  if (spec.equalScales) return project(withEqualScales(spec, size, theme), zoom, size, theme);
  const series = spec.series ?? [];
  const [x, y] = (['x', 'y'] as const).map((key) => {
    const zoomKey = zoomKeyOf(spec, key);
    const whole = defaultRange(spec[key], series, key);
    return { axis: spec[key], zoomKey, whole, range: visibleRange(spec[key], whole, zoom[zoomKey]) };
  });
  const widest = (ticks: Scale['ticks']): number =>
    Math.max(4, ...ticks.map(({ text }) => text.length)) * 0.6 * fontSize;
  const hasLabelsOnTop = spec.marks?.some(({ axis, label }) => axis === 'x' && label);
  const [t, b] = [Math.round(fontSize * (hasLabelsOnTop ? 1.4 : 0.6)), Math.round(fontSize * 3.2)];
  const height = Math.max(10, size.height - t - b);
  const yTicks = ticksOf(y.axis, y.range, Math.max(3, Math.min(8, Math.floor(height / (2.4 * fontSize)))));
  const l = Math.round(widest(yTicks) + 2.5 * fontSize);
  const barWidth = hasColourBar && spec.raster && widest(colourTicks(spec.raster, 4));
  const r = Math.round(barWidth ? barWidth + 3.4 * fontSize : 1.5 * fontSize);
  const width = Math.max(10, size.width - l - r);
  const room = widest(ticksOf(x.axis, x.range, 6)) + 3 * fontSize;
  const xTicks = ticksOf(x.axis, x.range, Math.min(12, Math.floor(width / room)));
  const projection = {
    margin: { l, r, t, b },
    hasColourBar,
    width,
    height,
    x: { ...x, ticks: xTicks, ...mapping(x.axis.log, x.range, 0, width) },
    y: { ...y, ticks: yTicks, ...mapping(y.axis.log, y.range, height, 0) },
  };
  return spec.box ? boxed(projection, spec.box, theme) : projection;
}
