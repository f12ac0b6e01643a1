import type { Range } from '../../../../physics/numbers';
import type { Projection } from '../projection';
import type { Series } from '../spec';
import type { Style, Theme } from '../theme';
import { markedPoints, pixelsOf, reversed, withoutThinBand } from './reduce';
import { stripesOf, turnsOf } from './turns';

export const BAND_OPACITY = 0.3;
export const SHADE_OPACITY = 0.18;

/** Outlines on a radius of 1, for the canvas and the legend alike. */
export const MARKER_PATHS: Record<NonNullable<Style['marker']>, string> = {
  diamond: 'M0 -1.3L1.05 0L0 1.3L-1.05 0Z',
  'diamond-open': 'M0 -1.3L1.05 0L0 1.3L-1.05 0Z',
  'triangle-up': 'M0 -1.1L1 0.7L-1 0.7Z',
  circle: 'M0.8 0A0.8 0.8 0 1 1 -0.8 0A0.8 0.8 0 1 1 0.8 0Z',
  square: 'M-0.75 -0.75H0.75V0.75H-0.75Z',
  'circle-open': 'M1 0A1 1 0 1 1 -1 0A1 1 0 1 1 1 0Z',
  'square-open': 'M-0.85 -0.85H0.85V0.85H-0.85Z',
  'triangle-down-open': 'M0 1.2L1.1 -0.8L-1.1 -0.8Z',
};

export function dashesOf({ line }: Style, width: number): number[] {
  return line === 'dash' ? [4 * width, 3 * width] : line === 'dot' ? [width, 1.8 * width] : [];
}

function trace(context: CanvasPath, pixels: number[], joined = false): void {
  for (let i = 0; i < pixels.length; i += 2) {
    if (Number.isNaN(pixels[i])) joined = false;
    else if (joined) context.lineTo(pixels[i], pixels[i + 1]);
    else {
      context.moveTo(pixels[i], pixels[i + 1]);
      joined = true;
    }
  }
}

type Stroke = (context: CanvasRenderingContext2D, pixels: number[]) => void;

const strokePlainly: Stroke = (context, pixels) => {
  context.beginPath();
  trace(context, pixels);
  context.stroke();
};

/** How far a curve goes up and down in all, in px. */
function travelOf(pixels: number[]): number {
  let travel = 0;
  for (let i = 3; i < pixels.length; i += 2) travel += Math.abs(pixels[i] - pixels[i - 2]) || 0;
  return travel;
}

/** A curve that goes up and down by this many px in all is jagged. */
const JAGGED = 1000;

/**
 * Without a graphics card, a jagged line takes ten times as long to draw once it is wider than a pixel.
 * So on a screen of ordinary density it is made of three thin lines, side by side.
 */
const strokeQuickly: Stroke = (context, pixels) => {
  const { lineWidth } = context;
  if (lineWidth <= 1 || lineWidth > 2 || travelOf(pixels) < JAGGED || context.getLineDash().length > 0)
    return strokePlainly(context, pixels);
  const path = new Path2D();
  trace(path, pixels);
  const shift = 0.4 * (lineWidth - 1);
  context.save();
  context.lineWidth = 1;
  for (const [x, y] of [
    [-1, 0.6],
    [2, 0],
    [-1, -1.6],
  ]) {
    context.translate(x * shift, y * shift);
    context.stroke(path);
  }
  context.restore();
};

/** Draws only within some stretches across the plot, or without any, everywhere. */
function within(
  context: CanvasRenderingContext2D,
  stretches: Range[] | undefined,
  height: number,
  draw: () => void,
): void {
  context.save();
  if (stretches) {
    context.beginPath();
    for (const [from, to] of stretches) context.rect(from, 0, to - from, height);
    context.clip();
  }
  draw();
  context.restore();
}

/** The curves with their bands and shades, but without markers. */
export function paintLines(
  context: CanvasRenderingContext2D,
  all: Series[],
  projection: Projection,
  theme: Theme,
  stroke = strokePlainly,
): void {
  const { height } = projection;
  const [turns, stripes] = [turnsOf(all, projection, theme), stripesOf(all, projection, theme)];
  all.forEach((series, own) => {
    if (series.line === 'none') return;
    context.strokeStyle = context.fillStyle = series.colour;
    const upper = pixelsOf(series.x, series.y, projection);
    const lower = series.low ? pixelsOf(series.x, series.low, projection) : [];
    if (series.low || series.shaded) {
      const zero = Math.max(0, Math.min(height, projection.y.toPixel(0)));
      const back = series.low ? reversed(lower) : [upper[upper.length - 2], zero, upper[0], zero];
      within(context, stripes[own], height, () => {
        context.beginPath();
        trace(
          context,
          upper.concat(back).filter((pixel) => !Number.isNaN(pixel)),
        );
        context.globalAlpha = series.low ? BAND_OPACITY : SHADE_OPACITY;
        context.fill();
      });
    }
    within(context, turns[own], height, () => {
      // On a long, jagged curve round joins are slow to draw, and too small to see.
      context.lineJoin = series.x.length > 200 ? 'bevel' : 'round';
      context.lineWidth = theme.lineWidth * (series.weight ?? 1);
      context.setLineDash(dashesOf(series, context.lineWidth));
      for (const edge of [upper, lower]) if (edge.length > 0) stroke(context, edge);
    });
  });
}

function paintMarkers(
  context: CanvasRenderingContext2D,
  series: Series,
  projection: Projection,
  theme: Theme,
): void {
  if (!series.marker) return;
  const shape = new Path2D(MARKER_PATHS[series.marker]);
  const radius = 2 + theme.lineWidth;
  const all = new Path2D();
  for (const i of markedPoints(series, projection, theme.fontSize)) {
    const [x, y] = [projection.x.toPixel(series.x[i]), projection.y.toPixel(series.y[i])];
    if (Number.isFinite(y)) all.addPath(shape, { a: radius, d: radius, e: x, f: y });
  }
  const isOpen = series.marker.endsWith('-open');
  context.lineWidth = isOpen ? 0.75 * theme.lineWidth : 1.5;
  context.strokeStyle = isOpen ? series.colour : theme.paper;
  context.fillStyle = isOpen ? theme.paper : series.colour;
  if (isOpen) context.fill(all);
  context.stroke(all);
  if (!isOpen) context.fill(all);
}

/** All lines, and over them all markers. */
export function paintSeries(
  context: CanvasRenderingContext2D,
  all: Series[],
  projection: Projection,
  theme: Theme,
): void {
  const lines = all.map((series) => withoutThinBand(series, projection, theme.lineWidth));
  paintLines(
    context,
    lines,
    projection,
    theme,
    context.getTransform().a === 1 ? strokeQuickly : strokePlainly,
  );
  for (const series of all) paintMarkers(context, series, projection, theme);
}
