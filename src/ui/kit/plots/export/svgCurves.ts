import { Labeller } from '../paint/paintLabels';
import { dashesOf, MARKER_PATHS, paintLines } from '../paint/paintSeries';
import { markedPoints } from '../paint/reduce';
import { type Projection, viewportOf } from '../projection';
import type { FigureSpec, Mark, Series } from '../spec';
import type { Style, Theme } from '../theme';
import { element, rounded, text, widthOf } from './svg';

/** A canvas context that writes SVG elements into `parts`, so that the screen's painters also draw the file. */
function svgContext(parts: string[]): CanvasRenderingContext2D {
  const context = document.createElement('canvas').getContext('2d')!;
  let d = '';
  context.beginPath = () => (d = '');
  context.moveTo = (x, y) => (d += `M${rounded(x)} ${rounded(y)}`);
  context.lineTo = (x, y) => (d += `L${rounded(x)} ${rounded(y)}`);
  context.rect = context.roundRect = (x: number, y: number, width: number, height: number) =>
    (d += `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${-rounded(width)}z`);
  context.closePath = () => (d += 'z');
  // Whole circles only.
  context.arc = (x, y, radius) => {
    const half = `a${rounded(radius)} ${rounded(radius)} 0 1 0`;
    d += `M${rounded(x + radius)} ${rounded(y)}${half} ${-2 * rounded(radius)} 0${half} ${2 * rounded(radius)} 0z`;
  };
  let clipped = false;
  context.clip = () => {
    const id = `turns-${parts.length}`;
    parts.push(element('clipPath', { id }, element('path', { d })), `<g clip-path="url(#${id})">`);
    clipped = true;
  };
  const restore = context.restore.bind(context);
  context.restore = () => {
    if (clipped) parts.push('</g>');
    clipped = false;
    restore();
  };
  context.fill = () =>
    d && parts.push(element('path', { d, fill: String(context.fillStyle), opacity: context.globalAlpha }));
  context.stroke = () =>
    d && parts.push(stroked(d, String(context.strokeStyle), context.lineWidth, context.getLineDash()));
  context.fillText = (words, x, y) => {
    const size = Number(/([\d.]+)px/.exec(context.font)![1]);
    const matrix = context.getTransform();
    parts.push(
      text(words, x, y, size, {
        fill: String(context.fillStyle),
        'text-anchor': context.textAlign === 'center' ? 'middle' : undefined,
        transform: matrix.isIdentity ? undefined : matrix.toString(),
      }),
    );
  };
  return context;
}

function stroked(d: string, stroke: string, width: number, dashes: number[]): string {
  return element('path', {
    d,
    fill: 'none',
    stroke,
    'stroke-width': width,
    'stroke-linejoin': 'round',
    'stroke-dasharray': dashes.map(rounded).join() || undefined,
  });
}

function markerAt(x: number, y: number, { marker, colour }: Style, theme: Theme): string {
  if (!marker || !Number.isFinite(y)) return '';
  const isOpen = marker.endsWith('-open');
  return element('path', {
    d: MARKER_PATHS[marker],
    transform: `translate(${rounded(x)} ${rounded(y)}) scale(${2.5 + theme.lineWidth})`,
    fill: isOpen ? theme.paper : colour,
    stroke: isOpen ? colour : theme.paper,
    'stroke-width': isOpen ? 0.35 : 0.12,
  });
}

/** A legend's sample of a style. */
export function swatchOf(style: Style, x: number, y: number, length: number, theme: Theme): string {
  const width = theme.lineWidth * (style.weight ?? 1);
  const line = stroked(`M${rounded(x)} ${rounded(y)}h${length}`, style.colour, width, dashesOf(style, width));
  return (style.line === 'none' ? '' : line) + markerAt(x + length / 2, y, style, theme);
}

/** All that lies within the plot area, over any heatmap. */
export function curvesOf(spec: FigureSpec, series: Series[], projection: Projection, theme: Theme): string[] {
  const parts: string[] = [];
  const context = svgContext(parts);
  spec.draw?.(context, viewportOf(projection), theme);
  paintLines(context, series, projection, theme);
  // A canvas path cannot be read back, so the markers are written here.
  for (const one of series) {
    for (const i of markedPoints(one, projection, theme.fontSize))
      parts.push(markerAt(projection.x.toPixel(one.x[i]), projection.y.toPixel(one.y[i]), one, theme));
  }
  const labeller = new Labeller(context, projection, theme);
  labeller.marks(spec.marks ?? [], !!spec.raster);
  if (spec.y.reportsOverflow) labeller.overflows(series);
  labeller.tags(series);
  return parts;
}

/** What a figure draws for itself, as the `data:` address of a picture of its plot area. */
export function drawingOf({ draw }: FigureSpec, projection: Projection, theme: Theme): string {
  const parts: string[] = [];
  draw?.(svgContext(parts), viewportOf(projection), theme);
  const { width, height } = projection;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': theme.fontFamily,
  };
  return `data:image/svg+xml,${encodeURIComponent(element('svg', root, parts))}`;
}

/** The names of the upright marks, above the plot. One that would cover its neighbour gives way to the left. */
export function markNamesOf(marks: Mark[], { x, width, margin }: Projection, theme: Theme): string[] {
  const size = 0.95 * theme.fontSize;
  let free = width + margin.r;
  return marks
    .filter(({ axis, label, at }) => axis === 'x' && label && x.toPixel(at) >= 0 && x.toPixel(at) <= width)
    .sort((a, b) => b.at - a.at)
    .map(({ at, label }) => {
      const half = (widthOf(label, size, theme) + size / 2) / 2;
      const centre = Math.min(x.toPixel(at), free - half);
      free = centre - half;
      return text(label, centre, -0.7 * size, size, { 'text-anchor': 'middle', fill: theme.muted });
    });
}
