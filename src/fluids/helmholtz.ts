import type { Equation, NonAnalyticTerm } from './substance';

/** The Helmholtz energy α over R T and its derivatives: aij = δ^i τ^j ∂^(i+j)α/∂δ^i∂τ^j. */
export interface Helmholtz {
  a00: number;
  a10: number;
  a01: number;
  a20: number;
  a11: number;
  a02: number;
}

/** A bell below e⁻⁶⁰ is lost in rounding, even times the largest coefficient. */
const NEGLIGIBLE = -60;

/** Adds a term f, given the derivatives of ln f, scaled like those of α. */
function add(
  sum: Helmholtz,
  f: number,
  g10: number,
  g01: number,
  g20: number,
  g11: number,
  g02: number,
): void {
  sum.a00 += f;
  sum.a10 += f * g10;
  sum.a01 += f * g01;
  sum.a20 += f * (g10 * g10 + g20);
  sum.a11 += f * (g10 * g01 + g11);
  sum.a02 += f * (g01 * g01 + g02);
}

/** Written without dividing by δ − 1, so that it holds on the critical isochore. */
function addNonAnalytic(sum: Helmholtz, term: NonAnalyticTerm, delta: number, tau: number): void {
  const { 0: n, 1: a, 2: b, 3: beta, 4: A, 5: B, 6: C, 7: D } = term;
  const x = delta - 1;
  const s = x * x;
  const bell = -C * s - D * (tau - 1) ** 2;
  if (bell < NEGLIGIBLE) return;
  const m = 1 / (2 * beta);
  const first = A * s ** (m - 1);
  const second = B * s ** (a - 1);
  const theta = 1 - tau + first * s;
  const distance = theta * theta + second * s;
  if (distance === 0) {
    // The critical point itself: the term adds nothing to pressure or energy, and cv diverges.
    sum.a02 = -Infinity;
    return;
  }
  const theta10 = 2 * m * first * x;
  const theta20 = 2 * m * (2 * m - 1) * first;
  const d10 = (2 * (theta * theta10 + a * second * x)) / distance;
  const d20 = (2 * (theta10 * theta10 + theta * theta20 + a * (2 * a - 1) * second)) / distance;
  const d01 = (-2 * theta) / distance;
  add(
    sum,
    n * delta * Math.exp(b * Math.log(distance) + bell),
    1 + delta * (b * d10 - 2 * C * x),
    tau * (b * d01 - 2 * D * (tau - 1)),
    delta * delta * (b * (d20 - d10 * d10) - 2 * C) - 1,
    delta * tau * b * ((-2 * theta10) / distance - d10 * d01),
    tau * tau * (b * (2 / distance - d01 * d01) - 2 * D),
  );
}

const deltaPowers = new Float64Array(16).fill(1);

export function helmholtz(equation: Equation, delta: number, tau: number): Helmholtz {
  const logTau = Math.log(tau);
  const sum = {
    a00: Math.log(delta) + equation.logTau * logTau,
    a10: 1,
    a01: equation.logTau,
    a20: -1,
    a11: 0,
    a02: -equation.logTau,
  };
  for (const { 0: n, 1: t } of equation.idealPower) add(sum, n * Math.exp(t * logTau), 0, t, 0, 0, -t);
  for (const { 0: n, 1: t } of equation.einstein) {
    const x = t * tau;
    const excited = Math.exp(-x);
    sum.a00 += n * Math.log(1 - excited);
    sum.a01 += (n * x * excited) / (1 - excited);
    sum.a02 -= n * excited * (x / (1 - excited)) ** 2;
  }
  for (let d = 1; d < deltaPowers.length; d++) deltaPowers[d] = deltaPowers[d - 1] * delta;
  for (const { 0: n, 1: d, 2: t, 3: l } of equation.power) {
    const decay = l > 0 ? deltaPowers[l | 0] : 0;
    const f = n * deltaPowers[d | 0] * Math.exp(t * logTau - decay);
    add(sum, f, d - l * decay, t, -d - l * (l - 1) * decay, 0, -t);
  }
  for (const { 0: n, 1: d, 2: t, 3: eta, 4: epsilon, 5: beta, 6: gamma } of equation.gaussian) {
    const bell = -eta * (delta - epsilon) ** 2 - beta * (tau - gamma) ** 2;
    if (bell < NEGLIGIBLE) continue;
    add(
      sum,
      n * deltaPowers[d | 0] * Math.exp(t * logTau + bell),
      d - 2 * eta * delta * (delta - epsilon),
      t - 2 * beta * tau * (tau - gamma),
      -d - 2 * eta * delta * delta,
      0,
      -t - 2 * beta * tau * tau,
    );
  }
  for (const term of equation.nonAnalytic) addNonAnalytic(sum, term, delta, tau);
  return sum;
}
