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
import { rasterArea } from './paint/sampleRaster';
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
  /** Elements laid over the plot area, such as a point to drag. Dragging then does not zoom, except in a box. */
  overlay?(projection: Projection): ReactNode;
  /** A click or a tap in the plot area, in the data's units. */
  onPick?(x: number, y: number): void;
}

interface Props extends Interaction {
  spec: FigureSpec;
  projection: Projection;
  theme: Theme;
}

/** Plotly's axes, with the data on canvases that lie exactly over its plot area. */
export function PlotArea({ spec, projection, theme, cursor = false, overlay, onPick }: Props): ReactElement {
  const { series, moving, marks, raster, draw, feed, box } = spec;
  const { margin, width, height } = projection;
  const pixels = useRef<HTMLCanvasElement>(null);
  const curves = useRef<HTMLCanvasElement>(null);
  const line = useRef<HTMLDivElement>(null);
  const isMoving = useDrag(({ isMoving }) => isMoving && !!raster && !raster.grid);
  const [pointer, setPointer] = useState<[number, number]>();

  useCursor(
    useCallback(
      () =>
        raster &&
        paintRaster(pixels.current!, raster, projection, isMoving ? DRAFT : Math.min(2, theme.pixelRatio)),
      [raster, projection, theme, isMoving],
    ),
    feed ?? false,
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
          draw,
        ),
      [series, moving, marks, raster, draw, projection, theme],
    ),
    feed ?? moving !== undefined,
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
    const { left, top } = currentTarget.getBoundingClientRect();
    const [x, y] = [clientX - left - margin.l, clientY - top - margin.t];
    return x >= 0 && x <= width && y >= 0 && y <= height ? [x, y] : undefined;
  };
  const onClick = (event: MouseEvent): void => {
    const at = within(event);
    if (event.detail === 2) resetZoom(projection);
    else if (cursor && at) seek(projection.x.toValue(at[0]));
    else if (at) onPick?.(projection.x.toValue(at[0]), projection.y.toValue(at[1]));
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
  const covered = raster && rasterArea(raster, projection);
  return (
    <div
      className="plot"
      style={
        box && { width: margin.l + width + margin.r, height: margin.t + height + margin.b, margin: 'auto' }
      }
      onPointerMove={(event) => setPointer(event.buttons ? undefined : within(event))}
      onPointerLeave={() => setPointer(undefined)}
      onClick={onClick}
    >
      <div className="plot-surface" role="img" aria-label={spec.summary} tabIndex={0} onKeyDown={onKeyDown}>
        {covered && (
          <canvas
            ref={pixels}
            className="plot-pixels"
            style={{ ...covered, left: margin.l + covered.left, top: margin.t + covered.top }}
          />
        )}
        <canvas ref={curves} className="plot-curves" style={area} />
        <PlotAxes
          projection={projection}
          theme={theme}
          grid={!raster && !spec.x.radial}
          zoomable={!overlay || !!box}
          onZoom={applyZoom}
        />
        {raster && projection.hasColourBar && <ColourBar raster={raster} projection={projection} />}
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
