import type { ReactElement } from 'react';
import { formatQuantity } from '../../physics/format';
import { boundaryOf, type Wall } from '../../physics/walls';

const POINTS = 120;

interface Props {
  wall: Wall;
  /** Of the run, in s. */
  duration: number;
  /** As in “the front wall”. */
  name: string;
  fluxUnit: string;
}

/** What a wall does over the run, or up to soon after its end if that would be too narrow to see. */
export function WallSketch({ wall: given, duration, name, fluxUnit }: Props): ReactElement {
  const wall = boundaryOf(given);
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
  const peak = formatQuantity(wall.peak, wall.holds === 'flux' ? fluxUnit : 'K');
  const caption = `${formatQuantity(span, 's', 2)} shown, peak ${peak}`;
  return (
    <div className="sketch">
      <svg
        viewBox={`0 0 ${POINTS} 23`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`The ${name}’s ${wall.holds} against time`}
      >
        <polygon points={`0,${y(0)} ${line} ${POINTS},${y(0)}`} />
        <polyline points={line} />
      </svg>
      <span>{caption}</span>
    </div>
  );
}
