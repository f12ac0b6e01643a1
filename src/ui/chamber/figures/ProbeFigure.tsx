import { type ReactElement, type ReactNode, useMemo } from 'react';
import { traceAt } from '../../../chamber/analysis/sampling';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import type { ChamberHistory } from '../../../chamber/recording/history';
import type { Field } from '../../../physics/fields';
import { magnitude } from '../../../physics/numbers';
import { PRECURSOR, ROUNDING } from '../../../physics/trace';
import { restValue } from '../../../scenario/measures';
import { type ChamberRun, useChamberResults } from '../../../state/chamber/results';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec } from '../../kit/plots/spec';
import { type Style, styleOf, type Theme, useTheme } from '../../kit/plots/theme';
import { emptinessMarks, useUnitChoice, valueAxis } from '../../kit/results/fieldScale';
import { ghostStyle, probeStyle } from '../../kit/results/styles';
import { endings, rangeInView, type TimeCurve } from '../../kit/results/timeAxis';
import { nameAmong } from '../flow/earthAndOrbit';
import { useTimeAxes } from './scales';

/** A probe's curve, or for the velocity one for each direction, which keep their signs. */
function curvesOf(
  { history, failure }: ChamberRun,
  field: Field,
  probe: number,
  name: string,
  style: Style,
): TimeCurve[] {
  const curve = (key: keyof ChamberHistory['probes']): TimeCurve => ({
    name,
    // The end of a blow-up would flatten all that came before.
    trustedUntil: failure?.reason === 'blow-up' ? 0.6 * failure.time! : Infinity,
    ...traceAt(history.times, history.probes[key], probe),
    ...style,
  });
  if (field !== 'velocity') return [curve(field)];
  return [
    { ...curve('vx'), name: `${name} vx` },
    { ...curve('vy'), name: `${name} vy`, line: 'dot', marker: undefined },
  ];
}

const probesOf = ({ history }: ChamberRun): number[] =>
  Array.from({ length: history.probes.pressure.places }, (_, i) => i);

function meanCurve({ history }: ChamberRun, theme: Theme): TimeCurve {
  return {
    name: 'Mean',
    x: history.times,
    y: history.meanTemperature,
    colour: theme.muted,
    line: 'dash',
    weight: 0.7,
  };
}

/** The least that the axis must span, or it would magnify rounding, or the ripple that runs ahead of the first sound. */
function noiseFloor({ history: { ranges, probes }, failure }: ChamberRun, field: Field): number {
  if (failure) return 0;
  const audible = PRECURSOR * magnitude(ranges.pressure.bulk);
  const isReached = probes.pressure.high.some(
    (high, i) => Math.max(high, -probes.pressure.low[i]) >= audible,
  );
  return (
    Math.max(
      ROUNDING * magnitude(ranges[field].full),
      isReached ? 0 : PRECURSOR * magnitude(ranges[field].bulk),
    ) || 0
  );
}

interface Props {
  /** Memoised. */
  runs: ChamberRun[];
  field: Field;
  /** Shows this probe alone, in every run. Without it, all the probes of the first run. */
  probe?: number;
  title?: string;
  children?: ReactNode;
}

export function useProbeSpec({ runs, field, probe, title }: Props, theme: Theme): FigureSpec {
  const { time, window, timeScales } = useTimeAxes(runs[0]);
  const ghost = useChamberResults(({ ghost }) => ghost);
  const choice = useUnitChoice();
  return useMemo((): FigureSpec => {
    const [first] = runs;
    const { problem } = first;
    const shown = (run: ChamberRun): number[] =>
      probesOf(run).filter((i) => probe === undefined || i === probe);
    const pinned = ghost
      ? shown(ghost).flatMap((i) => curvesOf(ghost, field, i, 'Pinned', ghostStyle(theme)))
      : [];
    const own =
      probe === undefined
        ? [
            ...shown(first).flatMap((i) =>
              curvesOf(first, field, i, `Probe ${i + 1}`, { ...probeStyle(i, theme), weight: 0.9 }),
            ),
            ...(field === 'temperature' ? [meanCurve(first, theme)] : []),
          ]
        : runs.flatMap((run) =>
            shown(run).flatMap((i) =>
              curvesOf(run, field, i, nameAmong(run, runs), styleOf(CHAMBER_METHODS[run.method], theme.dark)),
            ),
          );
    const curves = [...pinned.map((curve, i) => ({ ...curve, name: 'Pinned', unlisted: i > 0 })), ...own];
    // Runs that rest at different values have no absolute scale in common that would show their changes.
    const isMixed = !!ghost && restValue(ghost.problem, field) !== restValue(problem, field);
    const floor = noiseFloor(first, field);
    const y = valueAxis(
      problem,
      field,
      rangeInView(curves, window, floor),
      isMixed ? { ...choice, absolute: false } : choice,
      'probes',
    );
    return {
      id: 'chamber-probes',
      title: title ?? (probe === undefined ? 'Probes' : `Probe ${probe + 1}`),
      summary: `${y.label} against time. ${endings(curves, y, window.to, floor / 100) || 'There are no probes.'}`,
      runs: probe === undefined ? [first] : runs,
      x: time,
      y,
      series: curves,
      marks: [...timeScales, ...emptinessMarks(problem, field)],
    };
  }, [runs, field, probe, title, ghost, choice, time, window, timeScales, theme]);
}

/** Probes against time, with the cursor and the time scales. */
export function ProbeFigure({ children, ...props }: Props): ReactElement {
  const spec = useProbeSpec(props, useTheme());
  return (
    <Figure spec={spec} cursor>
      {children}
    </Figure>
  );
}
