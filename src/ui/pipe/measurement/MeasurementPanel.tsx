import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { MeasuredSeries, Measurement } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { formatQuantity } from '../../../physics/format';
import { FIELD_NAMES } from '../../../scenario/units';
import { attempt } from '../../../state/app/notices';
import type { Run } from '../../../state/run/results';
import { editScenario, setMeasurement } from '../../../state/scenario/scenario';
import { unseen } from '../../../state/session/imports';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { Swatch } from '../../kit/plots/Legend';
import { TimeFigure } from '../figures/TimeFigure';
import { ProbeSelect } from './ProbeSelect';
import { type Comparison, useComparisons } from './useComparisons';
import './measurement.css';

const QUANTITIES = ['temperature', 'pressure'] as const;
const HEADERS = ['Series', 'Probe', 'RMS difference', 'Mean difference', 'Points compared'];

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
  const { name, times, series } = measurement;
  const comparisons = useComparisons(measurement, run);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (unseen.delete(measurement)) section.current!.scrollIntoView({ block: 'nearest' });
  }, [measurement]);
  const change = (index: number, changed: MeasuredSeries): void =>
    attempt(setMeasurement({ ...measurement, series: series.with(index, changed) }));
  const last = times.at(-1)!;
  return (
    <section ref={section} className="measurement" aria-label="Measurement">
      <div className="row">
        <h2>Measurement: {excerpt(name, 60)}</h2>
        <span className="spacer" />
        {last > 1.01 * run.problem.scenario.duration && (
          <button onClick={() => attempt(editScenario('', () => ({ duration: last })))}>
            Run to its end, {formatQuantity(last, 's')}
          </button>
        )}
        <button aria-label="Remove the measurement" onClick={() => attempt(setMeasurement(undefined))}>
          <Trash2 aria-hidden /> Remove
        </button>
      </div>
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
                  {count.toLocaleString('en')} of {times.length.toLocaleString('en')}
                </td>
              </tr>
            );
          })}
        </ScrollTable>
        <p className="muted">
          Differences cover the time in view.
          {series.some(({ absolute }) => absolute) &&
            ' Absolute values count from the scenario’s state of rest.'}
          {comparisons.some((one) => one?.isAliased) &&
            ' The run oscillates between its stored moments, which adds to the differences: zoom in to resolve it.'}
        </p>
      </div>
    </section>
  );
}
