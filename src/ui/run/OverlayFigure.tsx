import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Field } from '../../physics/pipe';
import { type Run, useResults } from '../../state/results';
import { useTheme } from '../plots/theme';
import { ghostCurves, probeCurve, theoryCurves } from './curves';
import { probeName, runName } from './names';
import { runStyle } from './styles';
import { TimeFigure } from './TimeFigure';
import { useVisibleWindow } from './useRunAxes';

interface Props {
  /** Methods, or a study's variants. Memoised. */
  runs: Run[];
  field: Field;
  position: number;
  title?: string;
  legend?: boolean;
  children?: ReactNode;
}

/** One probe in several runs. */
export function OverlayFigure({ runs, field, position, title, legend, children }: Props): ReactElement {
  const theme = useTheme();
  const ghost = useResults(({ ghost }) => ghost);
  // Variants may differ in their time scales and units; the plot keeps those of the scenario itself.
  const base = useResults(({ runs }) => runs[0]) ?? runs[0];
  const window = useVisibleWindow(base);
  const curves = useMemo(() => {
    const own = runs.map((run, i) => ({
      ...probeCurve(run, field, position, runName(run), runStyle(run, i, theme)),
      tag: run.variant,
      // Where the methods agree, each still shows around the next.
      ...(runs.length > 1 && !run.variant && { weight: i === 0 ? 1.5 : 0.7 }),
    }));
    return [
      ...ghostCurves(ghost, field, [position], theme),
      ...own,
      ...(position === 1 && !runs[0].variant ? theoryCurves(runs[0], field, window, theme) : []),
    ];
  }, [runs, field, position, ghost, window, theme]);
  return (
    <TimeFigure
      id={`overlay-${position}`}
      title={title ?? probeName(position)}
      run={base}
      field={field}
      curves={curves}
      legend={legend}
    >
      {children}
    </TimeFigure>
  );
}
