import { type ReactElement, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import { wallTrace } from '../../../pipe/analysis/traces';
import { type Run, useResults } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { probeStyle } from '../../kit/results/styles';
import { useVisibleWindow } from '../../kit/results/timeAxis';
import { type Curve, ghostCurves, probeCurve, theoryCurves } from './curves';
import { probeName } from './names';
import { TimeFigure } from './TimeFigure';

/** Probes nearer to the front wall than this may lie in its hot layer, and dwarf the rest. */
const WALL_LAYER = 0.05;

/** In these fields the layer at a wall can dwarf the bulk. */
const HAS_WALL_LAYER: Field[] = ['temperature', 'density', 'heatFlux'];

interface Props {
  run: Run;
  field: Field;
  id?: string;
  title?: string;
  /** Adds a plot of the probes away from the front wall, on their own scale. It is there whatever the data. */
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
  const { all, bulk } = useMemo(() => {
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
              // It comes and goes with the method. In the legend it could add a line, and so move the plot.
              tag: 'Front wall itself',
              unlisted: true,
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
      .filter(({ position }) => position >= WALL_LAYER)
      .map((curve, i) => (i === 0 ? { ...curve, unlisted: false } : curve));
    if (probes.every((position) => position < WALL_LAYER))
      bulk.push(probeCurve(run, field, 1, probeName(1), probeStyle(probes.length, theme)));
    return { all, bulk };
  }, [run, field, ghost, window, theme]);
  // The bulk comes up to the temperature of a held wall, so nothing dwarfs it.
  const isHeld = field === 'temperature' && run.problem.pipe.front.holds === 'temperature';
  return (
    <>
      <TimeFigure id={id} title={title} run={run} field={field} curves={all} />
      {magnify && HAS_WALL_LAYER.includes(field) && !isHeld && (
        <TimeFigure
          id="bulk"
          title="Away from the front wall, magnified"
          run={run}
          field={field}
          curves={bulk}
          legend={false}
        />
      )}
    </>
  );
}
