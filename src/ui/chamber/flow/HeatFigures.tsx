import { type ReactElement, type ReactNode, useMemo } from 'react';
import { traceAt } from '../../../chamber/analysis/sampling';
import { type Side, SIDES } from '../../../chamber/chamber';
import { wallHeatMeasure } from '../../../chamber/measures';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import { type Cause, CAUSES } from '../../../chamber/recording/history';
import type { ChamberProblem } from '../../../chamber/scenario';
import { magnitude, type Range, union } from '../../../physics/numbers';
import type { TimeWindow } from '../../../scenario/timeWindow';
import { useDisplay } from '../../../state/app/display';
import { type ChamberRun, useChamberResults } from '../../../state/chamber/results';
import { paddedRange, roundRange } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { Axis, FigureSpec } from '../../kit/plots/spec';
import { type Style, styleOf, type Theme, useTheme } from '../../kit/plots/theme';
import { useUnitChoice, valueAxis } from '../../kit/results/fieldScale';
import { ghostStyle } from '../../kit/results/styles';
import { endings, rangeInView, type TimeCurve } from '../../kit/results/timeAxis';
import { useTimeAxes } from '../figures/scales';
import { capitalised, nameAmong } from './earthAndOrbit';

/** A thermostat that is switched on draws a spike of heat. So this share of the time, at the start, sets no axis. */
const OPENING = 0.04;
/** No axis magnifies less than this share of the field, where the noise that seeds a flow would show. */
const FAINTEST = 1e-4;

interface Props {
  title?: string;
  children?: ReactNode;
}

interface Content {
  id: string;
  title: string;
  /** What the curves are, in words. */
  subject: string;
  runs: ChamberRun[];
  curves: TimeCurve[];
  axis(window: TimeWindow): Axis;
}

/** Curves against the time of a run. Memoise `content`. */
function TimeFigure({ content, children }: { content: Content; children: ReactNode }): ReactElement {
  const { time, window, timeScales } = useTimeAxes(content.runs[0]);
  const spec = useMemo((): FigureSpec => {
    const { id, title, subject, runs, curves, axis } = content;
    const y = axis(window);
    const summary = `${subject} against time. ${endings(curves, y, window.to, FAINTEST * magnitude(y.range!))}`;
    return { id, title, summary, runs, x: time, y, series: curves, marks: timeScales };
  }, [content, time, window, timeScales]);
  return (
    <Figure spec={spec} cursor>
      {children}
    </Figure>
  );
}

/** The walls through which heat can pass. */
export const openWalls = (problem: ChamberProblem): Side[] =>
  SIDES.filter((side) => problem.scenario.chamber[side].kind !== 'insulated');

/** The heat that enters through each wall that is not insulated. */
export function WallHeatFigure({ run, title, children }: Props & { run: ChamberRun }): ReactElement {
  const choice = useUnitChoice();
  const fullRange = useDisplay(({ fullRange }) => fullRange);
  const theme = useTheme();
  const content = useMemo((): Content => {
    const { problem, history } = run;
    const walls = openWalls(problem).map((side, i) => ({
      isThermostat: problem.scenario.chamber[side].kind === 'temperature',
      curve: {
        name: capitalised(side),
        ...traceAt(history.times, history.totals[side], 0),
        colour: theme.colour(i),
        line: (['solid', 'dash', 'dot', 'dash'] as const)[i],
        marker: i === 3 ? ('square' as const) : undefined,
      },
    }));
    return {
      id: `wall-heat-${run.method}`,
      title: title ?? 'Heat from each wall',
      subject: 'The heat that enters the fluid through each wall, per metre of depth,',
      runs: [run],
      curves: walls.map(({ curve }) => curve),
      axis(window) {
        const later = { ...window, from: Math.max(window.from, OPENING * window.to) };
        const skips = !fullRange && window.scale === 'linear' && history.times.at(-1)! > later.from;
        const ranges = walls.map(({ isThermostat, curve }) =>
          rangeInView([curve], isThermostat && skips ? later : window),
        );
        const range = union([[0, 0], ...ranges]);
        const measure = wallHeatMeasure(problem, magnitude(roundRange(range)), choice);
        return { ...measure, range: paddedRange(range), zoomKey: 'wall-heat', reportsOverflow: true };
      },
    };
  }, [run, title, choice, fullRange, theme]);
  return <TimeFigure content={content}>{children}</TimeFigure>;
}

/** A warming that is nothing but rounding is not magnified. */
function warmingRange(curves: TimeCurve[], window: TimeWindow, { history }: ChamberRun): Range {
  return rangeInView(curves, window, FAINTEST * magnitude(history.ranges.temperature.bulk));
}

/** The mean temperature in each run. Memoise `runs`. */
export function MeanFigure({ runs, title, children }: Props & { runs: ChamberRun[] }): ReactElement {
  const ghost = useChamberResults(({ ghost }) => ghost);
  const choice = useUnitChoice();
  const theme = useTheme();
  const content = useMemo((): Content => {
    const [first] = runs;
    const curve = ({ history }: ChamberRun, name: string, style: Style): TimeCurve => ({
      name,
      ...traceAt(history.times, history.totals.mean, 0),
      ...style,
    });
    const curves = [
      ...(ghost ? [curve(ghost, 'Pinned', ghostStyle(theme))] : []),
      ...runs.map((run) =>
        curve(run, nameAmong(run, runs), styleOf(CHAMBER_METHODS[run.method], theme.dark)),
      ),
    ];
    const isMixed = !!ghost && ghost.problem.fluid.temperature !== first.problem.fluid.temperature;
    const units = { ...choice, absolute: choice.absolute && !isMixed };
    return {
      id: 'mean-temperature',
      title: title ?? 'Mean temperature',
      subject: 'The mean temperature of the fluid',
      runs,
      curves,
      axis: (window) =>
        valueAxis(first.problem, 'temperature', warmingRange(curves, window, first), units, 'mean'),
    };
  }, [runs, title, ghost, choice, theme]);
  return <TimeFigure content={content}>{children}</TimeFigure>;
}

function causeStyle(cause: Cause, theme: Theme): Style {
  const styles = { compression: [2, 'dash'], flow: [4, 'solid'], conduction: [7, 'dot'] } as const;
  return { colour: theme.colour(styles[cause][0]), line: styles[cause][1] };
}

/** A probe's warming, and what compression, flow and conduction have each brought of it. */
export function WarmingFigure({
  run,
  probe = 0,
  title,
  children,
}: Props & { run: ChamberRun; probe?: number }): ReactElement {
  const choice = useUnitChoice();
  const theme = useTheme();
  const content = useMemo((): Content => {
    const { problem, history } = run;
    const causes = CAUSES.filter((cause) => cause !== 'flow' || run.method === 'convection');
    const curves = [
      {
        name: 'Total',
        ...traceAt(history.times, history.probes.temperature, probe),
        colour: theme.ink,
        line: 'solid' as const,
        weight: 1.3,
      },
      ...causes.map((cause) => ({
        name: capitalised(cause),
        ...traceAt(history.times, history.warming[cause], probe),
        ...causeStyle(cause, theme),
        weight: 0.9,
      })),
    ];
    return {
      id: `warming-${run.method}`,
      title: title ?? `What warms probe ${probe + 1}`,
      subject: `The warming at probe ${probe + 1}, and the parts that add up to it,`,
      runs: [run],
      curves,
      axis: (window) =>
        valueAxis(
          problem,
          'temperature',
          warmingRange(curves, window, run),
          { ...choice, absolute: false },
          'warming',
        ),
    };
  }, [run, probe, title, choice, theme]);
  return <TimeFigure content={content}>{children}</TimeFigure>;
}
