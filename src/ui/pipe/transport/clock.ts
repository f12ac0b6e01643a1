import { formatQuantity } from '../../../physics/format';
import type { Run } from '../../../state/run/results';
import { formatShown } from '../../kit/plots/axes';
import { frameAt } from '../figures/frameAt';
import type { RunAxes } from '../figures/useRunAxes';

/** The time of the frame at the cursor, with enough digits to move within the window. */
export function clockText(run: Run, { time: axis, window }: RunAxes, cursor: number): string {
  const time = frameAt(run, cursor)?.time ?? cursor;
  const digits = 3 + Math.round(Math.log10(window.to / (window.to - window.from)));
  return axis.unit?.symbol ? formatQuantity(time, 's', digits) : formatShown(time, axis.unit, digits + 1);
}
