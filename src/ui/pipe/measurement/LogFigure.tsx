import { type ReactElement, useMemo } from 'react';
import { type MeasuredSeries, type Measurement, timesOf } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import type { Range } from '../../../physics/numbers';
import { thinned } from '../../../pipe/analysis/residual';
import { timeAt, visibleWindow } from '../../../scenario/timeWindow';
import { FIELD_NAMES, siUnit } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { dataRange, paddedRange } from '../../kit/plots/axes';
import { Figure } from '../../kit/plots/Figure';
import type { Axis, FigureSpec, Series } from '../../kit/plots/spec';
import { useTheme } from '../../kit/plots/theme';
import type { Comparison } from './useComparisons';
import { ZeroHandle } from './ZeroHandle';

const STRETCHES = 600;

/** The log's own time, less `origin`. */
export interface LogAxis extends Axis {
  origin: number;
  range: Range;
  zoomKey: string;
}

interface Props {
  measurement: Measurement;
  quantity: MeasuredSeries['quantity'];
  comparisons: (Comparison | undefined)[];
  axis: LogAxis;
  /** The moment of t = 0, in words. */
  spoken: string;
  onMove(zero: number, control: string): void;
}

/** The whole log of one quantity, with the line at t = 0 and the baselines before it. */
export function LogFigure({ measurement, quantity, comparisons, axis, spoken, onMove }: Props): ReactElement {
  const { times, series, alignment } = measurement;
  const zero = alignment?.zero ?? 0;
  const { ink } = useTheme();
  const zoom = useDisplay(({ zoom }) => zoom[axis.zoomKey]);
  // Thinned once for each view, and not as t = 0 moves.
  const traces = useMemo(() => {
    const window = visibleWindow({ from: axis.range[0], to: axis.range[1], scale: 'linear' }, zoom);
    const edges = Array.from({ length: STRETCHES + 1 }, (_, i) => timeAt(window, i / STRETCHES));
    return series.map((one) => {
      if (one.quantity !== quantity) return undefined;
      const { values } = one;
      return thinned({ times: timesOf(one, { times }), values, rest: values[0], zero: axis.origin }, edges);
    });
  }, [times, series, quantity, axis, zoom]);

  const spec = useMemo((): FigureSpec => {
    const curves = series.flatMap((one, i): Series[] => {
      const [trace, comparison] = [traces[i], comparisons[i]];
      if (!trace || !comparison) return [];
      const name = excerpt(one.name);
      const curve: Series = { name, ...trace, colour: comparison.style.colour, weight: 0.6 };
      if (!comparison.baseline) return [curve];
      const level = comparison.baseline.value - one.values[0];
      const x = [timesOf(one, { times })[0] - axis.origin, zero - axis.origin];
      return [
        curve,
        { name: `${name}, baseline`, x, y: [level, level], colour: ink, line: 'dot', unlisted: true },
      ];
    });
    const range = paddedRange(dataRange(curves, 'y'));
    const { name, unit } = FIELD_NAMES[quantity];
    return {
      id: `log-${quantity}`,
      title: `${name} log`,
      summary: `The change in ${quantity} since the log’s first reading, against its own time. The run starts at ${spoken}.`,
      x: axis,
      y: { label: 'From start', unit: siUnit(Math.max(-range[0], range[1]), unit), range },
      series: curves,
    };
  }, [times, series, traces, comparisons, quantity, axis, zero, spoken, ink]);

  return (
    <Figure
      spec={spec}
      overlay={({ x }) => (
        <ZeroHandle
          label={`t = 0 in the ${quantity} log`}
          origin={axis.origin}
          scale={x}
          onChange={onMove}
          {...{ zero, spoken }}
        />
      )}
    />
  );
}
