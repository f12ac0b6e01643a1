import type { Range } from '../../../physics/numbers';
import { type DisplayUnit, fromShown, PLAIN, toShown } from '../../../scenario/units';
import { defaultRange } from './axes';
import type { Axis, FigureSpec } from './spec';

/** An end that must give way moves this share of the span further than it need, so that it seldom has to. */
const HEADROOM = 0.5;

/** Data may overstep a held end by this share of the span, which is the padding of a fitted axis. */
const SLACK = 0.02;

/** A horizontal axis is fitted anew once the data would fill less than this share of it. */
const SLIVER = 0.1;

export interface Scaled {
  unit?: DisplayUnit;
  range: Range;
}

/** A unit for new data that is written like `held`. The data's own unit may have changed, as a position's does with the length. */
function writtenLike(held: DisplayUnit = PLAIN, unit: DisplayUnit = PLAIN): DisplayUnit {
  const { symbol, prefix = 1 } = held;
  return { ...unit, symbol, prefix, factor: (unit.factor * prefix) / (unit.prefix ?? 1) };
}

/** The scale on screen, for data that would be `fitted` otherwise: the same numbers and unit, unless the data would leave it. */
export function holdScale(held: Scaled, fitted: Scaled, log = false): Scaled {
  const unit = writtenLike(held.unit, fitted.unit);
  const range = held.range.map((end) => fromShown(toShown(end, held.unit), unit)) as Range;
  const [[low, high], [least, most]] = [range, fitted.range].map((ends) => (log ? ends.map(Math.log) : ends));
  const slack = SLACK * (high - low);
  const [isBelow, isAbove] = [least < low - slack, most > high + slack];
  if (!isBelow && !isAbove) return { unit, range };
  // A linear scale grows in proportion about zero, so that an end near zero stays near it.
  const beyond = (end: number): number => HEADROOM * Math.min(most - least, log ? Infinity : Math.abs(end));
  const widened = [isBelow ? least - beyond(least) : low, isAbove ? most + beyond(most) : high];
  // Absolute values may have moved clear of the old scale, and both together would show nothing.
  if (!(widened[1] - widened[0] < 4 * Math.max(high - low, most - least))) return fitted;
  return { unit: fitted.unit, range: (log ? widened.map(Math.exp) : widened) as Range };
}

function holdAxis(held: FigureSpec, spec: FigureSpec, key: 'x' | 'y'): Axis {
  const [before, axis] = [held[key], spec[key]];
  if (before.label !== axis.label || !before.log !== !axis.log) return axis;
  const [shown, fitted] = [held, spec].map((one) => ({
    unit: one[key].unit,
    range: defaultRange(one[key], one.series ?? [], key),
  }));
  const kept = holdScale(shown, fitted, axis.log);
  const span = ([low, high]: Range): number => (axis.log ? Math.log(high / low) : high - low);
  const isSliver = (key === 'x' || !!spec.raster) && span(fitted.range) < SLIVER * span(kept.range);
  return isSliver ? axis : { ...axis, ...kept };
}

/** A figure on the axes of the one before it, widened where its data would leave them. */
export function holdAxes(held: FigureSpec, spec: FigureSpec): FigureSpec {
  if (held.id !== spec.id || spec.box) return spec;
  return { ...spec, x: holdAxis(held, spec, 'x'), y: holdAxis(held, spec, 'y') };
}
