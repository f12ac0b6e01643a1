import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useCallback,
  useRef,
  useState,
} from 'react';
import { useDrag } from '../../../state/app/drag';
import { cursorTime, seek } from '../../../state/run/playback';
import { ColourBar } from './ColourBar';
import { MarkLabels } from './MarkLabels';
import { paintCurves, paintRaster } from './paint/paint';
import { PlotAxes } from './plotly/PlotAxes';
import type { Projection } from './projection';
import { Readout } from './Readout';
import type { FigureSpec } from './spec';
import type { Theme } from './theme';
import { useCursor } from './useCursor';
import { applyZoom, panBy, resetZoom, zoomBy } from './zoom';

/** Pixels of a heatmap to one of the screen's, while a slider moves. Each still shows the extreme of all that it covers. */
const DRAFT = 0.6;

export interface Interaction {
  /** The horizontal axis is time: show the playback cursor, and move it on a click. */
  cursor?: boolean;
  /** Elements laid over the plot area, such as a point to drag. Dragging then does not zoom. */
  overlay?(projection: Projection): ReactNode;
}

interface Props extends Interaction {
  spec: FigureSpec;
  projection: Projection;
  theme: Theme;
}

/** Plotly's axes, with the data on canvases that lie exactly over its plot area. */
export function PlotArea({ spec, projection, theme, cursor = false, overlay }: Props): ReactElement {
  const { series, moving, marks, raster } = spec;
  const { margin, width, height } = projection;
  const pixels = useRef<HTMLCanvasElement>(null);
  const curves = useRef<HTMLCanvasElement>(null);
  const line = useRef<HTMLDivElement>(null);
  const isMoving = useDrag(({ isMoving }) => isMoving && !!raster);
  const [pointer, setPointer] = useState<[number, number]>();

  useCursor(
    useCallback(
      () =>
        raster &&
        paintRaster(pixels.current!, raster, projection, isMoving ? DRAFT : Math.min(2, theme.pixelRatio)),
      [raster, projection, theme, isMoving],
    ),
    false,
  );
  useCursor(
    useCallback(
      (time) =>
        paintCurves(
          curves.current!,
          [...(series ?? []), ...(moving?.(time) ?? [])],
          marks ?? [],
          !!raster,
          projection,
          theme,
        ),
      [series, moving, marks, raster, projection, theme],
    ),
    moving !== undefined,
  );
  useCursor(
    useCallback(
      (time) =>
        void (line.current && (line.current.style.transform = `translateX(${projection.x.toPixel(time)}px)`)),
      [projection],
    ),
    cursor,
  );

  const within = ({ currentTarget, clientX, clientY }: MouseEvent): [number, number] | undefined => {
    const box = currentTarget.getBoundingClientRect();
    const [x, y] = [clientX - box.left - margin.l, clientY - box.top - margin.t];
    return x >= 0 && x <= width && y >= 0 && y <= height ? [x, y] : undefined;
  };
  const onClick = (event: MouseEvent): void => {
    const at = within(event);
    if (event.detail === 2) resetZoom(projection);
    else if (cursor && at) seek(projection.x.toValue(at[0]));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const around = cursor ? cursorTime() : undefined;
    const action = {
      '+': () => zoomBy(projection, 2, around),
      '=': () => zoomBy(projection, 2, around),
      '-': () => zoomBy(projection, 1 / 2, around),
      '0': () => resetZoom(projection),
      '[': () => panBy(projection, -1 / 4),
      ']': () => panBy(projection, 1 / 4),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  };

  const area = { left: margin.l, top: margin.t, width, height };
  return (
    <div
      className="plot"
      onPointerMove={(event) => setPointer(event.buttons ? undefined : within(event))}
      onPointerLeave={() => setPointer(undefined)}
      onClick={onClick}
    >
      <div className="plot-surface" role="img" aria-label={spec.summary} tabIndex={0} onKeyDown={onKeyDown}>
        {raster && <canvas ref={pixels} className="plot-pixels" style={area} />}
        <canvas ref={curves} className="plot-curves" style={area} />
        <PlotAxes
          projection={projection}
          theme={theme}
          grid={!raster && !spec.x.radial}
          zoomable={!overlay}
          onZoom={applyZoom}
        />
        {raster && <ColourBar raster={raster} projection={projection} />}
      </div>
      <div className="plot-overlay" style={area}>
        {cursor && <div ref={line} className="plot-cursor" />}
        {marks && <MarkLabels marks={marks} projection={projection} fontSize={theme.fontSize} />}
        {overlay?.(projection)}
        {pointer && !spec.x.radial && <Readout spec={spec} projection={projection} pointer={pointer} />}
      </div>
    </div>
  );
}
