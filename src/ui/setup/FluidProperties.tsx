import type { ReactElement } from 'react';
import type { Fluid } from '../../physics/fluid';
import { editFluid } from '../../state/session/actions';
import { memoByValue } from '../kit/controls/memoByValue';
import { Quantity } from '../kit/controls/Quantity';

const fixed = (symbol: string) => ({ symbol, factor: 1, offset: 0 });

const PROPERTIES = [
  ['temperature', 'Temperature', fixed('K')],
  ['pressure', 'Pressure', 'Pa'],
  ['density', 'Density', 'kg/m³'],
  ['cp', 'Heat capacity cp', fixed('J/(kg K)')],
  ['soundSpeed', 'Sound speed', fixed('m/s')],
  ['expansion', 'Expansion β', fixed('1/K')],
  ['conductivity', 'Conductivity', fixed('W/(m K)')],
  ['viscosity', 'Shear viscosity', 'Pa s'],
] as const;

/** Every property as a field. Editing one of a named fluid's turns it into an explicit fluid, except the assumed bulk viscosity. */
export const FluidProperties = memoByValue(function FluidProperties({
  fluid,
  isAssumed,
}: {
  fluid: Fluid;
  isAssumed: boolean;
}): ReactElement {
  return (
    <div className="stack properties">
      {PROPERTIES.map(([key, label, unit]) => (
        <Quantity
          key={key}
          label={label}
          unit={unit}
          digits={6}
          value={fluid[key]}
          onChange={(value) => editFluid(key, (problem) => ({ ...problem.fluid, [key]: value }))}
        />
      ))}
      <Quantity
        label="Bulk/shear ratio"
        value={fluid.bulkViscosityRatio}
        suffix={isAssumed ? 'assumed' : undefined}
        onChange={(bulkViscosityRatio) =>
          editFluid('bulk', ({ scenario }) => ({ ...scenario.fluid, bulkViscosityRatio }))
        }
      />
    </div>
  );
});
