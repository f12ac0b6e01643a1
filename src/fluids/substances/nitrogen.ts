import { polynomial, powerSum, type PowerTerm, type Substance } from '../substance';

const MOLAR_MASS = 0.02801348;
const CRITICAL_TEMPERATURE = 126.192;
const CRITICAL_DENSITY = 313.3;

const LOG_COLLISION_INTEGRAL = [0.431, -0.4623, 0.08406, 0.005341, -0.00331];

const RESIDUAL_VISCOSITY: PowerTerm[] = [
  [1.072e-5, 2, 0.1, 0],
  [3.989e-8, 10, 0.25, 1],
  [1.208e-9, 12, 3.2, 1],
  [-7.402e-6, 2, 0.9, 2],
  [4.62e-6, 1, 0.3, 3],
];

const RESIDUAL_CONDUCTIVITY: PowerTerm[] = [
  [0.008862, 1, 0, 0],
  [0.03111, 2, 0.03, 0],
  [-0.07313, 3, 0.2, 1],
  [0.02003, 4, 0.8, 2],
  [-0.0007096, 8, 0.6, 2],
  [0.0002672, 10, 1.9, 2],
];

function diluteViscosity(temperature: number): number {
  const collisions = Math.exp(polynomial(LOG_COLLISION_INTEGRAL, Math.log(temperature / 98.94)));
  return (2.66958e-8 * Math.sqrt(1000 * MOLAR_MASS * temperature)) / (0.3656 ** 2 * collisions);
}

/** Equation of state: Span et al. (2000). Viscosity and conductivity: Lemmon and Jacobsen (2004). */
export const nitrogen: Substance = {
  equation: {
    gasConstant: 8.31451 / MOLAR_MASS,
    temperature: CRITICAL_TEMPERATURE,
    density: CRITICAL_DENSITY,
    logTau: 2.5,
    idealPower: [
      [-12.76952708, 0],
      [-0.00784163, 1],
      [-0.0001934819, -1],
      [-1.247742e-5, -2],
      [6.678326e-8, -3],
    ],
    einstein: [[1.012941, 3364.011 / CRITICAL_TEMPERATURE]],
    power: [
      [0.924803575275, 1, 0.25, 0],
      [-0.492448489428, 1, 0.875, 0],
      [0.661883336938, 2, 0.5, 0],
      [-1.92902649201, 2, 0.875, 0],
      [-0.0622469309629, 3, 0.375, 0],
      [0.349943957581, 3, 0.75, 0],
      [0.564857472498, 1, 0.5, 1],
      [-1.61720005987, 1, 0.75, 1],
      [-0.481395031883, 1, 2, 1],
      [0.421150636384, 3, 1.25, 1],
      [-0.0161962230825, 3, 3.5, 1],
      [0.172100994165, 4, 1, 1],
      [0.00735448924933, 6, 0.5, 1],
      [0.0168077305479, 6, 3, 1],
      [-0.00107626664179, 7, 0, 1],
      [-0.0137318088513, 7, 2.75, 1],
      [0.000635466899859, 8, 0.75, 1],
      [0.00304432279419, 8, 2.5, 1],
      [-0.0435762336045, 1, 4, 2],
      [-0.0723174889316, 2, 6, 2],
      [0.0389644315272, 3, 6, 2],
      [-0.021220136391, 4, 3, 2],
      [0.00408822981509, 5, 3, 2],
      [-5.51990017984e-5, 8, 6, 2],
      [-0.0462016716479, 4, 16, 3],
      [-0.00300311716011, 5, 11, 3],
      [0.0368825891208, 5, 15, 3],
      [-0.0025585684622, 8, 12, 3],
      [0.00896915264558, 3, 12, 4],
      [-0.0044151337035, 5, 7, 4],
      [0.00133722924858, 6, 4, 4],
      [0.000264832491957, 9, 16, 4],
    ],
    gaussian: [
      [19.6688194015, 1, 0, 20, 1, 325, 1.16],
      [-20.911560073, 1, 1, 20, 1, 325, 1.16],
      [0.0167788306989, 3, 2, 15, 1, 300, 1.13],
      [2627.67566274, 2, 3, 25, 1, 275, 1.25],
    ],
    nonAnalytic: [],
  },
  liquidGuess: [
    [3.423788275604014, 0.396],
    [-2.9664673074957677, 0.549],
    [12.095926119341373, 1.037],
    [-13.681823050784574, 1.209],
    [4.19110684294756, 1.682],
    [-0.6241396008655289, 2.819],
  ],
  vapourGuess: [
    [-2.412387653165135, 0.369],
    [1.2535963572601478, 0.556],
    [-6.375300212535008, 0.878],
    [3.257106728291224, 1.049],
    [-3.263645679265735, 4.174],
    [1.2673447905058262, 6.303],
  ],
  critical: {
    amplitude: 1.01,
    length: 1.7e-10,
    susceptibility: 0.055,
    exponent: 0.63 / 1.2415,
    cutoff: 2.5e9,
    referenceTemperature: 252.384,
  },
  viscosity({ temperature, density }) {
    return (
      diluteViscosity(temperature) +
      powerSum(RESIDUAL_VISCOSITY, density / CRITICAL_DENSITY, CRITICAL_TEMPERATURE / temperature)
    );
  },
  backgroundConductivity(delta, tau) {
    const dilute =
      1511 * diluteViscosity(CRITICAL_TEMPERATURE / tau) + 0.002117 / tau - 0.003332 * tau ** -0.7;
    return dilute + powerSum(RESIDUAL_CONDUCTIVITY, delta, tau);
  },
};
