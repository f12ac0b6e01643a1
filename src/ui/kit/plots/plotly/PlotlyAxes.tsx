import type { Layout, PlotlyHTMLElement } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';
import { type ReactElement, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Range } from '../../../../physics/numbers';
import { fromShown } from '../../../../scenario/units';
import type { Projection } from '../projection';
import type { Theme } from '../theme';
import { useHeld } from '../useHeld';
import { PlainAxes } from './PlainAxes';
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

const keep = <Value,>(before: Value): Value => before;

/** The axes, the grid and the zoom box. Plotly is called only when they change, and never while a slider is held. */
export function PlotlyAxes({ projection, theme, grid, zoomable, onZoom }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const isDrawn = useRef(false);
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
      isDrawn.current = false;
    };
  }, [staticPlot]);

  // Without a revision, new arrays of ticks count as new data and the whole plot is rebuilt. After a drag it must be.
  const wanted = useMemo(
    () => JSON.stringify({ ...layoutOf(projection, theme, grid), datarevision: drags }),
    [projection, theme, grid, drags],
  );
  const given = useHeld(wanted, keep);
  useLayoutEffect(() => {
    const plot = element.current as unknown as PlotlyHTMLElement;
    const layout = JSON.parse(given) as Partial<Layout>;
    if (isDrawn.current) void Plotly.react(plot, [], layout);
    else {
      void Plotly.newPlot(plot, [], layout, { staticPlot, ...CONFIG });
      plot.on('plotly_relayout', (change) => relaid(change as Record<string, unknown>));
    }
    isDrawn.current = true;
  }, [given, staticPlot]);

  const isBehind = given !== wanted;
  return (
    <>
      <div
        ref={element}
        className="plot-axes"
        style={isBehind ? { visibility: 'hidden' } : undefined}
        aria-hidden
      />
      {isBehind && <PlainAxes projection={projection} theme={theme} grid={grid} busy />}
    </>
  );
}
