/** exp(x²) erfc(x) for x ≥ 0: a power series near zero, a continued fraction beyond. Good to 1e-12. */
export function scaledErfc(x: number): number {
  if (x < 2) {
    let sum = 0;
    for (let n = 0, term = x; term > 1e-17 * sum; n++) {
      sum += term;
      term *= (2 * x * x) / (2 * n + 3);
    }
    return Math.exp(x * x) - (2 / Math.sqrt(Math.PI)) * sum;
  }
  let fraction = x;
  for (let n = Math.ceil(8 + 250 / (x * x)); n > 0; n--) fraction = x + n / 2 / fraction;
  return 1 / (Math.sqrt(Math.PI) * fraction);
}

/** The share of a wall's temperature step that the bulk has taken up after `s` piston times (Onuki and Ferrell). */
export function onukiFerrell(s: number): number {
  return 1 - scaledErfc(Math.sqrt(s));
}
