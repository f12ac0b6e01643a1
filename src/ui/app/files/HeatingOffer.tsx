import { type ReactElement, useMemo, useState } from 'react';
import { formatQuantity } from '../../../physics/format';
import type { Numbers } from '../../../physics/numbers';
import { boundaryOf } from '../../../physics/walls';
import { useScenario } from '../../../state/scenario/scenario';
import { importHeating } from '../../../state/session/imports';
import { Choice } from '../../kit/controls/Choice';
import { counted } from './FilePreview';
import { Accept, type OfferProps } from './Offer';

export function HeatingOffer({
  times,
  flux,
  ...offer
}: OfferProps & { times: Numbers; flux: Numbers }): ReactElement {
  const duration = useScenario(({ problem }) => problem.scenario.duration);
  const wall = useMemo(() => ({ kind: 'table', times, flux }) as const, [times, flux]);
  const curve = useMemo(() => boundaryOf(wall), [wall]);
  const [end, setEnd] = useState<'front' | 'rear'>('front');
  const [extend, setExtend] = useState(false);
  const last = times.at(-1)!;
  return (
    <>
      <p>
        <b>A heating curve</b> of {counted(times.length, 'row')}, from {formatQuantity(times[0], 's')} to{' '}
        {formatQuantity(last, 's')}. It peaks at {formatQuantity(curve.peak, 'W/m²')} and gives{' '}
        {formatQuantity(curve.integral(last), 'J/m²')} in all.
      </p>
      <div className="row">
        <Choice
          label="The wall that it heats"
          value={end}
          options={[
            { value: 'front', text: 'Front wall' },
            { value: 'rear', text: 'Rear wall' },
          ]}
          onChange={setEnd}
        />
        {last > duration && (
          <label className="check">
            <input type="checkbox" checked={extend} onChange={({ target }) => setExtend(target.checked)} />
            Lengthen the run from {formatQuantity(duration, 's')} to {formatQuantity(last, 's')}
          </label>
        )}
      </div>
      <Accept
        {...offer}
        label={`Heat the ${end} wall`}
        action={() => importHeating(end, wall, extend ? last : undefined)}
      />
    </>
  );
}
