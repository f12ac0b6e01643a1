import { type ReactElement, useCallback, useState } from 'react';
import { extraDigits, formatShown } from './axes';
import { Swatch } from './Legend';
import type { Projection, Scale } from './projection';
import type { FigureSpec, Series } from './spec';
import { useCursor } from './useCursor';

interface Props {
  spec: FigureSpec;
  projection: Projection;
  /** Pixels within the plot area. */
  pointer: [number, number];
}

/** The point of a series nearest the pointer: mostly sideways, with height settling it where a curve doubles back. */
function nearest(
  series: Series,
  { x, y }: Projection,
  [px, py]: Props['pointer'],
): { index: number; distance: number } {
  let best = { index: -1, distance: Infinity, score: Infinity };
  for (let index = 0; index < series.x.length; index++) {
    const across = Math.abs(x.toPixel(series.x[index]) - px);
    const up = Math.abs(y.toPixel(series.y[index]) - py);
    const score = across + Math.min(up, 200) / 50;
    if (score < best.score && across < 60) best = { index, distance: Math.hypot(across, up), score };
  }
  return best;
}

function along({ axis, range }: Scale, value: number): string {
  return formatShown(value, axis.unit, 4 + extraDigits(range));
}

/** The values under the pointer. */
export function Readout({ spec, projection, pointer }: Props): ReactElement | null {
  const { moving, raster } = spec;
  const [followed, setFollowed] = useState<Series[]>([]);
  useCursor(
    useCallback((time) => setFollowed(moving?.(time) ?? []), [moving]),
    spec.feed ?? moving !== undefined,
  );
  const { x, y, width, height } = projection;
  const [px, py] = pointer;
  const hits = (raster ? [] : [...(spec.series ?? []), ...followed])
    .filter(({ backdrop }) => !backdrop)
    .map((series) => ({ series, ...nearest(series, projection, pointer) }))
    .filter(({ index }) => index >= 0);
  const closest = hits.toSorted((a, b) => a.distance - b.distance).slice(0, 7);
  const at = closest.length > 0 ? closest[0].series.x[closest[0].index] : x.toValue(px);
  const value = raster?.sample(
    Float64Array.of(x.toValue(px - 0.5), x.toValue(px + 0.5)),
    Float64Array.of(y.toValue(py - 0.5), y.toValue(py + 0.5)),
  )[0];
  if (hits.length === 0 && !Number.isFinite(value)) return null;
  const shift = `translate(${px > width / 2 ? 'calc(-100% - 12px)' : '12px'}, ${py > height / 2 ? 'calc(-100% - 8px)' : '8px'})`;
  return (
    <div className="readout" role="tooltip" style={{ left: px, top: py, transform: shift }}>
      <div>
        {x.axis.label} <b>{along(x, at)}</b>
      </div>
      {raster && (
        <>
          <div>
            {y.axis.label} <b>{along(y, y.toValue(py))}</b>
          </div>
          <div>
            {raster.label}{' '}
            <b>{formatShown(value!, raster.unit, Math.min(7, 4 + extraDigits(raster.scale.range)))}</b>
          </div>
        </>
      )}
      {hits
        .filter((hit) => closest.includes(hit))
        .map(({ series, index }, i) => {
          const [low, high] = [series.low ?? series.y, series.y].map((values) => along(y, values[index]));
          return (
            <div key={i}>
              <Swatch style={series} /> {series.name} <b>{low === high ? high : `${low} to ${high}`}</b>
            </div>
          );
        })}
    </div>
  );
}
