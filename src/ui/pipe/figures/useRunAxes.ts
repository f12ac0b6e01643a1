import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Field } from '../../../physics/fields';
import type { Range } from '../../../physics/numbers';
import {
  colourLimits,
  type Extent,
  extentOf,
  magnitude,
  mergeExtents,
  profileLimits,
} from '../../../pipe/analysis/extent';
import { noiseFloor, peakOf } from '../../../pipe/analysis/noise';
import { groupsOf } from '../../../pipe/groups';
import { fieldMeasure, positionMeasure, timeMeasure } from '../../../pipe/measures';
import type { Frame } from '../../../pipe/recording/recording';
import type { Problem } from '../../../pipe/scenario';
import { type TimeWindow, visibleWindow } from '../../../scenario/timeWindow';
import type { Measure, UnitChoice } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import type { Run } from '../../../state/run/results';
import { paddedRange, roundRange } from '../../kit/plots/axes';
import { holdScale } from '../../kit/plots/holdScales';
import type { Axis, ColourScale, Mark } from '../../kit/plots/spec';
import { useHeld } from '../../kit/plots/useHeld';

export function useUnitChoice(): UnitChoice {
  return useDisplay(useShallow(({ units, absolute }) => ({ units, absolute })));
}

export function useVisibleWindow(run: Run): TimeWindow {
  const zoom = useDisplay(({ zoom }) => zoom.time);
  return useMemo(() => visibleWindow(run.window, zoom), [run.window, zoom]);
}

/** The four time scales. The pulse is the front wall's. */
function timeScaleMarks({ fluid, pipe, scenario }: Problem): Mark[] {
  const { acousticTime, viscousTime, conductionTime } = groupsOf(fluid, pipe);
  const times = {
    acoustic: acousticTime,
    pulse: pipe.front.quietFrom * acousticTime,
    viscous: scenario.viscous ? viscousTime : 0,
    conduction: conductionTime,
  };
  return Object.entries(times).flatMap(([label, at]) =>
    at > 0 && at < Infinity ? { axis: 'x', at, label } : [],
  );
}

export interface RunAxes {
  time: Axis;
  position: Axis;
  window: TimeWindow;
  timeScales: Mark[];
}

/** The time and position axes, which every plot of a run shares. */
export function useRunAxes(run: Run): RunAxes {
  const { problem, window: whole } = run;
  const choice = useUnitChoice();
  const window = useVisibleWindow(run);
  return useMemo(() => {
    const log = whole.scale === 'log';
    const size = log && window.to > 1e3 * window.from ? 1 : window.to;
    return {
      time: {
        ...timeMeasure(problem, size, choice),
        log,
        range: [whole.from, whole.to],
        zoomKey: 'time',
        bounded: true,
      },
      position: { ...positionMeasure(problem, choice), range: [0, 1], zoomKey: 'position', bounded: true },
      window,
      timeScales: timeScaleMarks(problem),
    };
  }, [problem, whole, window, choice]);
}

/** The end of a blow-up would flatten all that came before, so only the first part sets the scale. */
export function trustedUntil({ failure }: Run): number {
  return failure?.reason === 'blow-up' ? 0.6 * failure.time! : Infinity;
}

function trustedFrames(run: Run): Frame[] {
  const end = trustedUntil(run);
  return end < Infinity ? run.whole.filter(({ time }) => time <= end) : run.whole;
}

/** The largest size of a field in a run, short of a blow-up. */
export function trustedPeak(run: Run, field: Field): number {
  return peakOf(trustedFrames(run), field);
}

/** The least that an axis for these probes must span, or it would magnify noise. */
export function leastSpan(run: Run, field: Field, positions: number[], { to }: TimeWindow): number {
  const frames = trustedFrames(run);
  const isZoomed = to < run.window.to && !run.failure;
  return noiseFloor(isZoomed ? run.frames.filter(({ time }) => time <= to) : frames, field, positions);
}

const extents = new WeakMap<Frame[], Map<string, Extent>>();

function visibleExtent(run: Run, field: Field, { from, to }: TimeWindow): Extent {
  const known = extents.get(run.frames) ?? new Map<string, Extent>();
  const key = `${field} ${from} ${to}`;
  if (!known.has(key)) {
    const inView = run.frames.filter(({ time }) => time >= from && time <= to);
    const trusted = inView.filter(({ time }) => time <= trustedUntil(run));
    if (known.size > 20) known.clear();
    const frames = trusted.length === run.frames.length ? run.frames : trusted.length > 1 ? trusted : inView;
    extents.set(run.frames, known.set(key, extentOf(frames, field)));
  }
  return known.get(key)!;
}

export function valueAxis(
  problem: Problem,
  field: Field,
  limits: Range,
  choice: UnitChoice,
  plot: string,
): Axis {
  const measure = fieldMeasure(problem, field, magnitude(roundRange(limits)), choice);
  return { ...measure, range: paddedRange(limits), zoomKey: `${plot}:${field}`, reportsOverflow: true };
}

/** The linear model can take more fluid out of a cell than it holds. */
export function emptinessMarks({ fluid }: Problem, field: Field): Mark[] {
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

function clippedEnds(all: Range, [low, high]: Range): [boolean, boolean] {
  const slack = 0.03 * (high - low);
  return [all[0] < low - slack, all[1] > high + slack];
}

function holdColours(held: FieldScale, scale: FieldScale): FieldScale {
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

/** One scale for a field in all of these runs, over the time in view. Memoise `runs`. */
export function useFieldScale(runs: Run[], field: Field): FieldScale {
  const choice = useUnitChoice();
  const fullRange = useDisplay(({ fullRange }) => fullRange);
  const window = useVisibleWindow(runs[0]);
  const fitted = useMemo(() => {
    const extent = mergeExtents(runs.map((run) => visibleExtent(run, field, window)));
    const { all } = extent;
    const showsAll = fullRange && all[1] >= all[0];
    const limits = showsAll ? all : colourLimits(extent);
    const size = magnitude(limits);
    const touchesZero = limits[0] <= 0.02 * size && limits[1] >= -0.02 * size;
    const diverging =
      touchesZero && (field === 'density' || field === 'velocity' || limits[0] < -0.15 * size || size === 0);
    const range = roundRange(diverging ? [-size, size] : touchesZero ? [0, size] : limits);
    const { problem } = runs[0];
    const axis = valueAxis(problem, field, showsAll ? all : profileLimits(extent), choice, 'profile');
    return {
      ...fieldMeasure(problem, field, magnitude(range), choice),
      field,
      colours: { range, diverging, clipped: clippedEnds(all, range) },
      all,
      axis,
    };
  }, [runs, field, window, fullRange, choice]);
  return useHeld(fitted, holdColours);
}
