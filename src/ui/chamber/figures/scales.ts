import { useMemo } from 'react';
import { signalsOf } from '../../../chamber/chamber';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Field } from '../../../physics/fields';
import { type Range, union } from '../../../physics/numbers';
import type { TimeWindow } from '../../../scenario/timeWindow';
import { useDisplay } from '../../../state/app/display';
import { useFields } from '../../../state/chamber/fields';
import { isAcoustic } from '../../../state/chamber/plan';
import type { ChamberRun } from '../../../state/chamber/results';
import type { Axis, Mark } from '../../kit/plots/spec';
import { useHeld } from '../../kit/plots/useHeld';
import { type FieldScale, fieldScaleOf, holdColours, useUnitChoice } from '../../kit/results/fieldScale';
import { timeAxisOf, timeMarks, useVisibleWindow } from '../../kit/results/timeAxis';
import { coloursAboveMean } from '../flow/aboveMean';

/** The time scales across the chamber's width, and the end of its first pulse. */
function timeScaleMarks({ chamber }: ChamberProblem, hasSound: boolean): Mark[] {
  const { scales, peclet, nu } = chamber;
  const pulse = Math.min(...signalsOf(chamber).map(({ quietFrom }) => quietFrom || Infinity));
  return timeMarks({
    acoustic: hasSound ? scales.time : 0,
    pulse: pulse * scales.time,
    viscous: scales.time / nu,
    conduction: peclet * scales.time,
  });
}

/** The time axis that every plot of a run shares, with the stretch of it in view. */
export function useTimeAxes(run: ChamberRun): { time: Axis; window: TimeWindow; timeScales: Mark[] } {
  const { problem, method, window: whole } = run;
  const choice = useUnitChoice();
  const window = useVisibleWindow(run);
  return useMemo(
    () => ({
      time: timeAxisOf(problem.chamber.scales, whole, window, choice),
      window,
      timeScales: timeScaleMarks(problem, isAcoustic(method)),
    }),
    [problem, method, whole, window, choice],
  );
}

export interface ChamberScale extends FieldScale {
  /** m/s, for the longest arrow. */
  speed: number;
  /** The colours are of the temperature less its mean at that instant. */
  isAboveMean: boolean;
}

/** An axis resolves more than colours do, so a profile reaches this many of the bulk's spans beyond it. */
const PROFILE_ROOM = 0.25;

function holdScale(held: ChamberScale, scale: ChamberScale): ChamberScale {
  return { ...scale, ...holdColours(held, scale), speed: held.speed || scale.speed };
}

const finite = (range: Range): Range => (Number.isFinite(range[1] - range[0]) ? range : [0, 0]);

/** One scale for a field in all of these runs, over the time in view. Memoise `runs`. */
export function useChamberScale(runs: ChamberRun[], field: Field): ChamberScale {
  const choice = useUnitChoice();
  const fullRange = useDisplay(({ fullRange }) => fullRange);
  // Until a history has its first instants, the field on screen sets the scale.
  const isEmpty = runs.every(({ history }) => history.times.length === 0);
  const early = useFields(({ frames }) => (isEmpty ? frames[runs[0].method]?.extent : undefined));
  const fitted = useMemo(() => {
    // A run that has blown up would flatten the others.
    const sound = runs.filter(({ failure }) => !failure);
    const histories = (sound.length > 0 ? sound : runs).map(({ history }) => history);
    const [all, bulk] = (['full', 'bulk'] as const).map((part) =>
      finite(union(histories.map(({ ranges }) => (early ?? ranges[field])[part]))),
    );
    const colours = fullRange || !(bulk[1] > bulk[0]) ? all : bulk;
    const room = PROFILE_ROOM * (colours[1] - colours[0]);
    const profile: Range = [Math.max(all[0], colours[0] - room), Math.min(all[1], colours[1] + room)];
    const aboveMean = field === 'temperature' ? coloursAboveMean(runs, fullRange, choice) : undefined;
    return {
      ...fieldScaleOf(runs[0].problem, field, { all, colours, profile }, field === 'density', choice),
      ...aboveMean,
      isAboveMean: !!aboveMean,
      speed: Math.max(...histories.map(({ speed }) => speed)),
    };
  }, [runs, early, field, fullRange, choice]);
  return useHeld(fitted, holdScale);
}
