import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import { type Run, runName, useResults } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { useVisibleWindow } from '../../kit/results/timeAxis';
import { ghostCurves, probeCurve, theoryCurves } from './curves';
import { probeName } from './names';
import { runStyle } from './styles';
import { TimeFigure } from './TimeFigure';

interface Props {
  /** Methods, or a study's variants. Memoised. */
  runs: Run[];
  /** Runs in neighbouring plots, with which it shares its scale. Memoised. */
  peers?: Run[];
  field: Field;
  position: number;
  title?: string;
  legend?: boolean;
  children?: ReactNode;
}

/** One probe in several runs. */
export function OverlayFigure({
  runs,
  peers,
  field,
  position,
  title,
  legend,
  children,
}: Props): ReactElement {
  const theme = useTheme();
  const ghost = useResults(({ ghost }) => ghost);
  // Variants may differ in their time scales and units; the plot keeps those of the scenario itself.
  const base = useResults(({ runs }) => runs[0]) ?? runs[0];
  const window = useVisibleWindow(base);
  const curves = useMemo(() => {
    const own = runs.map((run, i) => ({
      ...probeCurve(run, field, position, runName(run), runStyle(run, i, theme)),
      tag: run.variant,
    }));
    return [
      ...ghostCurves(ghost, field, [position], theme),
      ...own,
      ...(position === 1 && !runs[0].variant ? theoryCurves(runs[0], field, window, theme) : []),
    ];
  }, [runs, field, position, ghost, window, theme]);
  const beside = useMemo(
    () => peers?.map((run) => probeCurve(run, field, position, '', theme.method(run.method))),
    [peers, field, position, theme],
  );
  return (
    <TimeFigure
      id={`overlay-${position}`}
      title={title ?? probeName(position)}
      run={base}
      runs={runs}
      field={field}
      curves={curves}
      peers={beside}
      legend={legend}
    >
      {children}
    </TimeFigure>
  );
}
