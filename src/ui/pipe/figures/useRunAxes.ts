import { useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import {
  colourLimits,
  type Extent,
  extentOf,
  mergeExtents,
  profileLimits,
} from '../../../pipe/analysis/extent';
import { noiseFloor, peakOf } from '../../../pipe/analysis/noise';
import { groupsOf } from '../../../pipe/groups';
import { positionMeasure } from '../../../pipe/measures';
import type { Frame } from '../../../pipe/recording/recording';
import type { Problem } from '../../../pipe/scenario';
import type { TimeWindow } from '../../../scenario/timeWindow';
import { useDisplay } from '../../../state/app/display';
import type { Run } from '../../../state/run/results';
import type { Axis, Mark } from '../../kit/plots/spec';
import { useHeld } from '../../kit/plots/useHeld';
import { type FieldScale, fieldScaleOf, holdColours, useUnitChoice } from '../../kit/results/fieldScale';
import { timeAxisOf, timeMarks, useVisibleWindow } from '../../kit/results/timeAxis';

/** The four time scales. The pulse is the front wall's. */
function timeScaleMarks({ fluid, pipe, scenario }: Problem): Mark[] {
  const { acousticTime, viscousTime, conductionTime } = groupsOf(fluid, pipe);
  const times = {
    acoustic: acousticTime,
    pulse: pipe.front.quietFrom * acousticTime,
    viscous: scenario.viscous ? viscousTime : 0,
    conduction: conductionTime,
  };
  return timeMarks(times);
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
  return useMemo(
    () => ({
      time: timeAxisOf(problem.pipe.scales, whole, window, choice),
      position: { ...positionMeasure(problem, choice), range: [0, 1], zoomKey: 'position', bounded: true },
      window,
      timeScales: timeScaleMarks(problem),
    }),
    [problem, whole, window, choice],
  );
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
    // Frames lie at whole steps, so the run's first and last may lie just outside its window.
    const [start, end] = [from > run.window.from ? from : -Infinity, to < run.window.to ? to : Infinity];
    const inView = run.frames.filter(({ time }) => time >= start && time <= end);
    const trusted = inView.filter(({ time }) => time <= trustedUntil(run));
    if (known.size > 20) known.clear();
    const frames = trusted.length === run.frames.length ? run.frames : trusted.length > 1 ? trusted : inView;
    extents.set(run.frames, known.set(key, extentOf(frames, field)));
  }
  return known.get(key)!;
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
    const { problem } = runs[0];
    const profile = showsAll ? all : profileLimits(extent);
    const isSigned = field === 'density' || field === 'velocity';
    return fieldScaleOf(problem, field, { all, colours: limits, profile }, isSigned, choice);
  }, [runs, field, window, fullRange, choice]);
  return useHeld(fitted, holdColours);
}
