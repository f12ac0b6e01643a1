import type { ReactElement } from 'react';
import { formatQuantity } from '../../physics/format';
import type { Pipe } from '../../pipe/pipe';

const POINTS = 120;

/** What a wall does over the run, or up to soon after its end if that would be too narrow to see. */
export function WallSketch({ pipe, end }: { pipe: Pipe; end: 'front' | 'rear' }): ReactElement {
  const wall = pipe[end];
  const { scales, duration } = pipe;
  const alternates = wall.holds === 'flux' && wall.quietFrom === Infinity && wall.timeScale > 0;
  const span = Math.min(
    duration,
    alternates
      ? 12 * wall.timeScale
      : 4 * (wall.holds === 'flux' ? wall.quietFrom : wall.timeScale) || Infinity,
  );
  const values = Array.from(
    { length: POINTS + 1 },
    (_, i) => wall.value((span * i) / POINTS) / (wall.peak || 1),
  );
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const y = (value: number): string =>
    (high > low ? 21 - (19 * (value - low)) / (high - low) : 12).toFixed(1);
  const line = values.map((value, i) => `${i},${y(value)}`).join(' ');
  const peak =
    wall.holds === 'flux'
      ? formatQuantity(wall.peak * scales.heatFlux, 'W/m²')
      : formatQuantity(wall.peak * scales.temperature, 'K');
  const caption = `${formatQuantity(span * scales.time, 's', 2)} shown, peak ${peak}`;
  return (
    <div className="sketch">
      <svg
        viewBox={`0 0 ${POINTS} 23`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`The ${end} wall’s ${wall.holds} against time`}
      >
        <polygon points={`0,${y(0)} ${line} ${POINTS},${y(0)}`} />
        <polyline points={line} />
      </svg>
      <span>{caption}</span>
    </div>
  );
}
