import { type ReactElement, type ReactNode, useMemo } from 'react';
import { profileTrace } from '../../../pipe/analysis/traces';
import { FIELD_NAMES } from '../../../scenario/units';
import { type Run, runName, useResults } from '../../../state/run/results';
import { formatShown } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { type Style, useTheme } from '../../kit/plots/theme';
import { emptinessMarks, type FieldScale } from '../../kit/results/fieldScale';
import { nthStyle } from '../../kit/results/styles';
import { frameAt } from './frameAt';
import { ghostProfile } from './ghostProfile';
import { runStyle } from './styles';
import { useRunAxes } from './useRunAxes';

interface Props {
  /** Memoised. */
  runs: Run[];
  scale: FieldScale;
  /** Fixed times (s) to draw, in place of the cursor's. Memoised. */
  times?: number[];
  title?: string;
  legend?: boolean;
  children?: ReactNode;
}

export function ProfileFigure({ runs, scale, times, title, legend, children }: Props): ReactElement {
  const { time: timeAxis, position } = useRunAxes(runs[0]);
  const ghost = useResults(({ ghost }) => ghost);
  const theme = useTheme();
  const spec = useMemo((): FigureSpec => {
    const { field, axis } = scale;
    const curve = (run: Run, time: number, name: string, style: Style & Pick<Series, 'shaded'>): Series[] => {
      const frame = frameAt(run, time);
      return frame ? [{ name, ...profileTrace(frame, field), ...style }] : [];
    };
    const { name } = FIELD_NAMES[field];
    const [low, high] = axis.range!.map((value) => formatShown(value, axis.unit, 2));
    return {
      id: `profile-${runName(runs[0])}`,
      title: title ?? `${name} along the pipe`,
      summary: `${name} from the front wall to the rear ${times ? `at ${times.length} times` : 'at the cursor’s time'}, by ${runs.map(runName).join(' and ')}, on an axis from ${low} to ${high}.`,
      runs,
      x: position,
      y: axis,
      marks: emptinessMarks(runs[0].problem, field),
      series: times?.flatMap((time, i) =>
        curve(runs[0], time, `t = ${formatShown(time, timeAxis.unit)}`, nthStyle(i, theme)),
      ),
      moving: times
        ? undefined
        : (time) => [
            ...(ghost ? [ghostProfile(ghost, time, runs[0], scale, theme)] : []),
            ...runs.flatMap((run, i) =>
              curve(run, time, runName(run), { ...runStyle(run, i, theme), shaded: i === 0 }),
            ),
          ],
    };
  }, [runs, scale, times, title, position, timeAxis, ghost, theme]);
  return (
    <Figure spec={spec} legend={legend}>
      {children}
    </Figure>
  );
}
