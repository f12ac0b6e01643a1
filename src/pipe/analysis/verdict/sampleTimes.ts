import { GOLDEN } from '../../../physics/numbers';
import type { Pipe } from '../../pipe';
import { geometric } from '../trial';

/**
 * The scaled times, at whole steps, at which two runs are compared. No even spacing could follow both an echo and
 * the approach to equilibrium, so they are the union of several: across the run, across each wall's signal, and
 * across single crossings of sound at growing intervals.
 */
export function sampleTimes(pipe: Pipe): number[] {
  const { step, cells } = pipe;
  const end = Math.max(pipe.duration, step);
  const times = [end, ...geometric(Math.min(end, Math.max(step, 0.25)), end, 64)];
  const cover = (from: number, span: number, count: number): void => {
    for (let i = 0; i < count; i++) times.push(from + (span * (i + ((i * GOLDEN) % 1))) / count);
  };
  cover(0, end, 96);
  for (const wall of [pipe.front, pipe.rear]) {
    const { peak, activeFrom, quietFrom, timeScale, angularFrequency } = wall;
    if (peak === 0 || activeFrom >= end) continue;
    const isPeriodic = wall.holds === 'flux' && quietFrom === Infinity && angularFrequency > 0;
    const span = quietFrom < Infinity ? quietFrom - activeFrom : isPeriodic ? 2 * timeScale : timeScale;
    cover(activeFrom, span, 48);
    times.push(activeFrom + span, activeFrom + span + 0.5);
    if (isPeriodic) cover(end - span, span, 24);

    const width = Math.max(Math.min(timeScale, span), 4 / cells);
    const crossings = [0, 1, Math.max(0, Math.floor(end - activeFrom) - 1)];
    for (let crossing = 3; activeFrom + crossing < end; crossing *= 3) crossings.push(crossing);
    for (const crossing of new Set(crossings)) {
      const from = activeFrom + crossing;
      cover(from, 1, width < 2 ? 16 : 4);
      if (width > 0.4) continue;
      // A narrow pulse is looked for where it passes the middle, and at first where it doubles against a wall.
      for (const arrival of crossing < 2 ? [0.5, 1] : [0.5]) cover(from + arrival - width / 2, 2 * width, 24);
    }
  }
  const last = Math.round(end / step);
  const steps = new Set(times.map((time) => Math.round(time / step)).filter((at) => at > 0 && at <= last));
  return [...steps].sort((a, b) => a - b).map((at) => at * step);
}
