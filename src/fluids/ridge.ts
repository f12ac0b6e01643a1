import { GOLDEN } from '../physics/numbers';
import { CATALOGUE, type FluidId } from './catalogue';
import { densityAt } from './density';
import { type FluidState, stateAt, thermodynamicsAt } from './state';

/** The state of largest cp on an isobar (Pa); undefined unless that lies above pc and at most at 3 pc. */
export function ridgeAt(id: FluidId, pressure: number): FluidState | undefined {
  const { criticalTemperature, criticalPressure } = CATALOGUE[id];
  if (!(pressure > criticalPressure && pressure <= 3 * criticalPressure)) return undefined;
  const cp = (temperature: number): number =>
    thermodynamicsAt(id, temperature, densityAt(id, temperature, pressure)).cp;
  // The ridge leaves the critical point with d ln T/d ln p between 0.12 and 0.18 in every fluid.
  const span = 0.25 * criticalTemperature * Math.log(pressure / criticalPressure);
  let [low, high] = [criticalTemperature, criticalTemperature + span];
  let [left, right] = [high - GOLDEN * span, low + GOLDEN * span];
  let [leftCp, rightCp] = [cp(left), cp(right)];
  for (let i = 0; i < 28; i++) {
    if (leftCp > rightCp) {
      [high, right, rightCp] = [right, left, leftCp];
      left = high - GOLDEN * (high - low);
      leftCp = cp(left);
    } else {
      [low, left, leftCp] = [left, right, rightCp];
      right = low + GOLDEN * (high - low);
      rightCp = cp(right);
    }
  }
  return stateAt(id, left, densityAt(id, left, pressure));
}
