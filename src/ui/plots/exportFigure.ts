import type { Annotations, Data, Layout, Shape } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';
import type { Range } from '../../analysis/extent';
import { axisTitle, ticksOf, toShown } from './axes';
import { colourAt } from './colours';
import { paintRaster } from './paint';
import { layoutOf, plainText } from './plotlyLayout';
import { project, type Projection } from './projection';
import { markedPoints } from './reduce';
import type { FigureSpec, Raster, Series } from './spec';
import type { Theme } from './theme';

const SIZE = { width: 1000, height: 520 };
const TITLE_ROOM = 50;
const LEGEND_ROOM = 60;

function tracesOf(series: Series, projection: Projection, theme: Theme): Data[] {
  const shown = (values: ArrayLike<number>, key: 'x' | 'y'): (number | null)[] =>
    Array.from(values, (value) =>
      Number.isFinite(value) ? toShown(value, projection[key].axis.unit) : null,
    );
  const marked = new Set(markedPoints(series, projection, theme.fontSize));
  const x = shown(series.x, 'x');
  const line = {
    color: series.colour,
    width: theme.lineWidth * (series.weight ?? 1),
    dash: series.line === 'none' ? undefined : series.line,
  };
  const main: Data = {
    name: plainText(series.name),
    x,
    y: shown(series.y, 'y'),
    mode: series.line === 'none' ? 'markers' : series.marker ? 'lines+markers' : 'lines',
    line,
    marker: {
      symbol: series.marker,
      color: series.colour,
      opacity: 1,
      size: x.map((_, i) => (marked.has(i) ? 9 : 0)),
      line: { width: series.marker === 'diamond-open' ? 1.5 : 0 },
    },
    showlegend: !series.unlisted,
  };
  if (!series.low || series.line === 'none') return [main];
  return [main, { x, y: shown(series.low, 'y'), mode: 'lines', line, fill: 'tonexty', showlegend: false }];
}

/** An empty trace that carries the colour bar. */
function colourBarOf(raster: Raster): Data {
  const { scale } = raster;
  const along = (shown: number): number => (scale.log ? Math.log10(shown) : shown);
  const [cmin, cmax] = scale.range.map((value) => along(toShown(value, raster.unit)));
  const ticks = ticksOf({ ...raster, log: scale.log }, scale.range, 6);
  const clipped = scale.clipped?.some(Boolean) ? ', clipped to this scale' : '';
  const colorbar = {
    title: { text: plainText(axisTitle(raster) + clipped), side: 'right' as const },
    tickvals: ticks.map(({ value }) => along(value)),
    ticktext: ticks.map(({ text }) => text),
    thickness: 14,
    outlinewidth: 0,
    ypad: 0,
  };
  const colorscale = Array.from({ length: 33 }, (_, i): [number, string] => [
    i / 32,
    colourAt(scale, i / 32),
  ]);
  return {
    x: [null],
    y: [null],
    mode: 'markers',
    showlegend: false,
    marker: { color: [cmin], cmin, cmax, colorscale, showscale: true, colorbar },
  };
}

function marksOf(
  { marks = [] }: FigureSpec,
  projection: Projection,
  theme: Theme,
): Pick<Layout, 'shapes' | 'annotations'> {
  const placed = marks
    .map(({ axis, at, label }) => {
      const pixel = projection[axis].toPixel(at);
      return {
        isUpright: axis === 'x',
        label,
        share: axis === 'x' ? pixel / projection.width : 1 - pixel / projection.height,
      };
    })
    .filter(({ share }) => share >= 0 && share <= 1);
  const paper = { xref: 'paper', yref: 'paper' } as const;
  return {
    shapes: placed.map(({ isUpright, share }): Partial<Shape> => ({
      ...paper,
      type: 'line',
      ...(isUpright ? { x0: share, x1: share, y0: 0, y1: 1 } : { x0: 0, x1: 1, y0: share, y1: share }),
      line: { color: '#7d8698', width: 1, dash: 'dot' },
    })),
    annotations: placed
      .filter(({ label }) => label)
      .map(({ isUpright, share, label }, i): Partial<Annotations> => ({
        ...paper,
        ...(isUpright
          ? { x: share, y: 1, yanchor: 'top', yshift: -22 * (i % 2) }
          : { x: 1, y: share, yanchor: 'bottom' }),
        xanchor: isUpright && share < 0.8 ? 'left' : 'right',
        text: plainText(label),
        showarrow: false,
        bgcolor: theme.paper,
      })),
  };
}

/** The whole figure as Plotly draws it, pixels of the heatmap included. `caption` joins the title. */
export async function figureImage(
  spec: FigureSpec,
  zoom: Record<string, Range | undefined>,
  time: number,
  caption: string,
  theme: Theme,
  format: 'png' | 'svg',
): Promise<Blob> {
  const projection = project(spec, zoom, SIZE, theme);
  const { margin } = projection;
  const series = [...(spec.series ?? []), ...(spec.moving?.(time) ?? [])];
  const data = series.flatMap((one) => tracesOf(one, projection, theme));
  const height = SIZE.height + TITLE_ROOM + (series.length > 0 ? LEGEND_ROOM : 0);
  const width = SIZE.width + 40;
  const layout: Partial<Layout> = {
    ...layoutOf(projection, theme, !spec.raster),
    ...marksOf(spec, projection, theme),
    margin: {
      l: margin.l + 10,
      r: margin.r + 30,
      t: margin.t + TITLE_ROOM,
      b: height - TITLE_ROOM - margin.t - projection.height,
    },
    title: {
      text: plainText([caption, spec.title].filter(Boolean).join(': ')),
      font: { color: theme.ink, size: 1.2 * theme.fontSize },
      x: 0,
      xref: 'paper',
    },
    paper_bgcolor: theme.paper,
    showlegend: series.length > 0,
    legend: { orientation: 'h', y: -0.14, traceorder: 'normal', itemsizing: 'constant' },
  };
  if (spec.raster) {
    const canvas = document.createElement('canvas');
    paintRaster(canvas, spec.raster, projection, 2);
    layout.images = [
      {
        source: canvas.toDataURL(),
        xref: 'paper',
        yref: 'paper',
        x: 0,
        y: 1,
        sizex: 1,
        sizey: 1,
        sizing: 'stretch',
        layer: 'below',
      },
    ];
    data.push(colourBarOf(spec.raster));
  }
  const address = await Plotly.toImage(
    { data, layout },
    { format, width, height, scale: format === 'png' ? 2 : 1 },
  );
  return (await fetch(address)).blob();
}
