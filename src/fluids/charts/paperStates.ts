import { type Fluid, fluidGroups, type FluidGroups, type NamedFluid } from '../../physics/fluid';
import { resolveFluid } from '../resolve';
import { saturationAtPressure } from '../saturation';

export interface PaperState extends Fluid, FluidGroups {
  label: string;
  named: NamedFluid;
  /** m²/s */
  kinematicViscosity: number;
  gammaOverPrandtl: number;
}

/** The five states of Tables 1 and 2 of Takács et al., from the equations of state. */
export function paperStates(): PaperState[] {
  const boiling = Number(saturationAtPressure('water', 1e5)!.temperature.toFixed(4));
  const states: [string, NamedFluid][] = [
    ['Liquid water', { name: 'water', temperature: 280, pressure: 1e5 }],
    ['Saturated water', { name: 'water', temperature: boiling, saturated: 'liquid' }],
    ['Saturated steam', { name: 'water', temperature: boiling, saturated: 'vapour' }],
    ['CO₂ gas', { name: 'co2', temperature: 305, pressure: 1e5 }],
    ['Supercritical CO₂', { name: 'co2', temperature: 305, pressure: 7.4e6 }],
  ];
  return states.map(([label, named]) => {
    const fluid = resolveFluid(named);
    const groups = fluidGroups(fluid);
    return {
      label,
      named,
      ...fluid,
      ...groups,
      kinematicViscosity: fluid.viscosity / fluid.density,
      gammaOverPrandtl: groups.gamma / groups.prandtl,
    };
  });
}
