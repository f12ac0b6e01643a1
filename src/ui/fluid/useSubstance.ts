import { useMemo } from 'react';
import type { FluidId } from '../../fluids/catalogue';
import { type Fluid, isNamed, type NamedFluid } from '../../physics/fluid';
import { substanceOf } from '../../scenario/fluid';
import type { DisplayUnit } from '../../scenario/units';
import { useDisplay } from '../../state/app/display';
import { isChamber } from '../../state/scenario/apparatus';
import { useScenario } from '../../state/scenario/scenario';
import { editFluid } from '../../state/session/actions';

export interface Substance {
  id: FluidId;
  /** The scenario's fluid, unless it is none of ours and CO₂ stands in for it. */
  state: Fluid | undefined;
  /** The pipe's length or the chamber's width, in m. */
  length: number;
}

/** The substance that the charts show. */
export function useSubstance(): Substance {
  const { scenario, fluid } = useScenario(({ problem }) => problem);
  const id = substanceOf(scenario.fluid);
  return {
    id: id ?? 'co2',
    state: id && fluid,
    length: isChamber(scenario) ? scenario.chamber.width : scenario.length,
  };
}

/** Moves the fluid to another state, and keeps a bulk viscosity that the user has set. */
export function moveState(control: string, state: NamedFluid): Promise<void> {
  return editFluid(control, ({ scenario: { fluid } }) =>
    isNamed(fluid) && fluid.bulkViscosityRatio !== undefined
      ? { ...state, bulkViscosityRatio: fluid.bulkViscosityRatio }
      : state,
  );
}

export function unit(symbol: string, factor = 1): DisplayUnit {
  return { symbol, factor, offset: 0 };
}

export function useTemperatureUnit(): DisplayUnit {
  const celsius = useDisplay(({ celsius }) => celsius);
  return useMemo(() => (celsius ? { symbol: '°C', factor: 1, offset: -273.15 } : unit('K')), [celsius]);
}
