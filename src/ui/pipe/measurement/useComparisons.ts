import { useMemo } from 'react';
import { type MeasuredSeries, type Measurement, timesOf } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { ROUNDING, withoutNoise } from '../../../physics/trace';
import { type Baseline, baselineBefore } from '../../../pipe/analysis/alignment';
import { envelopeWidth, type Residual, residualOf } from '../../../pipe/analysis/residual';
import { probeSamples, probeTrace } from '../../../pipe/analysis/traces';
import { restValue } from '../../../scenario/measures';
import { timeAt } from '../../../scenario/timeWindow';
import type { Run } from '../../../state/run/results';
import { positionOf } from '../../../state/session/imports';
import { type Style, useTheme } from '../../kit/plots/theme';
import { useVisibleWindow } from '../../kit/results/timeAxis';
import { type Curve, probeCurve } from '../figures/curves';
import { probeName } from '../figures/names';
import { trustedPeak } from '../figures/useRunAxes';

const STRETCHES = 600;
const MARKERS = ['circle', 'square', 'triangle-up', 'diamond'] as const;
/** With more points in view than this, markers would skip some, so a thin line joins them all. */
const SPARSE = 24;

export interface Comparison extends Pick<Residual, 'count' | 'rms' | 'mean'> {
  quantity: MeasuredSeries['quantity'];
  /** Where the readings before t = 0 give the value at rest. */
  baseline: Baseline | undefined;
  /** What is taken off every reading. */
  rest: number;
  style: Style;
  computed: Curve;
  measured: Curve;
  residual: Curve;
  /** The run swings between its stored moments by enough to matter beside the RMS difference. */
  isAliased: boolean;
}

/** Each series against its probe, over the time in view; undefined for one that has no probe. */
export function useComparisons(
  { times, series, alignment }: Measurement,
  run: Run,
): (Comparison | undefined)[] {
  const theme = useTheme();
  const window = useVisibleWindow(run);
  return useMemo(() => {
    const { scenario } = run.problem;
    const edges = Array.from({ length: STRETCHES + 1 }, (_, i) => timeAt(window, i / STRETCHES));
    return series.map((one, i) => {
      const position = positionOf(one, scenario);
      if (position === undefined) return undefined;
      const { quantity, values, absolute } = one;
      const readings = { times: timesOf(one, { times }), values, zero: alignment?.zero };
      const baseline = alignment?.baseline ? baselineBefore(readings, alignment.zero) : undefined;
      const rest = baseline?.value ?? (absolute ? restValue(run.problem, quantity) : 0);
      const samples = probeSamples(run.frames, quantity, position);
      const { measured, residual, ...figures } = residualOf({ ...readings, rest }, samples, edges);
      const probe = scenario.probes.indexOf(position);
      const colour = theme.colour(scenario.probes.length + i);
      const marker = MARKERS[i % MARKERS.length];
      const style: Style = {
        colour,
        marker,
        line: measured.x.length > SPARSE ? 'solid' : 'none',
        weight: 0.5,
      };
      const own = { name: excerpt(one.name), position, ...style };
      const computed = probeCurve(run, quantity, position, `${probeName(position)}, computed`, {
        colour: probe < 0 ? theme.ink : theme.colour(probe),
      });
      const rounding = ROUNDING * trustedPeak(run, quantity);
      return {
        count: figures.count,
        rms: withoutNoise(figures.rms, rounding),
        mean: withoutNoise(figures.mean, rounding),
        quantity,
        baseline,
        rest,
        style,
        computed,
        measured: { ...own, ...measured },
        residual: { ...own, ...residual, line: 'solid' },
        isAliased: envelopeWidth(probeTrace(run.frames, quantity, position), window) > figures.rms / 2,
      };
    });
  }, [times, series, alignment, run, window, theme]);
}
