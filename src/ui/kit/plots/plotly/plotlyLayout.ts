import type { Layout, LayoutAxis } from 'plotly.js';
import { axisTitle, shownRange, TICK_LENGTH } from '../axes';
import type { Projection, Scale } from '../projection';
import type { Theme } from '../theme';

/** Plotly renders a subset of HTML, links included, in every text that it is given. */
export function plainText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('$', '&#36;');
}

function axisLayout({ axis, range, ticks }: Scale, theme: Theme, showgrid: boolean): Partial<LayoutAxis> {
  const shown = shownRange(range, axis.unit);
  return {
    type: axis.log ? 'log' : 'linear',
    // A range that is held while its unit changes differs in the last digit, which must not count as a new layout.
    range: (axis.log ? shown.map(Math.log10) : shown).map((end) => Number(end.toPrecision(14))),
    title: {
      text: plainText(axisTitle(axis)),
      font: { size: theme.fontSize, color: theme.ink },
      standoff: theme.fontSize / 2,
    },
    tickvals: ticks.map(({ value }) => value),
    ticktext: ticks.map(({ text }) => text),
    tickangle: 0,
    ticklabeloverflow: 'allow',
    ticks: 'outside',
    ticklen: TICK_LENGTH,
    tickcolor: theme.muted,
    showline: true,
    linecolor: theme.muted,
    showgrid,
    gridcolor: theme.grid,
    zeroline: false,
    automargin: false,
  };
}

export function layoutOf(
  { margin, width, height, x, y }: Projection,
  theme: Theme,
  grid: boolean,
): Partial<Layout> {
  return {
    width: width + margin.l + margin.r,
    height: height + margin.t + margin.b,
    margin: { ...margin, autoexpand: false } as Layout['margin'],
    xaxis: axisLayout(x, theme, grid),
    yaxis: axisLayout(y, theme, grid),
    font: { family: theme.fontFamily, size: theme.fontSize, color: theme.muted },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',

    showlegend: false,
    hovermode: false,
  };
}
