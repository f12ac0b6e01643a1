import { type ReactElement, useMemo, useState } from 'react';
import type { MeasuredSeries, Measurement } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { formatQuantity } from '../../../physics/format';
import { LIMITS } from '../../../scenario/limits';
import { FIELD_NAMES } from '../../../scenario/units';
import { useMeasurement } from '../../../state/scenario/measurement';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { useScenario } from '../../../state/scenario/scenario';
import { importMeasurement, placed } from '../../../state/session/imports';
import { ScrollTable } from '../../kit/controls/ScrollTable';
import { formatLogTime, guessZero, spanOf } from '../../pipe/measurement/logTimes';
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
}: OfferProps & Pick<Measurement, 'times' | 'series'>): ReactElement {
  const [series, setSeries] = useState(() => read.map(proposed));
  // Another answer reads the file anew.
  const [seen, setSeen] = useState(read);
  if (seen !== read) {
    setSeen(read);
    setSeries(read.map(proposed));
  }
  const replaced = useMeasurement(({ measurement }) => measurement?.name);
  const span = spanOf({ times, series: read });
  const guess = useMemo(() => guessZero({ times, series: read }), [times, read]);
  const duration = usePipeProblem(({ scenario }) => scenario.duration);
  const isInChamber = useScenario(({ apparatus }) => apparatus === 'chamber');
  const [choice, setChoice] = useState<boolean>();
  // A signal that starts within the run may line up as it is.
  const isMoved = choice ?? (!!guess && guess.zero > duration);
  const alignment = { zero: guess && isMoved ? guess.zero : 0, baseline: true };
  const hasOwnTimes = read.some((one) => one.times);
  return (
    <>
      <p>
        <b>A measurement</b>{' '}
        {hasOwnTimes ? 'whose series have their own times' : `of ${counted(times.length, 'time')}`}, from{' '}
        {formatLogTime(span[0], span)} to {formatLogTime(span[1], span)}.{' '}
        {replaced !== undefined && `It replaces ${excerpt(replaced)}. `}
        {!read.every(hasPlace) &&
          'The file does not say where every series was measured, so check the probes.'}
      </p>
      <ScrollTable
        label="Series"
        headers={['Series', 'Probe', 'Holds', 'First', 'Last', ...(hasOwnTimes ? ['Readings'] : [])]}
      >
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
            {hasOwnTimes && <td>{one.values.length.toLocaleString('en')}</td>}
          </tr>
        ))}
      </ScrollTable>
      {guess && (
        <label className="check">
          <input type="checkbox" checked={isMoved} onChange={({ target }) => setChoice(target.checked)} /> Put
          t = 0 {guess.place}
        </label>
      )}
      {span[0] < alignment.zero && (
        <p className="muted">
          The readings before t = 0 give the baseline. Both can be changed beside the plots.
        </p>
      )}
      {isInChamber && (
        <p>
          Only the pipe can be compared with a measurement. The chamber stays as it is, behind the switch.
        </p>
      )}
      <Accept
        {...offer}
        label={isInChamber ? 'Lay it over the pipe’s probes' : 'Lay it over the probes'}
        action={() => importMeasurement({ name: offer.name, times, series, alignment })}
      />
    </>
  );
}
