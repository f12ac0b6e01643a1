import type { FluidId } from './catalogue';
import { risingRoot } from './root';
import { saturationAt } from './saturation';
import { thermodynamicsAt } from './state';
import { SUBSTANCES } from './substances';

/** In kg/m³: just past the highest pressure on the coldest isotherm. Far beyond it the equations turn over. */
export const DENSITY_CEILING: Record<FluidId, number> = {
  co2: 1650,
  water: 1260,
  sf6: 2200,
  nitrogen: 1550,
  xenon: 4000,
};

/** The density (kg/m³) of the stable phase at a temperature (K) and pressure (Pa) in range; liquid at saturation. */
export function densityAt(id: FluidId, temperature: number, pressure: number): number {
  const mismatch = (density: number): [number, number] => {
    const state = thermodynamicsAt(id, temperature, density);
    return [state.pressure - pressure, state.pressureByDensity];
  };
  const saturation = saturationAt(id, temperature);
  if (saturation && pressure >= saturation.pressure) {
    return risingRoot(mismatch, saturation.liquidDensity, saturation.liquidDensity, DENSITY_CEILING[id]);
  }
  const idealGas = pressure / (SUBSTANCES[id].equation.gasConstant * temperature);
  return risingRoot(mismatch, idealGas, 0, saturation?.vapourDensity ?? DENSITY_CEILING[id]);
}
