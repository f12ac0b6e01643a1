import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { fromShown } from '../../../../scenario/units';
import { axisTitle, TICK_LENGTH } from '../axes';
import type { Projection, Scale } from '../projection';
import type { Theme } from '../theme';

interface Props {
  projection: Projection;
  theme: Theme;
  grid: boolean;
  /** Plotly is on its way. */
  busy: boolean;
}

/** From a baseline to the middle and to the top of a capital, in font sizes, as Plotly takes them. */
const [MIDDLE, CAPITAL] = [0.35, 0.7];

/** Rounded, so that an axis which is held still is not laid out again. */
function placed({ ticks, axis, toPixel }: Scale): { at: number; text: string }[] {
  return ticks.map(({ value, text }) => ({
    at: Math.round(100 * toPixel(fromShown(value, axis.unit))) / 100,
    text,
  }));
}

/** Axes with every line and label where Plotly will put it, so that nothing moves when it takes over. */
export function PlainAxes({ projection, theme, grid, busy }: Props): ReactElement {
  const { margin, width, height, x, y } = projection;
  const { fontSize, fontFamily } = theme;
  const xLabels = useRef<SVGGElement>(null);
  const yLabels = useRef<SVGGElement>(null);
  const xTitle = useRef<SVGTextElement>(null);
  const yTitle = useRef<SVGTextElement>(null);

  const gap = 1 + TICK_LENGTH + 0.2 * fontSize;
  const baseline = height + gap + fontSize;

  const labels = y.ticks.map(({ text }) => text).join();
  // A title stands half a font size beyond the labels, which only the browser can measure, but within the margin.
  useLayoutEffect(() => {
    const [below, beside] = [xLabels.current!.getBBox(), yLabels.current!.getBBox()];
    const [ascent, descent] = [baseline - below.y, below.y + below.height - baseline];
    const down = Math.min(baseline + descent + (0.5 + CAPITAL) * fontSize, height + margin.b - descent);
    const left = Math.max(beside.x - (0.5 + MIDDLE) * fontSize, ascent - margin.l);
    xTitle.current!.setAttribute('y', String(down));
    yTitle.current!.setAttribute('y', String(left));
  }, [labels, baseline, height, margin.b, margin.l, fontSize, theme]);

  const [across, up] = [placed(x), placed(y)];
  const gridLines = [
    ...across.filter(({ at }) => at > 1).map(({ at }) => `M${at},0V${height}`),
    ...up.filter(({ at }) => at < height - 1).map(({ at }) => `M0,${at}H${width}`),
  ];
  const lines = [
    `M-0.5,0V${height + 0.5}H${width}`,
    ...across.map(({ at }) => `M${at},${height + 1}v${TICK_LENGTH}`),
    ...up.map(({ at }) => `M-1,${at}h${-TICK_LENGTH}`),
  ];
  return (
    <svg className="plot-axes" width="100%" height="100%" aria-hidden aria-busy={busy}>
      <g transform={`translate(${margin.l},${margin.t})`} style={{ fontSize, fontFamily }}>
        <g fill="none" shapeRendering="crispEdges">
          {grid && <path d={gridLines.join('')} stroke={theme.grid} />}
          <path d={lines.join('')} stroke={theme.muted} />
        </g>
        <g ref={xLabels} fill={theme.muted} textAnchor="middle">
          {across.map(({ at, text }, i) => (
            <text key={i} x={at} y={baseline}>
              {text}
            </text>
          ))}
        </g>
        <g ref={yLabels} fill={theme.muted} textAnchor="end">
          {up.map(({ at, text }, i) => (
            <text key={i} x={-gap} y={at + MIDDLE * fontSize}>
              {text}
            </text>
          ))}
        </g>
        <g fill={theme.ink} textAnchor="middle">
          <text ref={xTitle} x={width / 2}>
            {axisTitle(x.axis)}
          </text>
          <text ref={yTitle} x={-height / 2} transform="rotate(-90)">
            {axisTitle(y.axis)}
          </text>
        </g>
      </g>
    </svg>
  );
}
