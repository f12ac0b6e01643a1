import { CATALOGUE, type FluidId } from './catalogue';
import { helmholtz } from './helmholtz';
import { risingRoot } from './root';
import { thermodynamicsAt } from './state';
import { type Equation, termSum } from './substance';
import { SUBSTANCES } from './substances';

/** Liquid and vapour in equilibrium: K, Pa and kg/m³. */
export interface Saturation {
  temperature: number;
  pressure: number;
  liquidDensity: number;
  vapourDensity: number;
}

/** Below this 1 − T/Tc the tabulated guesses can fall inside the dome, from where Newton's method collapses it. */
const GUESSES_END = 1e-3;

/** Below this 1 − T/Tc rounding hides the difference between the phases, and the dome is closed as a parabola. */
const RESOLUTION = 1e-7;

/** Newton's method on equal pressure and Gibbs energy, in reduced densities. */
function equilibrate(equation: Equation, tau: number, liquid: number, vapour: number): [number, number] {
  let lastChange = Infinity;
  for (let i = 0; i < 60; i++) {
    const l = helmholtz(equation, liquid, tau);
    const v = helmholtz(equation, vapour, tau);
    const pressureGap = liquid * l.a10 - vapour * v.a10;
    const gibbsGap = l.a00 + l.a10 - v.a00 - v.a10;
    const width = liquid - vapour;
    const liquidStep = (liquid * (vapour * gibbsGap - pressureGap)) / (width * (2 * l.a10 + l.a20));
    const vapourStep = (vapour * (liquid * gibbsGap - pressureGap)) / (width * (2 * v.a10 + v.a20));
    const change = (Math.abs(liquidStep) + Math.abs(vapourStep) / vapour) / width;
    const isRounding = change < 1e-2 && change >= lastChange;
    if (isRounding) break;
    liquid += liquidStep;
    vapour += vapourStep;
    if (change < 1e-8) break;
    lastChange = change;
  }
  return [liquid, vapour];
}

/** The reduced densities of liquid and vapour at `below` = 1 − T/Tc. */
function coexistence(id: FluidId, below: number): [number, number] {
  const { equation, liquidGuess, vapourGuess } = SUBSTANCES[id];
  const { criticalTemperature, criticalDensity } = CATALOGUE[id];
  // An equation need not be reduced by exactly its own critical point.
  const centre = criticalDensity / equation.density;
  if (below < RESOLUTION) {
    const shrink = Math.sqrt(below / RESOLUTION);
    const [liquid, vapour] = coexistence(id, RESOLUTION);
    return [centre + (liquid - centre) * shrink, centre + (vapour - centre) * shrink];
  }
  const tau = equation.temperature / criticalTemperature / (1 - below);
  if (below < GUESSES_END) {
    const halfWidth = 2.2 * Math.cbrt(below);
    return equilibrate(equation, tau, 1 + halfWidth, 1 - halfWidth);
  }
  return equilibrate(
    equation,
    tau,
    1 + termSum(liquidGuess, below),
    Math.exp(tau * termSum(vapourGuess, below)),
  );
}

/** The saturated states at a temperature (K); undefined below the triple point, and from the critical point up. */
export function saturationAt(id: FluidId, temperature: number): Saturation | undefined {
  const { minTemperature, criticalTemperature } = CATALOGUE[id];
  if (!(temperature >= minTemperature && temperature < criticalTemperature)) return undefined;
  const [liquid, vapour] = coexistence(id, 1 - temperature / criticalTemperature);
  const { density } = SUBSTANCES[id].equation;
  return {
    temperature,
    pressure: thermodynamicsAt(id, temperature, vapour * density).pressure,
    liquidDensity: liquid * density,
    vapourDensity: vapour * density,
  };
}

/** The saturated states at a pressure (Pa); undefined below the triple point, and from the critical point up. */
export function saturationAtPressure(id: FluidId, pressure: number): Saturation | undefined {
  const { minTemperature, criticalTemperature, criticalPressure } = CATALOGUE[id];
  const triplePressure = saturationAt(id, minTemperature)!.pressure;
  if (!(pressure >= triplePressure && pressure < criticalPressure)) return undefined;
  // ln p is nearly linear in 1/T, and its slope is that of Clausius and Clapeyron.
  const share = Math.log(pressure / triplePressure) / Math.log(criticalPressure / triplePressure);
  const guess = 1 / ((1 - share) / minTemperature + share / criticalTemperature);
  const mismatch = (temperature: number): [number, number] => {
    const saturation = saturationAt(id, temperature)!;
    const liquid = thermodynamicsAt(id, temperature, saturation.liquidDensity);
    const vapour = thermodynamicsAt(id, temperature, saturation.vapourDensity);
    const slope = (vapour.entropy - liquid.entropy) / (1 / vapour.density - 1 / liquid.density);
    return [Math.log(saturation.pressure / pressure), slope / saturation.pressure];
  };
  return saturationAt(id, risingRoot(mismatch, guess, minTemperature, criticalTemperature * (1 - 1e-14)));
}

/** Whether a temperature (K) and density (kg/m³) lie strictly under the saturation dome. */
export function isTwoPhase(id: FluidId, temperature: number, density: number): boolean {
  const saturation = saturationAt(id, temperature);
  return saturation !== undefined && density > saturation.vapourDensity && density < saturation.liquidDensity;
}
