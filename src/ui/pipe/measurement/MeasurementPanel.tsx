import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { type MeasuredSeries, type Measurement, QUANTITIES } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { formatQuantity } from '../../../physics/format';
import { FIELD_NAMES } from '../../../scenario/units';
import { attempt } from '../../../state/app/notices';
import type { Run } from '../../../state/run/results';
import { editPipe } from '../../../state/scenario/pipe';
import { setMeasurement } from '../../../state/scenario/scenario';
import { unseen } from '../../../state/session/imports';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { Swatch } from '../../kit/plots/Legend';
import { TimeFigure } from '../figures/TimeFigure';
import { AlignmentEditor } from './AlignmentEditor';
import { isFarFrom, spanOf } from './logTimes';
import { ProbeSelect } from './ProbeSelect';
import { type Comparison, useComparisons } from './useComparisons';
import './measurement.css';

const HEADERS = ['Series', 'Probe', 'RMS difference', 'Mean difference', 'Points compared', 'Baseline'];

function baselineText({ rest, baseline, quantity }: Comparison, { absolute }: MeasuredSeries): string {
  const value = formatQuantity(rest, FIELD_NAMES[quantity].unit, absolute ? 7 : 4);
  if (!baseline) return absolute ? `${value}, the state of rest` : 'none';
  return `${value}, ${baseline.count > 1 ? `mean of ${baseline.count.toLocaleString('en')} readings` : 'one reading'}`;
}

function QuantityFigures({
  run,
  quantity,
  comparisons,
}: {
  run: Run;
  quantity: MeasuredSeries['quantity'];
  comparisons: (Comparison | undefined)[];
}): ReactElement | null {
  const { overlaid, residuals } = useMemo(() => {
    const own = comparisons.filter((one): one is Comparison => one?.quantity === quantity);
    const probes = new Map(own.map(({ computed }) => [computed.position, computed]));
    return {
      overlaid: [...own.map(({ measured }) => measured), ...probes.values()],
      residuals: own.map(({ residual }) => residual),
    };
  }, [comparisons, quantity]);
  if (residuals.length === 0) return null;
  const shared = { run, field: quantity };
  return (
    <div className="figures">
      <TimeFigure {...shared} id={`measured-${quantity}`} title={`Measured ${quantity}`} curves={overlaid} />
      <TimeFigure
        {...shared}
        id={`residual-${quantity}`}
        title={`${FIELD_NAMES[quantity].name} residual: measured less computed`}
        curves={residuals}
        legend={false}
        differences
      />
    </div>
  );
}

export default function MeasurementPanel({
  measurement,
  run,
}: {
  measurement: Measurement;
  run: Run;
}): ReactElement {
  const { name, series, alignment } = measurement;
  const comparisons = useComparisons(measurement, run);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (unseen.delete(measurement)) section.current!.scrollIntoView({ block: 'nearest' });
  }, [measurement]);
  const change = (index: number, changed: MeasuredSeries): void =>
    attempt(setMeasurement({ ...measurement, series: series.with(index, changed) }));
  const zero = alignment?.zero ?? 0;
  const span = spanOf(measurement);
  const last = span[1] - zero;
  const { duration } = run.problem.scenario;
  const isApart = last < 0 || span[0] - zero > 1.01 * duration;
  return (
    <section ref={section} className="measurement" aria-label="Measurement">
      <div className="row">
        <h2>Measurement: {excerpt(name, 60)}</h2>
        <span className="spacer" />
        {last > 1.01 * duration && !isFarFrom(zero, span) && (
          <button onClick={() => attempt(editPipe('', () => ({ duration: last })))}>
            Run to its end, {formatQuantity(last, 's')}
          </button>
        )}
        <button aria-label="Remove the measurement" onClick={() => attempt(setMeasurement(undefined))}>
          <Trash2 aria-hidden /> Remove
        </button>
      </div>
      <AlignmentEditor {...{ measurement, comparisons }} />
      {isApart && (
        <p>
          The log {last < 0 ? 'ends before the run starts' : 'starts after the run ends'}. Move t = 0 into it.
        </p>
      )}
      {QUANTITIES.map((quantity) => (
        <QuantityFigures key={quantity} {...{ run, quantity, comparisons }} />
      ))}
      <div className="panel">
        <ScrollTable label="Differences from the run" headers={HEADERS}>
          {series.map((one, i) => {
            const { style, count = 0, rms = NaN, mean = NaN } = comparisons[i] ?? {};
            return (
              <tr key={i}>
                <td>
                  {style && <Swatch style={style} />} {excerpt(one.name)}
                </td>
                <td>
                  <ProbeSelect series={one} onChange={(changed) => change(i, changed)} />
                </td>

                {[rms, mean].map((value, column) => (
                  <td key={column}>
                    {count > 0 ? formatQuantity(value, FIELD_NAMES[one.quantity].unit) : '–'}
                  </td>
                ))}
                <td>
                  {count.toLocaleString('en')} of {one.values.length.toLocaleString('en')}
                </td>
                <td>{comparisons[i] ? baselineText(comparisons[i], one) : '–'}</td>
              </tr>
            );
          })}
        </ScrollTable>
        <p className="muted">
          Differences cover the time in view.
          {series.some(({ absolute }, i) => absolute && comparisons[i] && !comparisons[i].baseline) &&
            ' Without a baseline from the log, absolute values count from the scenario’s state of rest.'}
          {comparisons.some((one) => one?.isAliased) &&
            ' The run oscillates between its stored moments, which adds to the differences: zoom in to resolve it.'}
        </p>
      </div>
    </section>
  );
}
