import { type ReactElement, type ReactNode, useMemo } from 'react';
import { sampleSpacetime } from '../../../pipe/analysis/spacetime';
import { FIELD_NAMES } from '../../../scenario/units';
import { reachOf, type Run, runName, windowUntil } from '../../../state/run/results';
import { formatShown } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec, Mark } from '../../kit/plots/spec';
import type { FieldScale } from '../../kit/results/fieldScale';
import { useRunAxes } from './useRunAxes';

interface Props {
  run: Run;
  scale: FieldScale;
  title?: string;
  children?: ReactNode;
}

export function SpacetimeFigure({ run, scale, title, children }: Props): ReactElement {
  // Beside runs that went on, one that stopped early would be a sliver on their axis.
  const shown = useMemo(
    () => (run.failure ? { ...run, window: windowUntil(run, reachOf(run)) } : run),
    [run],
  );
  const { time, position } = useRunAxes(shown);
  const spec = useMemo((): FigureSpec => {
    const { field, label, unit, colours } = scale;
    const { name } = FIELD_NAMES[field];
    const [low, high] = colours.range.map((value) => formatShown(value, unit, 3));
    const beyond = colours.clipped?.some(Boolean) ? ', with some values beyond that' : '';
    return {
      id: `spacetime-${runName(run)}`,
      title: title ?? `${name} in space and time`,
      summary: `${name} by ${runName(run)}, with time across and the front wall at the bottom. Colours run from ${low} to ${high}${beyond}.`,
      runs: [run],
      x: time,
      y: position,
      marks: run.problem.scenario.probes.flatMap((at): Mark[] =>
        at > 0 && at < 1 ? [{ axis: 'y', at, label: '' }] : [],
      ),
      raster: {
        label,
        unit,
        scale: colours,
        sample: (times, positions) => sampleSpacetime(run.frames, field, times, positions),
      },
    };
  }, [run, scale, title, time, position]);
  return (
    <Figure spec={spec} cursor>
      {children}
    </Figure>
  );
}
