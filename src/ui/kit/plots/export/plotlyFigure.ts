import { rgb } from 'd3-color';
import type { Annotations, Image, Layout, LayoutAxis, PlotData, Shape } from 'plotly.js';
import { formatNumber } from '../../../../physics/format';
import type { Range } from '../../../../physics/numbers';
import { type DisplayUnit, toShown } from '../../../../scenario/units';
import { axisTitle, colourTicks, extraDigits } from '../axes';
import { colourAt } from '../colours';
import { placeMarkNames } from '../markNames';
import { BAND_OPACITY, dashesOf, SHADE_OPACITY } from '../paint/paintSeries';
import { markedPoints } from '../paint/reduce';
import { sampleRaster, samplesAlong } from '../paint/sampleRaster';
import { turnsOf } from '../paint/turns';
import { plainText } from '../plotly/plotlyLayout';
import { project, type Projection, type Scale } from '../projection';
import type { Axis, FigureSpec, Mark, Raster, Series } from '../spec';
import type { Theme } from '../theme';

type Trace = Partial<PlotData>;

export interface PlotlyFigure {
  data: Trace[];
  layout: Partial<Layout>;
}

/** The window that markers and labels are spaced for. */
const SIZE = { width: 1200, height: 560 };
const GRID = { columns: 800, rows: 400 };

/** As shown, with `null` for a gap. */
function shown(values: ArrayLike<number>, unit: DisplayUnit | undefined): (number | null)[] {
  return Array.from(values, (value) => (Number.isFinite(value) ? toShown(value, unit) : null));
}

/** Enough to tell values apart, also on top of a large value at rest. */
function digitsFor(range: Range, unit: DisplayUnit | undefined): number {
  return Math.min(16, 5 + extraDigits(range.map((value) => toShown(value, unit)) as Range));
}

function reading({ label, unit }: Pick<Axis, 'label' | 'unit'>, key: string, range: Range): string {
  return `${plainText(label)} %{${key}:.${digitsFor(range, unit)}~g} ${plainText(unit?.symbol ?? '')}`;
}

function place({ x, y }: Projection): string {
  return `${reading(x.axis, 'x', x.range)}<br>${reading(y.axis, 'y', y.range)}`;
}

const pixels = (lengths: number[]): Shape['line']['dash'] =>
  (lengths.map((length) => `${length}px`).join() || 'solid') as Shape['line']['dash'];

function tint(colour: string, opacity: number): string {
  return rgb(colour).copy({ opacity }).formatRgb();
}

/** The curve, after the lower edge that its band is filled down to. */
function curveTraces(series: Series, group: number, projection: Projection, theme: Theme): Trace[] {
  const { name, colour, marker, low, shaded, backdrop, unlisted } = series;
  const width = theme.lineWidth * (series.weight ?? 1);
  const common: Trace = {
    type: 'scatter',
    name: plainText(name),
    legendgroup: String(group),
    x: shown(series.x, projection.x.axis.unit),
    line: { color: colour, width, dash: pixels(dashesOf(series, width)) },
    ...(backdrop ? { hoverinfo: 'skip' } : { hovertemplate: place(projection) }),
  };
  const { unit } = projection.y.axis;
  const curve: Trace = {
    ...common,
    y: shown(series.y, unit),
    mode: series.line === 'none' ? 'markers' : marker ? 'lines+markers' : 'lines',
    showlegend: !unlisted,
  };
  if (marker) {
    const maxdisplayed =
      series.line === 'none' || series.x.length <= 24
        ? 0
        : markedPoints(series, projection, theme.fontSize).length;
    curve.marker = {
      symbol: marker,
      color: colour,
      size: 9,
      maxdisplayed,
      line: { width: marker.endsWith('-open') ? 1.5 : 0 },
    };
  }
  if (shaded) Object.assign(curve, { fill: 'tozeroy', fillcolor: tint(colour, SHADE_OPACITY) });
  if (!low) return [curve];
  return [
    { ...common, y: shown(low, unit), mode: 'lines', showlegend: false },
    { ...curve, fill: 'tonexty', fillcolor: tint(colour, BAND_OPACITY) },
  ];
}

/** Curves that coincide are drawn once more, in dashes that take turns. Where one runs alone, its dashes do not show. */
function turnTraces(series: Series[], curves: Trace[][], projection: Projection, theme: Theme): Trace[] {
  const sharing = turnsOf(series, projection, theme).flatMap((turns, i) =>
    turns ? curves[i].slice(-1) : [],
  );
  const length = 1.5 * theme.fontSize;
  return sharing.map(({ x, y, line, legendgroup }, rank) => ({
    type: 'scatter',
    mode: 'lines',
    x,
    y,
    legendgroup,
    showlegend: false,
    hoverinfo: 'skip',
    line: { ...line, dash: pixels([0, rank * length, length, (sharing.length - 1 - rank) * length]) },
  }));
}

/** Values beyond the scale keep their numbers and take its end colours. Plotly has no log colours, so it gets logarithms. */
function heatmapTrace(raster: Raster, projection: Projection): Trace {
  const { scale, unit } = raster;
  const { columns, rows } = raster.grid
    ? {
        columns: samplesAlong(projection.x, raster.grid.cells),
        rows: samplesAlong(projection.y, raster.grid.rows),
      }
    : GRID;
  const { x, y, values } = sampleRaster(raster, projection, columns, rows);
  const digits = digitsFor(scale.range, unit);
  const grid = Array.from({ length: rows }, (_, row) =>
    shown(values.subarray((rows - 1 - row) * columns, (rows - row) * columns), unit).map(
      (value) => value && Number(value.toPrecision(digits)),
    ),
  );
  const along = (value: number): number =>
    scale.log ? Number(Math.log10(Math.max(Number.MIN_VALUE, value)).toFixed(5)) : value;
  const [zmin, zmax] = scale.range.map((value) => along(toShown(value, unit)));
  const ends = scale.range.flatMap((end, i) => {
    const value = toShown(end, unit);
    return scale.clipped?.[i] ? { value, share: i, text: '≤≥'[i] + formatNumber(value, digits - 2) } : [];
  });
  const ticks = colourTicks(raster, 5)
    .filter(({ share }) => ends.every((end) => Math.abs(end.share - share) > 0.06))
    .concat(ends);
  return {
    type: 'heatmap',
    x: shown(x, projection.x.axis.unit),
    y: shown(y, projection.y.axis.unit).reverse(),
    z: grid.map((row) => row.map((value) => (value === null ? null : along(value)))),
    ...(scale.log && { customdata: grid }),
    zmin,
    zmax,
    ...(raster.grid && { zsmooth: 'fast' }),
    colorscale: Array.from({ length: 65 }, (_, i): [number, string] => [i / 64, colourAt(scale, i / 64)]),
    colorbar: {
      title: { text: plainText(axisTitle(raster)), side: 'right' },
      tickvals: ticks.map(({ value }) => along(value)),
      ticktext: ticks.map(({ text }) => text),
      thickness: 16,
      outlinewidth: 0.5,
    },
    hovertemplate: `${place(projection)}<br>${reading(raster, scale.log ? 'customdata' : 'z', scale.range)}<extra></extra>`,
    ...{ hoverongaps: false },
  };
}

/** Plotly takes ranges and annotations on a log axis as logarithms, but shapes as values. */
function position({ axis }: Scale, value: number): number {
  return axis.log ? Math.log10(toShown(value, axis.unit)) : toShown(value, axis.unit);
}

function axisLayout(scale: Scale, theme: Theme, showgrid: boolean): Partial<LayoutAxis> {
  return {
    type: scale.axis.log ? 'log' : 'linear',
    range: scale.range.map((value) => position(scale, value)),
    title: { text: plainText(axisTitle(scale.axis)), standoff: 10 },
    exponentformat: 'power',
    ...(scale.axis.radial && {
      tickvals: scale.ticks.map(({ value }) => value),
      ticktext: scale.ticks.map(({ text }) => text),
    }),
    ticks: 'outside',
    showline: true,
    linecolor: theme.muted,
    showgrid,
    gridcolor: theme.grid,
    zeroline: false,
    automargin: true,
  };
}

/** Pixels to one of the unit shown. */
function perUnit({ axis, toPixel }: Scale): number {
  return Math.abs(toPixel(axis.unit?.factor ?? 1) - toPixel(0));
}

function markShape({ axis, at }: Mark, projection: Projection, color: string): Partial<Shape> {
  const value = toShown(at, projection[axis].axis.unit);
  const ends: Partial<Shape> =
    axis === 'x'
      ? { x0: value, x1: value, yref: 'paper', y0: 0, y1: 1 }
      : { y0: value, y1: value, xref: 'paper', x0: 0, x1: 1 };
  return { type: 'line', ...ends, line: { color, width: 1, dash: 'dot' } };
}

function markNames(marks: Mark[], projection: Projection, theme: Theme): Partial<Annotations>[] {
  const { x, y } = projection;
  const look = { showarrow: false, yanchor: 'bottom', font: { color: theme.muted } } as const;
  return [
    ...placeMarkNames(marks, projection, theme.fontSize).map(
      ({ label, at, centre }): Partial<Annotations> => ({
        ...look,
        text: plainText(label),
        x: position(x, at),
        xshift: centre - x.toPixel(at),
        yref: 'paper',
        y: 1,
      }),
    ),
    ...marks
      .filter(({ axis, label }) => axis === 'y' && label)
      .map(({ label, at }): Partial<Annotations> => ({
        ...look,
        text: plainText(label),
        xref: 'paper',
        x: 1,
        y: position(y, at),
        bgcolor: tint(theme.paper, 0.85),
      })),
  ];
}

/** A picture that lies over the plot area, and zooms with it. */
function overlay(source: string, { x, y }: Projection): Partial<Image> {
  const [[left, right], [bottom, top]] = [x, y].map((scale) =>
    scale.range.map((end) => position(scale, end)),
  );
  return {
    source,
    xref: 'x',
    yref: 'y',
    x: left,
    y: top,
    sizex: right - left,
    sizey: top - bottom,
    sizing: 'stretch',
  };
}

/**
 * A figure as plotly.js's traces and layout, in the units shown. What follows the cursor stands at `time` (s).
 * `drawing` gives the address of a picture of what the figure draws for itself.
 */
export function plotlyFigure(
  spec: FigureSpec,
  zoom: Record<string, Range | undefined>,
  time: number,
  theme: Theme,
  drawing?: (projection: Projection) => string,
): PlotlyFigure {
  const { raster } = spec;
  const projection = project(spec, zoom, SIZE, theme);
  const series = [...(spec.series ?? []), ...(spec.moving?.(time) ?? [])];
  const marks = (spec.marks ?? []).filter(({ axis, at }) => Number.isFinite(position(projection[axis], at)));
  const curves = series.map((one, i) => curveTraces(one, i, projection, theme));
  return {
    data: [
      ...(raster ? [heatmapTrace(raster, projection)] : []),
      ...curves.flat(),
      ...turnTraces(series, curves, projection, theme),
    ],
    layout: {
      xaxis: {
        ...axisLayout(projection.x, theme, !raster),
        ...(spec.box && { constrain: 'domain', constraintoward: 'right' }),
      },
      yaxis: {
        ...axisLayout(projection.y, theme, !raster),
        ...(spec.equalScales && { scaleanchor: 'x' }),
        ...(spec.box && {
          scaleanchor: 'x',
          scaleratio: perUnit(projection.y) / perUnit(projection.x),
          constrain: 'domain',
        }),
      },
      shapes: marks.map((mark) => markShape(mark, projection, raster ? '#9aa3b2' : theme.muted)),
      ...(drawing && { images: [overlay(drawing(projection), projection)] }),
      annotations: markNames(marks, projection, theme),
      font: { family: theme.fontFamily, size: theme.fontSize, color: theme.ink },
      margin: { l: 60, r: 20, t: 52, b: 60 },
      showlegend: series.some(({ unlisted }) => !unlisted),
      legend: { orientation: 'h', x: 0, yref: 'container', y: 0, yanchor: 'bottom' },
      hovermode: 'closest',
      hoverlabel: { namelength: -1 },
    },
  };
}
