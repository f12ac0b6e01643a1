/** n x^t */
export type Term = [n: number, t: number];

/** n δ^d τ^t, times exp(−δ^l) if l > 0 */
export type PowerTerm = [n: number, d: number, t: number, l: number];

/** n δ^d τ^t exp(−η (δ − ε)² − β (τ − γ)²) */
type GaussianTerm = [
  n: number,
  d: number,
  t: number,
  eta: number,
  epsilon: number,
  beta: number,
  gamma: number,
];

/** n Δ^b δ exp(−C s − D (τ − 1)²), with s = (δ − 1)² and Δ = (1 − τ + A s^(1/2β))² + B s^a */
export type NonAnalyticTerm = [
  n: number,
  a: number,
  b: number,
  beta: number,
  A: number,
  B: number,
  C: number,
  D: number,
];

/** The Helmholtz energy over R T, as ln δ plus these terms, with δ = ρ/`density` and τ = `temperature`/T. */
export interface Equation {
  /** J/(kg K) */
  gasConstant: number;
  /** K */
  temperature: number;
  /** kg/m³ */
  density: number;
  /** The factor of ln τ. */
  logTau: number;
  /** n τ^t */
  idealPower: Term[];
  /** n ln(1 − exp(−t τ)) */
  einstein: Term[];
  power: PowerTerm[];
  gaussian: GaussianTerm[];
  nonAnalytic: NonAnalyticTerm[];
}

/** The constants of the simplified Olchowy–Sengers crossover. */
interface CriticalRegion {
  /** R₀ */
  amplitude: number;
  /** ξ₀, m */
  length: number;
  /** Γ */
  susceptibility: number;
  /** ν/γ */
  exponent: number;
  /** q_D, 1/m */
  cutoff: number;
  /** Where the enhancement has vanished, K. */
  referenceTemperature: number;
}

/** Everything that sets one fluid apart from another. SI units. */
export interface Substance {
  equation: Equation;
  /** Saturated liquid, roughly: δ = 1 + Σ n (1 − 1/τ)^t. */
  liquidGuess: Term[];
  /** Saturated vapour, roughly: ln δ = τ Σ n (1 − 1/τ)^t. */
  vapourGuess: Term[];
  critical: CriticalRegion;
  viscosity(
    state: Record<'temperature' | 'density' | 'pressure' | 'pressureByTemperature', number>,
    correlationLength: number,
  ): number;
  /** Conductivity without its critical enhancement. */
  backgroundConductivity(delta: number, tau: number): number;
}

/** Σ c[i] x^i */
export function polynomial(coefficients: number[], x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

export function termSum(terms: Term[], x: number): number {
  const log = Math.log(x);
  return terms.reduce((sum, term) => sum + term[0] * Math.exp(term[1] * log), 0);
}

export function powerSum(terms: PowerTerm[], delta: number, tau: number): number {
  const logDelta = Math.log(delta);
  const logTau = Math.log(tau);
  let sum = 0;
  for (const { 0: n, 1: d, 2: t, 3: l } of terms) {
    sum += n * Math.exp(d * logDelta + t * logTau - (l > 0 ? delta ** l : 0));
  }
  return sum;
}
