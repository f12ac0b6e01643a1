import { useMemo } from 'react';
import { magnitude, type Range, union } from '../../../physics/numbers';
import type { Scales } from '../../../physics/scaling';
import { withoutNoise } from '../../../physics/trace';
import { timeMeasure } from '../../../scenario/measures';
import { type TimeWindow, visibleWindow } from '../../../scenario/timeWindow';
import type { UnitChoice } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { formatShown } from '../plots/axes';
import type { Axis, Mark, Series } from '../plots/spec';

export function useVisibleWindow(run: { window: TimeWindow }): TimeWindow {
  const zoom = useDisplay(({ zoom }) => zoom.time);
  return useMemo(() => visibleWindow(run.window, zoom), [run.window, zoom]);
}

/** The axis of a run over `whole`, in a unit that suits the `window` in view. */
export function timeAxisOf(scales: Scales, whole: TimeWindow, window: TimeWindow, choice: UnitChoice): Axis {
  const log = whole.scale === 'log';
  const size = log && window.to > 1e3 * window.from ? 1 : window.to;
  return {
    ...timeMeasure(scales, size, choice),
    log,
    range: [whole.from, whole.to],
    zoomKey: 'time',
    bounded: true,
  };
}

/** A mark for each named time (s) that there is. */
export function timeMarks(times: Record<string, number>): Mark[] {
  return Object.entries(times).flatMap(([label, at]) =>
    at > 0 && at < Infinity ? { axis: 'x', at, label } : [],
  );
}

/** A curve against time, in changes from rest. */
export interface TimeCurve extends Series {
  /** Later values (s) do not set the axis. */
  trustedUntil?: number;
}

/** The values that curves take within a window. If they are all smaller than `least`, it is that much around zero. */
export function rangeInView(curves: TimeCurve[], { from, to }: TimeWindow, least = 0): Range {
  const range = union([]);
  for (const { x, y, low = y, trustedUntil = Infinity } of curves) {
    const end = trustedUntil > from ? Math.min(to, trustedUntil) : to;
    for (let i = 0; i < x.length; i++) {
      if (x[i] < from || x[i] > end) continue;
      if (low[i] < range[0]) range[0] = low[i];
      if (y[i] > range[1]) range[1] = y[i];
    }
  }
  if (!(range[0] <= range[1])) return [0, 0];
  return magnitude(range) < least ? [-least, least] : range;
}

/** Where each curve ends, in words. */
export function endings(curves: Series[], axis: Axis, end: number, floor: number): string {
  const ending = ({ name, x, y }: Series): string => {
    let last = y.length - 1;
    while (last > 0 && !Number.isFinite(y[last])) last--;
    return `${name} ${x[last] >= 0.99 * end ? 'ends at' : 'has got as far as'} ${formatShown(withoutNoise(y[last], floor), axis.unit)}.`;
  };
  return curves
    .filter(({ y }) => y.length > 0)
    .map(ending)
    .join(' ');
}
