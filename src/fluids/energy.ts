import { CATALOGUE, type FluidId } from './catalogue';
import { DENSITY_CEILING } from './density';
import { risingRoot } from './root';
import { isTwoPhase } from './saturation';
import { thermodynamicsAt } from './state';

/**
 * The temperature (K) of one phase with this density (kg/m³) and internal energy (J/kg), or undefined if there is none.
 * It reaches a little beyond the range, and under the dome as far as the phase is metastable. `guess` only saves time.
 */
export function temperatureAt(
  id: FluidId,
  density: number,
  energy: number,
  guess: number,
): number | undefined {
  const { minTemperature, maxTemperature, criticalTemperature } = CATALOGUE[id];
  if (!(density > 0 && density < 1.05 * DENSITY_CEILING[id])) return undefined;
  const [coldest, hottest] = [0.9 * minTemperature, 1.5 * maxTemperature];
  let isMet = false;
  const excess = (temperature: number): [number, number] => {
    const state = thermodynamicsAt(id, temperature, density);
    const isStable = state.cv > 0 && state.pressureByDensity > 0;
    isMet = isStable && Math.abs(state.energy - energy) < 1e-10 * state.cv * temperature;
    return isStable ? [state.energy - energy, state.cv] : [-1, 0];
  };
  const found = risingRoot(excess, guess, coldest, hottest);
  if (isMet && !isTwoPhase(id, Math.max(found, minTemperature), density)) return found;

  // Deep under the dome the equations have islands that look stable. The true branch is the one that comes from above.
  let [low, high] = [criticalTemperature, hottest];
  while (low > coldest && excess(low)[0] > 0) [low, high] = [0.99 * low, low];
  const temperature = risingRoot(excess, high, low, high);
  return isMet ? temperature : undefined;
}
