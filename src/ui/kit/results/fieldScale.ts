import { useShallow } from 'zustand/shallow';
import type { Field } from '../../../physics/fields';
import type { Fluid } from '../../../physics/fluid';
import { magnitude, type Range } from '../../../physics/numbers';
import { fieldMeasure } from '../../../scenario/measures';
import type { Measure, UnitChoice } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { paddedRange, roundRange } from '../plots/axes';
import { holdScale } from '../plots/holdScales';
import type { Axis, ColourScale, Mark } from '../plots/spec';

export function useUnitChoice(): UnitChoice {
  return useDisplay(useShallow(({ units, absolute }) => ({ units, absolute })));
}

export function valueAxis(
  problem: { fluid: Fluid },
  field: Field,
  limits: Range,
  choice: UnitChoice,
  plot: string,
): Axis {
  const measure = fieldMeasure(problem, field, magnitude(roundRange(limits)), choice);
  return { ...measure, range: paddedRange(limits), zoomKey: `${plot}:${field}`, reportsOverflow: true };
}

/** The linear model can take more fluid out of a cell than it holds. */
export function emptinessMarks({ fluid }: { fluid: Fluid }, field: Field): Mark[] {
  return field === 'density' ? [{ axis: 'y', at: -fluid.density, label: 'zero density' }] : [];
}

export interface FieldScale extends Measure {
  field: Field;
  colours: ColourScale;
  /** All the values that there are. */
  all: Range;
  /** The axis of a profile. */
  axis: Axis;
}

export function clippedEnds(all: Range, [low, high]: Range): [boolean, boolean] {
  const slack = 0.03 * (high - low);
  return [all[0] < low - slack, all[1] > high + slack];
}

export function holdColours(held: FieldScale, scale: FieldScale): FieldScale {
  const { diverging } = held.colours;
  if (held.label !== scale.label || (scale.colours.diverging && !diverging)) return scale;
  const [before, fitted] = [held, scale].map(({ unit, colours }) => ({ unit, range: colours.range }));
  const kept = holdScale(before, fitted);
  const size = magnitude(kept.range);
  const range: Range = diverging ? [-size, size] : kept.range;
  return {
    ...scale,
    unit: kept.unit!,
    colours: { range, diverging, clipped: clippedEnds(scale.all, range) },
  };
}

/** The scale that shows these limits. Its colours diverge from zero if the field `isSigned`, or falls well below zero. */
export function fieldScaleOf(
  problem: { fluid: Fluid },
  field: Field,
  { all, colours, profile }: Record<'all' | 'colours' | 'profile', Range>,
  isSigned: boolean,
  choice: UnitChoice,
): FieldScale {
  const size = magnitude(colours);
  const touchesZero = colours[0] <= 0.02 * size && colours[1] >= -0.02 * size;
  const diverging = touchesZero && (isSigned || colours[0] < -0.15 * size || size === 0);
  const range = roundRange(diverging ? [-size, size] : touchesZero ? [0, size] : colours);
  return {
    ...fieldMeasure(problem, field, magnitude(range), choice),
    field,
    colours: { range, diverging, clipped: clippedEnds(all, range) },
    all,
    axis: valueAxis(problem, field, profile, choice, 'profile'),
  };
}
