import { type ReactElement, useMemo, useState } from 'react';
import { formatQuantity } from '../../../physics/format';
import type { Numbers } from '../../../physics/numbers';
import { boundaryOf } from '../../../physics/walls';
import { apparatusOf } from '../../../state/scenario/apparatus';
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
  const scenario = useScenario(({ problem }) => problem.scenario);
  const { duration } = scenario;
  // The curve is per square metre, so it cannot drive a wire.
  const walls = Object.entries(apparatusOf(scenario).signals).filter(([, name]) => name.endsWith('wall'));
  const wall = useMemo(() => ({ kind: 'table', times, flux }) as const, [times, flux]);
  const curve = useMemo(() => boundaryOf(wall), [wall]);
  const [chosen, setChosen] = useState('');
  const [path, name] = walls.find(([path]) => path === chosen) ?? walls[0];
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
          value={path}
          options={walls.map(([value, name]) => ({ value, text: name[0].toUpperCase() + name.slice(1) }))}
          onChange={setChosen}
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
        label={`Heat the ${name}`}
        action={() => importHeating(path, wall, extend ? last : undefined)}
      />
    </>
  );
}
