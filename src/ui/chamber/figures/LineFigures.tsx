import { type ReactElement, type ReactNode, useMemo } from 'react';
import { instantAt, profileAlong, sampleHistory } from '../../../chamber/analysis/sampling';
import { lineMeasure, placeText } from '../../../chamber/measures';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import type { FieldFrame, Line } from '../../../chamber/recording/history';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Field } from '../../../physics/fields';
import { restValue } from '../../../scenario/measures';
import type { UnitChoice } from '../../../scenario/units';
import { type ChamberRun, useChamberResults } from '../../../state/chamber/results';
import { formatShown } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { Axis, FigureSpec, Series } from '../../kit/plots/spec';
import { styleOf, useTheme } from '../../kit/plots/theme';
import { emptinessMarks, useUnitChoice } from '../../kit/results/fieldScale';
import { ghostStyle } from '../../kit/results/styles';
import { lineLessMean } from '../flow/aboveMean';
import { FIELD_FEED, frameNow, methodName, quantityName, useLine, useShownProblem } from './live';
import { type ChamberScale, useTimeAxes } from './scales';

export function lineAxis(problem: ChamberProblem, line: Line, choice: UnitChoice): Axis {
  return { ...lineMeasure(problem, line, choice), range: [0, 1], zoomKey: 'position', bounded: true };
}

function lineText({ scenario: { chamber } }: ChamberProblem, [a, b]: Line): string {
  return `the line from A (${placeText(a, chamber)}) to B (${placeText(b, chamber)})`;
}

const NOTHING = { x: [], y: [] };

/** A field along a line. The speed falls to nothing at a wall that the fluid sticks to, half a cell beyond the last centre. */
export function profileOf(
  frame: FieldFrame,
  line: Line,
  { scenario }: ChamberProblem,
): Pick<Series, 'x' | 'y'> {
  const { x, y } = profileAlong(frame, line);
  if (frame.field !== 'velocity' || !scenario.viscous || scenario.chamber.slip) return { x, y };
  const [first, last] = line.map((end, i) =>
    end.some((share, axis) => share % 1 === 0 && share !== line[1 - i][axis]),
  );
  return {
    x,
    y: Float64Array.from(y, (value, i) => ((first && i === 0) || (last && i === y.length - 1) ? 0 : value)),
  };
}

/** What a pinned run recorded along its own line at a time (s), raised by `shift`. */
function ghostProfile(
  { history: { times, along } }: ChamberRun,
  field: Field,
  time: number,
  shift: number,
): Pick<Series, 'x' | 'y'> {
  if (!(time <= 1.01 * times[times.length - 1])) return NOTHING;
  const { places, values } = along[field];
  const start = instantAt(times, time * (1 - 1e-9)) * places;
  return {
    x: Float64Array.from({ length: places }, (_, i) => i / (places - 1)),
    y: Float64Array.from(values.subarray(start, start + places), (value) => value + shift),
  };
}

interface Props {
  scale: ChamberScale;
  title?: string;
  children?: ReactNode;
}

/** The fields on screen along a line, by default the one in the picture. Memoise `runs`. */
export function ProfileFigure({
  runs,
  scale,
  title,
  line: own,
  children,
}: Props & { runs: ChamberRun[]; line?: Line }): ReactElement {
  const placed = useLine(useShownProblem(runs[0]));
  const line = own ?? placed;
  const ghost = useChamberResults(({ ghost }) => ghost);
  const choice = useUnitChoice();
  const theme = useTheme();
  const spec = useMemo((): FigureSpec => {
    const { field, axis } = scale;
    const { problem } = runs[0];
    const [low, high] = axis.range!.map((value) => formatShown(value, axis.unit, 2));
    const pinned = (ghost: ChamberRun): Series => ({
      name: String(ghost.history.line) === String(line) ? 'Pinned' : 'Pinned, along its own line',
      ...ghostProfile(
        ghost,
        field,
        FIELD_FEED.time(),
        choice.absolute ? restValue(ghost.problem, field) - restValue(problem, field) : 0,
      ),
      ...ghostStyle(theme),
    });
    const curve = (run: ChamberRun): Series => {
      const frame = frameNow(run.method, field);
      return {
        name: methodName(run),
        ...(frame ? profileOf(frame, line, run.problem) : NOTHING),
        ...styleOf(CHAMBER_METHODS[run.method], theme.dark),
        shaded: !!frame && runs.length === 1,
      };
    };
    return {
      id: own ? `profile-${own.join()}` : 'line-profile',
      title: title ?? `${quantityName(field)} along the line`,
      summary: `${quantityName(field)} along ${lineText(problem, line)} at the cursor’s time, by ${runs.map(methodName).join(' and ')}, on an axis from ${low} to ${high}.`,
      runs,
      x: { ...lineAxis(problem, line, choice), ...(own && { label: 'Distance' }) },
      y: axis,
      marks: emptinessMarks(problem, field),
      feed: FIELD_FEED,
      moving: () => [...(ghost ? [pinned(ghost)] : []), ...runs.map(curve)],
    };
  }, [runs, scale, title, own, line, ghost, choice, theme]);
  return <Figure spec={spec}>{children}</Figure>;
}

/** A run along the line, with time across. */
export function SpacetimeFigure({
  run,
  scale,
  title,
  colourBar,
  children,
}: Props & { run: ChamberRun; colourBar?: boolean }): ReactElement {
  const { time } = useTimeAxes(run);
  const choice = useUnitChoice();
  const spec = useMemo((): FigureSpec => {
    const { field, label, unit, colours } = scale;
    const { problem, history } = run;
    const samples = scale.isAboveMean ? lineLessMean(history) : history.along[field];
    const [low, high] = colours.range.map((value) => formatShown(value, unit, 3));
    return {
      id: `line-spacetime-${run.method}`,
      title: title ?? 'The line in space and time',
      summary: `${quantityName(field)} by ${methodName(run)} along ${lineText(problem, history.line)}, with time across and A at the bottom. Colours run from ${low} to ${high}.`,
      runs: [run],
      x: time,
      y: lineAxis(problem, history.line, choice),
      raster: {
        label,
        unit,
        scale: colours,
        sample: (times, shares) => sampleHistory(history.times, samples, times, shares),
      },
    };
  }, [run, scale, title, time, choice]);
  return (
    <Figure spec={spec} colourBar={colourBar} cursor>
      {children}
    </Figure>
  );
}
