export interface Complex {
  re: number;
  im: number;
}

/**
 * The eigenvalues of a real 3×3 matrix, given row by row: a real one first, then a conjugate pair (positive imaginary
 * part first) or two more real ones. Small roots keep their digits beside large ones, as slow decay rates must.
 */
export function eigenvalues([a, b, c, d, e, f, g, h, i]: number[]): [Complex, Complex, Complex] {
  const trace = a + e + i;
  const minors = a * e - b * d + (a * i - c * g) + (e * i - f * h);
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  const root = realRoot(trace, minors, determinant);
  const rootIsLargest = Math.abs(root) ** 3 > Math.abs(determinant);
  const product = rootIsLargest ? determinant / root : minors - root * (trace - root);
  const mean = (rootIsLargest ? (minors - product) / root : trace - root) / 2;
  const spread = mean * mean - product;
  const first = { re: root, im: 0 };
  if (spread < 0) return [first, { re: mean, im: Math.sqrt(-spread) }, { re: mean, im: -Math.sqrt(-spread) }];
  const larger = mean + (mean < 0 ? -1 : 1) * Math.sqrt(spread);
  return [first, { re: larger && product / larger, im: 0 }, { re: larger, im: 0 }];
}

/** A root of x³ − trace x² + minors x − determinant, by Newton's method from zero, kept within a bracket. */
function realRoot(trace: number, minors: number, determinant: number): number {
  let high = 2 * Math.max(Math.abs(trace), Math.sqrt(Math.abs(minors)), Math.cbrt(Math.abs(determinant)));
  let low = -high;
  let x = 0;
  for (let i = 0; i < 200; i++) {
    const value = ((x - trace) * x + minors) * x - determinant;
    if (value === 0) break;
    if (value < 0) low = x;
    else high = x;
    const newton = x - value / ((3 * x - 2 * trace) * x + minors);
    if (Math.abs(newton - x) <= 1e-15 * Math.abs(x)) break;
    x = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return x;
}
