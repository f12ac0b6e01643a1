import { type ReactElement, useMemo } from 'react';
import type { Field } from '../../../physics/fields';
import type { Range } from '../../../physics/numbers';
import { extentOf } from '../../../pipe/analysis/extent';
import { wallTrace } from '../../../pipe/analysis/traces';
import { METHODS } from '../../../pipe/methods/methods';
import { FIELD_NAMES } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { type Run, runName } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { useUnitChoice, valueAxis } from '../../kit/results/fieldScale';
import { DifferenceFigure } from '../../pipe/figures/DifferenceFigure';
import { frameAt } from '../../pipe/figures/frameAt';
import { probeName } from '../../pipe/figures/names';
import { OverlayFigure } from '../../pipe/figures/OverlayFigure';
import { Pipe } from '../../pipe/figures/Pipe';
import { ProbeFigures } from '../../pipe/figures/ProbeFigures';
import { ProfileFigure } from '../../pipe/figures/ProfileFigure';
import { SpacetimeFigure } from '../../pipe/figures/SpacetimeFigure';
import { TimeFigure } from '../../pipe/figures/TimeFigure';
import { useFieldScale } from '../../pipe/figures/useRunAxes';
import { useRuns } from '../../pipe/figures/useRuns';
import { Transport } from '../../pipe/transport/Transport';
import type { RunPanel } from './scene';
import { useFinished } from './useFinished';

const NO_RUNS: ReturnType<typeof useRuns> = { first: [], methods: [], variants: [] };

interface Props {
  /** Memoised. */
  runs: Run[];
  field: Field;
  title?: string;
}

interface ScaledProps extends Props {
  /** They all share the field's scale. */
  methods: Run[];
}

function Scaled({ kind, runs, methods, field, title }: ScaledProps & Pick<RunPanel, 'kind'>): ReactElement {
  const scale = useFieldScale(methods, field);
  if (kind === 'pipe') return <Pipe run={runs[0]} scale={scale} />;
  if (kind === 'profile') return <ProfileFigure runs={runs} scale={scale} title={title} />;
  return <SpacetimeFigure run={runs[0]} scale={scale} title={title} />;
}

/** Profiles at the display's extra times, on an axis that fits just those. */
function Snapshots({ runs, methods, field, title }: ScaledProps): ReactElement {
  const times = useDisplay(({ extraTimes }) => extraTimes);

  const choice = useUnitChoice();
  const whole = useFieldScale(methods, field);
  const scale = useMemo(() => {
    const frames = methods.flatMap((run) => times.flatMap((time) => frameAt(run, time) ?? []));
    const instants = frames.map((frame) => ({ ...frame, low: frame.values, high: frame.values }));
    const limits: Range = frames.length > 0 ? extentOf(instants, field).all : [0, 0];
    return { ...whole, axis: valueAxis(methods[0].problem, field, limits, choice, 'profile') };
  }, [whole, methods, times, field, choice]);
  return <ProfileFigure runs={runs} scale={scale} title={title} times={times} />;
}

function Wall({ runs, title = 'The heated wall itself' }: Omit<Props, 'field'>): ReactElement {
  const theme = useTheme();
  const curves = useMemo(
    () =>
      runs.flatMap((run) => {
        const trace = wallTrace(run.frames, 0);
        return trace ? { ...trace, ...theme.method(run.method), name: runName(run), position: 0 } : [];
      }),
    [runs, theme],
  );
  return <TimeFigure id="wall" title={title} run={runs[0]} field="temperature" curves={curves} />;
}

export function RunPanelView({ panel }: { panel: RunPanel }): ReactElement {
  const { first, methods, variants } = useFinished(useRuns()) ?? NO_RUNS;
  const shown = useDisplay(({ field }) => field);
  const { kind, method, title, field = shown } = panel;
  const fixed = 'fixed' in panel && panel.fixed;
  const overlays = ['profile', 'overlay', 'wall'].includes(kind) && !fixed;
  const ofVariants = 'variants' in panel && panel.variants;
  const pool = ofVariants && kind === 'overlay' ? variants : method || overlays ? methods : first;
  const runs = useMemo(() => pool.filter((run) => !method || run.method === method), [pool, method]);
  if (runs.length === 0) {
    const missing =
      method && first.length > 0 && `${METHODS[method].label} is not among this scenario’s methods.`;
    return <p className="placeholder">{missing || 'Computing…'}</p>;
  }
  switch (panel.kind) {
    case 'transport':
      return <Transport run={runs[0]} />;
    case 'probes':
      return (
        <ProbeFigures
          id={`probes-${runs[0].method}-${field}`}
          title={title ?? FIELD_NAMES[field].name}
          run={runs[0]}
          field={field}
          magnify={false}
        />
      );
    case 'wall':
      return <Wall runs={runs} title={title} />;
    case 'overlay': {
      const name = `${FIELD_NAMES[field].name}, ${probeName(panel.position).toLowerCase()}`;
      return (
        <OverlayFigure
          runs={runs}
          peers={method && methods}
          field={field}
          position={panel.position}
          title={title ?? name}
        />
      );
    }
    case 'difference':
      return (
        <DifferenceFigure
          runs={ofVariants ? variants : methods}
          reference={runs[0]}
          field={field}
          position={panel.position}
        />
      );
    default:
      return fixed ? (
        <Snapshots runs={runs} methods={methods} field={field} title={title} />
      ) : (
        <Scaled kind={kind} runs={runs} methods={methods} field={field} title={title} />
      );
  }
}
