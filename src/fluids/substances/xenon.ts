import { polynomial, powerSum, type PowerTerm, type Substance } from '../substance';
import { viscosityVirial } from '../viscosityVirial';

const MOLAR_MASS = 0.131293;
const CRITICAL_TEMPERATURE = 289.733;
const CRITICAL_DENSITY = 8400 * MOLAR_MASS;

const DILUTE_VISCOSITY = [
  0.9652514, -0.05237199, -0.06758414, 0.02855787, 0.01002789, -0.009639621, 0.00132977, 0.001114305,
  -0.0005992234, 0.0001224218, -9.584978e-6,
];

const DILUTE_CONDUCTIVITY = [
  0.96552, -0.0512353, -0.0670913, 0.0288938, 0.00925546, -0.00972175, 0.00169364, 0.000996803, -0.000610466,
  0.000133327, -1.09858e-5,
];

/** The power 12 is meant: equation 6 of the viscosity paper misprints it as 2. */
const DENSE_VISCOSITY: PowerTerm[] = [
  [1e-6, 0, -1, 0],
  [1.396328251e-6, 4, -1, 0],
  [5.418871011e-10, 12, 1, 0],
  [4.478809952e-6, 0, 2, 0],
  [2.491698858e-5, 1, 2, 0],
];

const RESIDUAL_CONDUCTIVITY: PowerTerm[] = [
  [0.00694552, 1, 0, 0],
  [-7.32747e-5, 1, -1, 0],
  [0.00876111, 2, 0, 0],
  [-0.00268366, 2, -1, 0],
  [-0.01199, 3, 0, 0],
  [0.00563598, 3, -1, 0],
  [0.00684476, 4, 0, 0],
  [-0.00314076, 4, -1, 0],
  [-0.00102229, 5, 0, 0],
  [0.000605394, 5, -1, 0],
];

/** A property of the dilute gas over its value at 298.15 K: exp Σ a[i] L^(i + 1), with L = ln(T/298.15 K). */
function diluteRatio(coefficients: number[], temperature: number): number {
  const log = Math.log(temperature / 298.15);
  return Math.exp(log * polynomial(coefficients, log));
}

/**
 * Equation of state: Lemmon and Span (2006). Viscosity and conductivity: Velliadou et al. (2021),
 * Int. J. Thermophys. 42, articles 74 and 51.
 */
export const xenon: Substance = {
  equation: {
    gasConstant: 8.314472 / MOLAR_MASS,
    temperature: CRITICAL_TEMPERATURE,
    density: CRITICAL_DENSITY,
    logTau: 1.5,
    idealPower: [
      [-3.8227178129, 0],
      [3.8416395351, 1],
    ],
    einstein: [],
    power: [
      [0.83115, 1, 0.25, 0],
      [-2.3553, 1, 1.125, 0],
      [0.53904, 1, 1.5, 0],
      [0.014382, 2, 1.375, 0],
      [0.066309, 3, 0.25, 0],
      [0.00019649, 7, 0.875, 0],
      [0.14996, 2, 0.625, 1],
      [-0.035319, 5, 1.75, 1],
      [-0.15929, 1, 3.625, 2],
      [-0.027521, 4, 3.625, 2],
      [-0.023305, 3, 14.5, 3],
      [0.0086941, 4, 12, 3],
    ],
    gaussian: [],
    nonAnalytic: [],
  },
  liquidGuess: [
    [-0.07701425735191812, 0.084],
    [2.124910237054726, 0.346],
    [3.0205260680663732, 2.447],
    [-192.08348472998213, 5.49],
    [269.9245321947838, 6.019],
    [-15087.387586364559, 15.158],
  ],
  vapourGuess: [
    [-2.3064783393038195, 0.415],
    [-1.620761716561509, 0.698],
    [-2.202094575030882, 2.925],
    [84230.43322373286, 14.138],
    [-29642269.39439326, 18.611],
    [40329098.33422997, 19.123],
  ],
  critical: {
    amplitude: 1.02,
    length: 1.82e-10,
    susceptibility: 0.058,
    exponent: 0.63 / 1.239,
    cutoff: 1 / 4.79e-10,
    referenceTemperature: 434.6,
  },
  viscosity({ temperature, density }) {
    const [delta, tau] = [density / CRITICAL_DENSITY, CRITICAL_TEMPERATURE / temperature];
    const dilute = 2.30183e-5 * diluteRatio(DILUTE_VISCOSITY, temperature);
    const virial = viscosityVirial(MOLAR_MASS, 3.96e-10, temperature / 250);
    const dense = (delta ** (2 / 3) / Math.sqrt(tau)) * powerSum(DENSE_VISCOSITY, delta, tau);
    return dilute * (1 + density * virial) + dense;
  },
  backgroundConductivity(delta, tau) {
    const dilute = 0.0054666 * diluteRatio(DILUTE_CONDUCTIVITY, CRITICAL_TEMPERATURE / tau);
    return dilute + powerSum(RESIDUAL_CONDUCTIVITY, delta, tau);
  },
};
