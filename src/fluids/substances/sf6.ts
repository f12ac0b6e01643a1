import { polynomial, powerSum, type PowerTerm, type Substance } from '../substance';

const MOLAR_MASS = 0.1460554192;
const GAS_CONSTANT = 8.314472 / MOLAR_MASS;
const CRITICAL_TEMPERATURE = 318.7232;
const BAR = 1e5;

/** In powers of T^(1/4). */
const DILUTE_VISCOSITY = [
  0.000118561, -8.948633138369e-5, 2.3325614004395282e-5, -2.191287992665495e-6, 7.69887476029357e-8,
];

/** Rows [a, b, c, n] of k = (a + b (e^τ − 1) + c (e^τ² − 1)) τⁿ, named after the pressures that they multiply. */
const FRICTION = {
  i: [5.38783e-8, 1.63805e-9, -2.0816e-8, 1],
  r: [1.72737e-7, -2.02448e-7, 1.95952e-7, 1],
  a: [-6.87811e-7, 8.22661e-7, -3.54867e-7, 1],
  ii: [-8.53432e-9, 1.14404e-8, -5.65762e-9, 3],
  drdr: [-8.98256e-11, -8.49428e-11, 0, 3],
  aa: [9.99563e-11, -9.64167e-12, -7.54196e-12, 3],
  rrr: [0, 0, 2.2798e-14, 1],
  aaa: [0, -5.69402e-14, 2.9219e-14, 1],
};

const DILUTE_CONDUCTIVITY = {
  numerator: [1461.86, -18.5394, 0.0777891, 2.41059e-5],
  denominator: [29661.7, 505.67, 1],
};

const RESIDUAL_CONDUCTIVITY: PowerTerm[] = [
  [-0.0283746, 1, 0, 0],
  [0.0352768, 1, -1, 0],
  [0.0207472, 2, 0, 0],
  [-0.0433053, 2, -1, 0],
  [-0.0055718, 3, 0, 0],
  [0.0512084, 3, -1, 0],
  [0.0053289, 4, 0, 0],
  [-0.0290262, 4, -1, 0],
  [-0.00161688, 5, 0, 0],
  [0.00598438, 5, -1, 0],
];

/** Equation of state: Guder and Wagner (2009). Viscosity: Quiñones-Cisneros et al. (2012). Conductivity: Assael et al. (2012). */
export const sf6: Substance = {
  equation: {
    gasConstant: GAS_CONSTANT,
    temperature: CRITICAL_TEMPERATURE,
    density: 742.3,
    logTau: 3,
    idealPower: [
      [11.638611086, 0],
      [-6.392241811, 1],
    ],
    einstein: [
      [3.66118232, 1.617282065],
      [7.87885103, 2.747115139],
      [3.45981679, 4.232907175],
    ],
    power: [
      [0.54958259132835, 1, 0.125, 0],
      [-0.87905033269396, 1, 1.25, 0],
      [-0.84656969731452, 1, 1.875, 0],
      [0.27692381593529, 2, 0.125, 0],
      [-4.9864958372345, 2, 1.5, 0],
      [4.8879127058055, 2, 1.625, 0],
      [0.036917081634281, 3, 1.5, 0],
      [0.00037030130305087, 3, 5.625, 0],
      [0.039389132911585, 4, 0.625, 0],
      [0.00042477413690006, 6, 0.25, 0],
      [-0.02415001386389, 1, 6, 1],
      [0.059447650642255, 2, 0.25, 1],
      [-0.38302880142267, 2, 4.75, 1],
      [0.32606800951983, 2, 5.375, 1],
      [-0.029955940562031, 3, 5.875, 1],
      [-0.086579186671173, 6, 2, 1],
      [4.1600684707562, 2, 5.875, 2],
      [-4.1398128855814, 2, 6, 2],
      [-0.55842159922714, 4, 5.625, 2],
      [0.56531382776891, 4, 5.75, 2],
      [0.0082612463415545, 2, 0, 3],
      [-0.01020099533808, 2, 0.5, 3],
    ],
    gaussian: [
      [-0.021662523861406, 1, 4, 10, 0.85, 150, 1.13],
      [0.034650943893908, 3, 1, 10, 0.85, 150, 1.13],
      [-0.028694281385812, 4, 3, 10, 0.85, 150, 1.13],
      [0.0084007238998053, 1, 2, 10, 0.85, 150, 1.16],
      [-0.26969359922498, 1, 4, 11, 1, 225, 1.19],
      [9.0415215646344, 4, 3, 25, 1, 300, 1.19],
      [-3.7233103557977, 3, 4, 30, 1, 350, 1.16],
      [-2752.4670823704, 4, 1, 30, 1, 350, 1.16],
      [5771.1861697319, 4, 2, 30, 1, 350, 1.16],
      [-3023.4003119748, 4, 3, 30, 1, 350, 1.16],
      [2225277.843536, 1, 3, 30, 1, 400, 1.22],
      [-2305606.5559032, 1, 4, 30, 1, 400, 1.22],
      [6391885.2944475, 3, 3, 30, 1, 400, 1.22],
      [-6079209.1415592, 3, 4, 30, 1, 400, 1.22],
    ],
    nonAnalytic: [],
  },
  liquidGuess: [
    [-0.09723399675840705, 0.162],
    [2.15858946914358, 0.34],
    [1.7637219963539608, 1.704],
    [-1153.263728198288, 5.628],
    [3460.272067774808, 6.422],
    [-16941.095002681574, 9.099],
  ],
  vapourGuess: [
    [-8.935879409973415, 0.452],
    [7.030558315225393, 0.51],
    [-4.599609615155371, 1.021],
    [1.6300884890508534, 1.739],
    [-2145.5926123421355, 8.69],
    [7242407.029292246, 16.008],
  ],
  critical: {
    amplitude: 1.01,
    length: 1.9e-10,
    susceptibility: 0.052,
    exponent: 0.63 / 1.2415,
    cutoff: 2.857e9,
    referenceTemperature: 1.5 * CRITICAL_TEMPERATURE,
  },
  viscosity({ temperature, density, pressure, pressureByTemperature }) {
    const tau = CRITICAL_TEMPERATURE / temperature;
    const first = Math.expm1(tau);
    const second = Math.expm1(tau * tau);
    const k = ([a, b, c, n]: number[]): number => (a + b * first + c * second) * tau ** n;
    const repulsive = (temperature * pressureByTemperature) / BAR;
    const attractive = pressure / BAR - repulsive;
    const ideal = (density * GAS_CONSTANT * temperature) / BAR;
    const excess = repulsive - ideal;
    const { i, r, a, ii, drdr, aa, rrr, aaa } = FRICTION;
    return (
      polynomial(DILUTE_VISCOSITY, temperature ** 0.25) +
      (k(i) + k(ii) * ideal) * ideal +
      (k(r) + k(drdr) * excess) * excess +
      (k(a) + (k(aa) + k(aaa) * attractive) * attractive) * attractive +
      k(rrr) * repulsive ** 3
    );
  },
  backgroundConductivity(delta, tau) {
    const temperature = CRITICAL_TEMPERATURE / tau;
    const { numerator, denominator } = DILUTE_CONDUCTIVITY;
    // This correlation reduces the density by its own, slightly different, critical value.
    return (
      polynomial(numerator, temperature) / polynomial(denominator, temperature) +
      powerSum(RESIDUAL_CONDUCTIVITY, (delta * 742.3) / 742.297, tau)
    );
  },
};
