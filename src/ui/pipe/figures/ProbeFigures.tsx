import { type ReactElement, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import { wallTrace } from '../../../pipe/analysis/traces';
import { type Run, useResults } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { type Curve, ghostCurves, probeCurve, rangeInView, theoryCurves } from './curves';
import { probeName } from './names';
import { probeStyle } from './styles';
import { TimeFigure } from './TimeFigure';
import { useVisibleWindow } from './useRunAxes';

/** When the probes at the walls range this many times wider than the rest, the rest get a plot of their own. */
const DWARFED = 3;

interface Props {
  run: Run;
  field: Field;
  id?: string;
  title?: string;
  magnify?: boolean;
}

/** One run's probes against time. */
export function ProbeFigures({
  run,
  field,
  id = 'probes',
  title = 'Probes',
  magnify = true,
}: Props): ReactElement {
  const theme = useTheme();
  const ghost = useResults(({ ghost }) => ghost);
  const window = useVisibleWindow(run);
  const { all, bulk, isDwarfed } = useMemo(() => {
    const { probes } = run.problem.scenario;
    const wall = field === 'temperature' && probes.includes(0) && wallTrace(run.frames, 0);
    const all: Curve[] = [
      ...ghostCurves(ghost, field, probes, theme),
      ...probes.map((position, i) => ({
        ...probeCurve(run, field, position, probeName(position), probeStyle(i, theme)),
        tag: probeName(position),
      })),
      ...(wall
        ? [
            {
              ...wall,
              name: 'Front wall itself',
              position: 0,
              colour: theme.muted,
              line: 'dash' as const,
              weight: 0.7,
            },
          ]
        : []),
      ...theoryCurves(run, field, window, theme),
    ];
    const bulk = all
      .filter(({ position }) => position >= 0.05)
      .map((curve, i) => (i === 0 ? { ...curve, unlisted: false } : curve));
    const [[low, high], [least, greatest]] = [rangeInView(bulk, window), rangeInView(all, window)];
    return { all, bulk, isDwarfed: high > low && greatest - least > DWARFED * (high - low) };
  }, [run, field, ghost, window, theme]);
  return (
    <>
      <TimeFigure id={id} title={title} run={run} field={field} curves={all} />
      {magnify && isDwarfed && (
        <TimeFigure
          id="bulk"
          title="Away from the front wall, magnified"
          run={run}
          field={field}
          curves={bulk}
        />
      )}
    </>
  );
}
