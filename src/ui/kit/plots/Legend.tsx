import type { ReactElement } from 'react';
import { dashesOf, MARKER_PATHS } from './paint/paintSeries';
import type { Series } from './spec';
import type { Style } from './theme';

export function Swatch({ style }: { style: Style }): ReactElement {
  const { colour, line, marker, weight = 1 } = style;
  return (
    <svg className="swatch" viewBox="-11 -6 22 12" aria-hidden>
      {line !== 'none' && (
        <path
          d="M-11 0H11"
          stroke={colour}
          strokeWidth={2 * weight}
          strokeDasharray={dashesOf(style, 2 * weight).join()}
        />
      )}
      {marker && (
        <path
          d={MARKER_PATHS[marker]}
          transform="scale(4)"
          fill={marker.endsWith('-open') ? 'var(--panel)' : colour}
          stroke={colour}
          strokeWidth={0.3}
        />
      )}
    </svg>
  );
}

export function Legend({ series }: { series: Series[] }): ReactElement | null {
  const listed = series.filter(({ unlisted }) => !unlisted);
  if (listed.length === 0 || series.length < 2) return null;
  return (
    <ul className="legend">
      {listed.map((one, i) => (
        <li key={i}>
          <Swatch style={one} />
          {one.name}
        </li>
      ))}
    </ul>
  );
}
