import type { ReactElement } from 'react';
import { accuracyNote, CATALOGUE, findFluid } from '../../fluids/catalogue';
import type { Fluid, NamedFluid } from '../../physics/fluid';
import { setDisplay, useDisplay } from '../../state/app/display';
import { attempt } from '../../state/app/notices';
import { editFluid } from '../../state/session/actions';
import { Choice } from '../kit/controls/Choice';
import { Quantity } from '../kit/controls/Quantity';

const HELD = {
  pressure: 'Fixed pressure',
  density: 'Fixed density',
  liquid: 'Saturated liquid',
  vapour: 'Saturated vapour',
};
type Held = keyof typeof HELD;

function change(control: string, changes: Partial<NamedFluid>): Promise<void> {
  return editFluid(control, ({ scenario }) => ({ ...(scenario.fluid as NamedFluid), ...changes }));
}

/** A saturated state needs a temperature below the critical one. */
function hold(held: Held, criticalTemperature: number): Promise<void> {
  return editFluid('', ({ scenario, fluid }) => {
    const { name, temperature, bulkViscosityRatio } = scenario.fluid as NamedFluid;
    const kept = { name, temperature, ...(bulkViscosityRatio !== undefined && { bulkViscosityRatio }) };
    if (held === 'pressure' || held === 'density') return { ...kept, [held]: fluid[held] };
    return {
      ...kept,
      temperature: temperature < criticalTemperature ? temperature : criticalTemperature - 1,
      saturated: held,
    };
  });
}

export function DistanceFromCritical({ named }: { named: NamedFluid }): ReactElement {
  const { criticalTemperature } = CATALOGUE[findFluid(named.name)];
  return (
    <Quantity
      label="T − Tc"
      unit="K"
      difference
      value={named.temperature - criticalTemperature}
      track={{ min: 0.001, max: 100 }}
      onChange={(distance) =>
        change('distance', { temperature: Number((criticalTemperature + distance).toPrecision(12)) })
      }
    />
  );
}

/** The state of a real fluid. */
export function FluidState({ named, fluid }: { named: NamedFluid; fluid: Fluid }): ReactElement {
  const celsius = useDisplay(({ celsius }) => celsius);
  const id = findFluid(named.name);
  const { criticalTemperature, criticalPressure, criticalDensity } = CATALOGUE[id];
  const held: Held = named.saturated ?? (named.pressure === undefined ? 'density' : 'pressure');
  const caution = accuracyNote(id, fluid.temperature, fluid.density);
  return (
    <>
      <div className="row">
        <select
          className="spacer"
          aria-label="What fixes the state"
          value={held}
          onChange={({ target }) => attempt(hold(target.value as Held, criticalTemperature))}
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
        unit={{ symbol: celsius ? '°C' : 'K', factor: 1, offset: celsius ? -273.15 : 0 }}
        digits={7}
        value={named.temperature}
        onChange={(temperature) => change('temperature', { temperature })}
      />
      <DistanceFromCritical named={named} />
      {held === 'pressure' && (
        <Quantity
          label="Pressure"
          unit="Pa"
          digits={6}
          value={fluid.pressure}
          track={{ min: criticalPressure / 100, max: 3 * criticalPressure }}
          onChange={(pressure) => change('pressure', { pressure })}
        />
      )}
      {held === 'density' && (
        <Quantity
          label="Density"
          unit="kg/m³"
          digits={6}
          value={fluid.density}
          track={{ min: 1, max: 2.4 * criticalDensity, step: 1 }}
          onChange={(density) => change('density', { density })}
        />
      )}
      <Quantity
        label="Bulk/shear ratio"
        value={fluid.bulkViscosityRatio}
        suffix="assumed"
        onChange={(bulkViscosityRatio) => change('bulk', { bulkViscosityRatio })}
      />
      {caution && <p className="aside">{caution}</p>}
    </>
  );
}
