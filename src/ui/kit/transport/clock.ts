import { formatQuantity } from '../../../physics/format';
import type { TimeWindow } from '../../../scenario/timeWindow';
import { formatShown } from '../plots/axes';
import type { Axis } from '../plots/spec';

/** A time (s), with enough digits to move within the window. */
export function clockText({ time: axis, window }: { time: Axis; window: TimeWindow }, time: number): string {
  const digits = 3 + Math.round(Math.log10(window.to / (window.to - window.from)));
  return axis.unit?.symbol ? formatQuantity(time, 's', digits) : formatShown(time, axis.unit, digits + 1);
}
