import { escapeMarkup } from '../../../../io/markup';
import type { Range } from '../../../../physics/numbers';
import { fromShown } from '../../../../scenario/units';
import { axisTitle, colourTicks } from '../axes';
import { colourAt } from '../colours';
import { paintRaster } from '../paint/paint';
import { rasterArea } from '../paint/sampleRaster';
import { project, type Projection } from '../projection';
import type { FigureSpec, Raster, Series } from '../spec';
import type { Theme } from '../theme';
import type { Size } from '../useSize';
import { element, fitted, rounded, text, widthOf, wrapped } from './svg';
import { curvesOf, markNamesOf, swatchOf } from './svgCurves';

const PADDING = 16;
const middle = { 'text-anchor': 'middle' };

function upright(words: string, x: number, y: number, { fontSize }: Theme): string {
  return text(words, 0, 0, fontSize, { ...middle, transform: `translate(${rounded(x)} ${y}) rotate(-90)` });
}

function gridOf(
  { x, y, width, height }: Projection,
  at: (scale: 'x' | 'y', shown: number) => number,
): string {
  const d = [
    ...x.ticks.map(({ value }) => `M${at('x', value)} 0V${height}`),
    ...y.ticks.map(({ value }) => `M0 ${at('y', value)}H${width}`),
  ];
  return element('path', { d: d.join(''), stroke: '#e6e9ef' });
}

function axesOf(projection: Projection, theme: Theme, grid: boolean): string[] {
  const { x, y, width, height, margin } = projection;
  const { fontSize, muted } = theme;
  const at = (key: 'x' | 'y', shown: number): number =>
    rounded(projection[key].toPixel(fromShown(shown, projection[key].axis.unit)));
  const lines = [
    `M0 0V${height}H${width}`,
    ...x.ticks.map(({ value }) => `M${at('x', value)} ${height}v5`),
    ...y.ticks.map(({ value }) => `M0 ${at('y', value)}h-5`),
  ];
  return [
    grid ? gridOf(projection, at) : '',
    element('path', { d: lines.join(''), fill: 'none', stroke: muted }),
    element('g', { fill: muted }, [
      ...x.ticks.map((tick) =>
        text(tick.text, at('x', tick.value), height + 1.1 * fontSize, fontSize, middle),
      ),
      ...y.ticks.map((tick) => text(tick.text, -8, at('y', tick.value), fontSize, { 'text-anchor': 'end' })),
    ]),
    text(axisTitle(x.axis), width / 2, height + 2.6 * fontSize, fontSize, middle),
    upright(axisTitle(y.axis), 0.6 * fontSize - margin.l, height / 2, theme),
  ];
}

/** A pointed end marks that values go beyond the scale. */
function colourBarOf(raster: Raster, { width, height, margin }: Projection, theme: Theme): string[] {
  const { scale } = raster;
  const [left, thickness] = [width + 10, theme.fontSize];
  const stops = Array.from({ length: 51 }, (_, i) =>
    element('stop', { offset: i / 50, 'stop-color': colourAt(scale, i / 50) }),
  );
  const outline = { stroke: theme.muted, 'stroke-width': 0.5 };
  const points = [0, 1].map((end) => {
    const d = `M${left} ${end ? 0 : height}l${thickness / 2} ${end ? -9 : 9}l${thickness / 2} ${end ? 9 : -9}`;
    return scale.clipped?.[end] ? element('path', { d, fill: colourAt(scale, end), ...outline }) : '';
  });
  const ticks = colourTicks(raster, 4).map((tick) => {
    const y = height * (1 - tick.share);
    return (
      element('path', { d: `M${left + thickness} ${rounded(y)}h3`, stroke: theme.muted }) +
      text(tick.text, left + thickness + 6, y, theme.fontSize, { fill: theme.muted })
    );
  });
  return [
    element('linearGradient', { id: 'ramp', x1: 0, x2: 0, y1: 1, y2: 0 }, stops),
    element('rect', { x: left, width: thickness, height, fill: 'url(#ramp)', ...outline }),
    ...points,
    ...ticks,
    upright(axisTitle(raster), width + margin.r - 0.4 * theme.fontSize, height / 2, theme),
  ];
}

function pixelsOf(raster: Raster, projection: Projection): string {
  const canvas = document.createElement('canvas');
  paintRaster(canvas, raster, projection, 2);
  const { left, top, width, height } = rasterArea(raster, projection);
  return element('image', {
    x: left,
    y: top,
    width,
    height,
    preserveAspectRatio: 'none',
    'xlink:href': canvas.toDataURL(),
  });
}

/** The legend in rows that start at the height `top`, and the height that it takes. */
function legendOf(series: Series[], top: number, width: number, theme: Theme): [string[], number] {
  const { fontSize } = theme;
  const [swatch, line] = [2 * fontSize, 1.5 * fontSize];
  let [x, rows] = [Infinity, 0];
  const entries = series
    .filter(({ unlisted }) => !unlisted)
    .map((one) => {
      const name = fitted(one.name, width - swatch - 8, fontSize, theme);
      const size = swatch + 6 + widthOf(name, fontSize, theme);
      if (x + size > width) [x, rows] = [0, rows + 1];
      const [left, y] = [x, top + (rows - 0.5) * line];
      x += size + 1.3 * fontSize;
      return swatchOf(one, left, y, swatch, theme) + text(name, left + swatch + 6, y, fontSize);
    });
  return [entries, rows * line];
}

export interface Sheet {
  /** Of the plot with its axes. The titles, the legend and a border come on top of it. */
  size: Size;
  theme: Theme;
  zoom: Record<string, Range | undefined>;
  /** A second line under the title. */
  caption: string;
  /** Small print under the legend. */
  footnotes?: string[];
  /** Where the series that follow the cursor stand (s). Without it they are only in the legend. */
  time?: number;
  /** Off where a neighbour's serves. */
  colourBar?: boolean;
}

/** `left` and `top` place the plot area within the picture. */
export interface Picture extends Size {
  svg: string;
  projection: Projection;
  left: number;
  top: number;
}

/** A figure as SVG, from the same projection as on the screen: curves and text as such, a heatmap as its pixels. */
export function drawFigure(
  spec: FigureSpec,
  { size, theme, zoom, caption, footnotes = [], time, colourBar = true }: Sheet,
): Picture {
  const { fontSize } = theme;
  const { raster } = spec;
  const projection = project(spec, zoom, size, theme, colourBar);
  const { margin, ...area } = projection;
  const listed = [...(spec.series ?? []), ...(spec.moving?.(time ?? 0) ?? [])];
  const series = time === undefined ? (spec.series ?? []) : listed;
  const left = PADDING + margin.l;
  const top = PADDING + fontSize * (caption ? 3.3 : 1.8) + margin.t;
  const [legend, legendHeight] = legendOf(listed, area.height + margin.b + 6, area.width, theme);
  // A narrow box still leaves its title some room.
  const width = Math.max(margin.l + area.width + margin.r, 0.7 * size.width) + 2 * PADDING;
  const room = width - left - PADDING;
  const small = 0.87 * fontSize;
  const footer = footnotes.flatMap((note) => wrapped(note, room, small, theme));
  const footerTop = top + area.height + margin.b + legendHeight;
  const height = Math.ceil(footerTop + footer.length * 1.4 * small + PADDING);
  const title = fitted(spec.title, room, 1.2 * fontSize, theme, 700);
  const content = [
    element('title', {}, escapeMarkup(spec.title)),
    element('desc', {}, escapeMarkup(spec.summary)),
    element('rect', { width, height, fill: theme.paper }),
    text(title, left, PADDING + 0.6 * fontSize, 1.2 * fontSize, { 'font-weight': 'bold' }),
    caption &&
      text(fitted(caption, room, fontSize, theme), left, PADDING + 2.2 * fontSize, fontSize, {
        fill: theme.muted,
      }),
    element('g', { transform: `translate(${left} ${rounded(top)})` }, [
      raster ? pixelsOf(raster, projection) : '',
      ...axesOf(projection, theme, !raster),
      element('clipPath', { id: 'area' }, element('rect', { width: area.width, height: area.height })),
      element('g', { 'clip-path': 'url(#area)' }, curvesOf(spec, series, projection, theme)),
      ...markNamesOf(spec.marks ?? [], projection, theme),
      ...(raster && colourBar ? colourBarOf(raster, projection, theme) : []),
      element('g', { class: 'legend' }, legend),
    ]),
    ...footer.map((line, i) =>
      text(line, left, footerTop + (i + 1) * 1.4 * small, small, { fill: theme.muted }),
    ),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': theme.fontFamily,
    fill: theme.ink,
  };
  const svg = `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, content)}\n`;
  return { svg, width, height, projection, left, top };
}
