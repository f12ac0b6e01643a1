import type { PlotlyHTMLElement } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';
import { type ReactElement, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Range } from '../../../../physics/numbers';
import { fromShown } from '../../../../scenario/units';
import type { Projection } from '../projection';
import type { Theme } from '../theme';
import { layoutOf } from './plotlyLayout';

interface Props {
  projection: Projection;
  theme: Theme;
  grid: boolean;
  /** Dragging zooms. */
  zoomable: boolean;
  onZoom(ranges: Record<string, Range>): void;
}

/** On a touch screen a drag should scroll the page; the zoom buttons serve there. */
const hasMouse = matchMedia('(pointer: fine)').matches || !matchMedia('(pointer: coarse)').matches;

const CONFIG = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  showAxisDragHandles: false,
} as const;

/** The axes, the grid and the zoom box. Plotly is called only when they change. */
export function PlotlyAxes({ projection, theme, grid, zoomable, onZoom }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef('');
  const [drags, setDrags] = useState(0);

  const relaid = useEffectEvent((change: Record<string, unknown>) => {
    const ranges: Record<string, Range> = {};
    for (const key of ['x', 'y'] as const) {
      const ends = [0, 1].map((end) => change[`${key}axis.range[${end}]`]);
      if (!ends.every((end) => typeof end === 'number')) continue;
      const { axis, zoomKey } = projection[key];
      ranges[zoomKey] = ends.map((end) => fromShown(axis.log ? 10 ** end : end, axis.unit)) as Range;
    }
    setDrags((count) => count + 1);
    onZoom(ranges);
  });

  const staticPlot = !zoomable || !hasMouse;
  useLayoutEffect(() => {
    const plot = element.current!;
    return () => {
      Plotly.purge(plot);
      drawn.current = '';
    };
  }, [staticPlot]);

  useLayoutEffect(() => {
    const plot = element.current as unknown as PlotlyHTMLElement;
    // Without a revision, new arrays of ticks count as new data and the whole plot is rebuilt. After a drag it must be.
    const layout = { ...layoutOf(projection, theme, grid), datarevision: drags };
    const wanted = JSON.stringify(layout);
    if (wanted === drawn.current) return;
    if (drawn.current) void Plotly.react(plot, [], layout);
    else {
      void Plotly.newPlot(plot, [], layout, { staticPlot, ...CONFIG });
      plot.on('plotly_relayout', (change) => relaid(change as Record<string, unknown>));
    }
    drawn.current = wanted;
  }, [projection, theme, grid, staticPlot, drags]);

  return <div ref={element} className="plot-axes" aria-hidden />;
}
