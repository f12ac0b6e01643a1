import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import { restValue } from '../../../scenario/measures';
import type { Run } from '../../../state/run/results';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec } from '../../kit/plots/spec';
import { emptinessMarks, useUnitChoice, valueAxis } from '../../kit/results/fieldScale';
import { endings, rangeInView } from '../../kit/results/timeAxis';
import type { Curve } from './curves';
import { leastSpan, useRunAxes } from './useRunAxes';

interface Props {
  id: string;
  title: string;
  /** Gives the time axis and the units. */
  run: Run;
  /** The runs that the curves come from, if not just `run`. Memoised. */
  runs?: Run[];
  field: Field;
  /** Memoised. */
  curves: Curve[];
  /** Curves of neighbouring plots, which the axis spans too. Memoised. */
  peers?: Curve[];
  /** The curves are differences, which have no absolute value. */
  differences?: boolean;
  legend?: boolean;
  children?: ReactNode;
}

/** Curves against time, with the cursor and the time scales. */
export function TimeFigure({
  id,
  title,
  run,
  runs,
  field,
  curves,
  peers,
  differences,
  legend,
  children,
}: Props): ReactElement {
  const { time, window, timeScales } = useRunAxes(run);
  const choice = useUnitChoice();
  const { problem } = run;
  const spec = useMemo((): FigureSpec => {
    // Runs that rest at different values have no absolute scale in common that would show their changes.
    const isMixed = curves.some(
      ({ rest }) => rest !== undefined && Math.abs(rest / restValue(problem, field) - 1) > 1e-9,
    );
    const units = differences || isMixed ? { ...choice, absolute: false } : choice;
    const least = leastSpan(
      run,
      field,
      curves.map(({ position }) => position),
      window,
    );
    const y = valueAxis(problem, field, rangeInView(curves.concat(peers ?? []), window, least), units, id);
    return {
      id,
      title,
      summary: `${y.label} against time. ${endings(curves, y, window.to, least / 100)}`,
      runs: runs ?? [run],
      x: time,
      y,
      series: curves,
      marks: differences ? timeScales : [...timeScales, ...emptinessMarks(problem, field)],
    };
  }, [id, title, run, runs, problem, field, curves, peers, differences, choice, time, window, timeScales]);
  return (
    <Figure spec={spec} legend={legend} cursor>
      {children}
    </Figure>
  );
}
