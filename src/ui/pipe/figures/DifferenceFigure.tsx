import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import { probeDifference } from '../../../pipe/analysis/traces';
import { type Run, runName } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { probeName } from './names';
import { runStyle } from './styles';
import { TimeFigure } from './TimeFigure';
import { trustedUntil } from './useRunAxes';

interface Props {
  /** Memoised. */
  runs: Run[];
  reference: Run;
  field: Field;
  position: number;
  legend?: boolean;
  children?: ReactNode;
}

/** How one probe in each run differs from the reference. */
export function DifferenceFigure({
  runs,
  reference,
  field,
  position,
  legend,
  children,
}: Props): ReactElement {
  const theme = useTheme();
  const curves = useMemo(
    () =>
      runs.flatMap((run, i) => {
        if (run === reference) return [];

        return {
          name: runName(run),
          position,
          trustedUntil: Math.min(trustedUntil(run), trustedUntil(reference)),
          ...probeDifference(run.frames, reference.frames, field, position, run.problem.pipe.scales.time / 4),
          ...runStyle(run, i, theme),
        };
      }),
    [runs, reference, field, position, theme],
  );
  const title = `${probeName(position)}: difference from ${runName(reference)}`;
  return (
    <TimeFigure
      id="difference"
      title={title}
      run={reference}
      runs={runs}
      field={field}
      curves={curves}
      legend={legend}
      differences
    >
      {children}
    </TimeFigure>
  );
}
