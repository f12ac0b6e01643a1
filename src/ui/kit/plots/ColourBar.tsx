import type { ReactElement } from 'react';
import { axisTitle, colourTicks } from './axes';
import { colourAt } from './colours';
import type { Projection } from './projection';
import type { Raster } from './spec';

const RAMPS = [false, true].map((diverging) =>
  Array.from({ length: 25 }, (_, i) => colourAt({ diverging }, i / 24)),
);

/** A pointed end marks that values go beyond the scale. */
export function ColourBar({
  raster,
  projection: { margin, height },
}: {
  raster: Raster;
  projection: Projection;
}): ReactElement {
  const { scale } = raster;
  const stops = RAMPS[scale.diverging ? 1 : 0];
  return (
    <div className="colour-bar" style={{ top: margin.t, height, width: margin.r - 8 }} aria-hidden>
      <div className="colour-ramp" style={{ background: `linear-gradient(to top, ${stops.join()})` }}>
        {scale.clipped?.[1] && (
          <i
            className="clip above"
            style={{ background: stops[24] }}
            title="Some values lie above the scale"
          />
        )}
        {scale.clipped?.[0] && (
          <i
            className="clip below"
            style={{ background: stops[0] }}
            title="Some values lie below the scale"
          />
        )}
        {colourTicks(raster, height < 110 ? 2 : 4).map(({ value, text, share }) => (
          <span key={value} style={{ bottom: `${100 * share}%` }}>
            {text}
          </span>
        ))}
      </div>
      <div className="colour-title">{axisTitle(raster)}</div>
    </div>
  );
}
