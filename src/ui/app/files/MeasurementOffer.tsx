import { type ReactElement, useState } from 'react';
import type { MeasuredSeries, Measurement } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { formatQuantity } from '../../../physics/format';
import { LIMITS } from '../../../scenario/limits';
import { FIELD_NAMES } from '../../../scenario/units';
import { useMeasurement } from '../../../state/scenario/measurement';
import { importMeasurement, placed } from '../../../state/session/imports';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { ProbeSelect } from '../../pipe/measurement/ProbeSelect';
import { counted } from './FilePreview';
import { Accept, type OfferProps } from './Offer';

const hasPlace = ({ probe, distance }: MeasuredSeries): boolean => (probe ?? distance) !== undefined;

/** A series whose place is unknown is offered at the rear, where the piston effect shows. Too many would hide each other. */
function proposed(series: MeasuredSeries, index: number): MeasuredSeries {
  if (index >= 2 * LIMITS.probes) return placed(series, undefined);
  return hasPlace(series) ? series : placed(series, 1);
}

export function MeasurementOffer({
  times,
  series: read,
  ...offer
}: OfferProps & Omit<Measurement, 'name'>): ReactElement {
  const [series, setSeries] = useState(() => read.map(proposed));
  const replaced = useMeasurement(({ measurement }) => measurement?.name);
  return (
    <>
      <p>
        <b>A measurement</b> of {counted(times.length, 'time')}, from {formatQuantity(times[0], 's')} to{' '}
        {formatQuantity(times.at(-1)!, 's')}. {replaced !== undefined && `It replaces ${excerpt(replaced)}. `}
        {!read.every(hasPlace) &&
          'The file does not say where every series was measured, so check the probes.'}
      </p>
      <ScrollTable label="Series" headers={['Series', 'Probe', 'Holds', 'First', 'Last']}>
        {series.map((one, i) => (
          <tr key={i}>
            <td>{excerpt(one.name)}</td>
            <td>
              <ProbeSelect series={one} onChange={(changed) => setSeries(series.with(i, changed))} />
            </td>
            <td>{one.absolute ? one.quantity : `${one.quantity} change`}</td>
            {[one.values[0], one.values.at(-1)!].map((value, column) => (
              <td key={column}>
                {formatQuantity(value, FIELD_NAMES[one.quantity].unit, one.absolute ? 7 : 4)}
              </td>
            ))}
          </tr>
        ))}
      </ScrollTable>
      <Accept
        {...offer}
        label="Lay it over the probes"
        action={() => importMeasurement({ name: offer.name, times, series })}
      />
    </>
  );
}
