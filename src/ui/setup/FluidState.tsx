import type { ReactElement } from 'react';
import { accuracyNote, CATALOGUE, findFluid } from '../../fluids/catalogue';
import { RefusedValue } from '../../physics/errors';
import type { Fluid, NamedFluid } from '../../physics/fluid';
import { formatNumber, formatQuantity } from '../../physics/format';
import { substanceOf } from '../../scenario/fluid';
import {
  atCriticalDensity,
  atLevel,
  atRoomConditions,
  atTemperature,
  fromCritical,
  type Held,
  holding,
} from '../../scenario/fluidEdits';
import { toShown } from '../../scenario/units';
import { setDisplay, useDisplay } from '../../state/app/display';
import { attempt } from '../../state/app/notices';
import { editFluid } from '../../state/session/actions';
import { Choice } from '../kit/controls/Choice';
import { memoByValue } from '../kit/controls/memoByValue';
import { Quantity } from '../kit/controls/Quantity';

const HELD: Record<Held, string> = {
  pressure: 'Fixed pressure',
  density: 'Fixed density',
  liquid: 'Saturated liquid',
  vapour: 'Saturated vapour',
};

export function DistanceFromCritical({ named }: { named: NamedFluid }): ReactElement {
  const id = findFluid(named.name);
  const { criticalTemperature, minTemperature } = CATALOGUE[id];
  const distance = named.temperature - criticalTemperature;
  const move = async (to: number): Promise<void> => {
    try {
      // The substance may have changed since this was drawn, while its equations were being fetched.
      await editFluid('distance', (problem) =>
        atTemperature(problem, fromCritical(substanceOf(problem.scenario.fluid) ?? id, to)),
      );
    } catch (error) {
      if (!(error instanceof RefusedValue)) throw error;
      const distances = error.choices.map(({ label, value }) => ({
        label,
        value: value - criticalTemperature,
      }));
      throw new RefusedValue(error.message, distances);
    }
  };
  return (
    <Quantity
      label="T − Tc"
      unit="K"
      difference
      value={distance}
      track={{ min: 0.001, max: distance < 0 ? Math.floor(criticalTemperature - minTemperature) : 200 }}
      onChange={move}
    />
  );
}

/** The state of a real fluid. */
export const FluidState = memoByValue(function FluidState({
  named,
  fluid,
}: {
  named: NamedFluid;
  fluid: Fluid;
}): ReactElement {
  const celsius = useDisplay(({ celsius }) => celsius);
  const id = findFluid(named.name);
  const { criticalTemperature, criticalPressure, criticalDensity } = CATALOGUE[id];
  const held: Held = named.saturated ?? (named.pressure === undefined ? 'density' : 'pressure');
  const caution = accuracyNote(id, fluid.temperature, fluid.density);
  const degrees = { symbol: celsius ? '°C' : 'K', factor: 1, offset: celsius ? -273.15 : 0 };
  return (
    <>
      <p className="aside critical-point">
        Critical: {formatNumber(toShown(criticalTemperature, degrees), celsius ? 4 : 5)} {degrees.symbol},{' '}
        {formatQuantity(criticalPressure, 'Pa')}, {formatQuantity(criticalDensity, 'kg/m³', 4)}
      </p>
      <div className="row usual-states">
        <button onClick={() => attempt(editFluid('', atCriticalDensity))}>Critical density</button>
        <button title="20 °C and 1 atm" onClick={() => attempt(editFluid('', atRoomConditions))}>
          Room conditions
        </button>
      </div>
      <div className="row">
        <select
          className="spacer"
          aria-label="What fixes the state"
          value={held}
          onChange={({ target: { value } }) =>
            attempt(editFluid('', (problem) => holding(problem, value as Held)))
          }
        >
          {Object.entries(HELD).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
        <Choice
          label="Temperature unit"
          value={celsius}
          options={[
            { value: false, text: 'K' },
            { value: true, text: '°C' },
          ]}
          onChange={(celsius) => setDisplay({ celsius })}
        />
      </div>
      <Quantity
        label="Temperature"
        unit={degrees}
        digits={7}
        value={named.temperature}
        onChange={(temperature) => editFluid('temperature', (problem) => atTemperature(problem, temperature))}
      />
      <DistanceFromCritical named={named} />
      {held === 'pressure' && (
        <Quantity
          label="Pressure"
          unit="Pa"
          digits={6}
          value={fluid.pressure}
          track={{ min: 1e4, max: 3 * criticalPressure }}
          onChange={(pressure) => editFluid('pressure', (problem) => atLevel(problem, 'pressure', pressure))}
        />
      )}
      {held === 'density' && (
        <Quantity
          label="Density"
          unit="kg/m³"
          digits={6}
          value={fluid.density}
          track={{ min: 1, max: id === 'water' ? 1020 : 2.4 * criticalDensity, step: 1 }}
          onChange={(density) => editFluid('density', (problem) => atLevel(problem, 'density', density))}
        />
      )}
      {caution && <p className="aside">{caution}</p>}
    </>
  );
});
