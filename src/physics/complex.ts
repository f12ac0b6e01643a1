/** Complex arithmetic in the forms that keep their digits near zero, where the slowest terms of a long run lie. */
export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ONE = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const mul = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const abs = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);
export const arg = ({ re, im }: Complex): number => Math.atan2(im, re);
export const log = (z: Complex): Complex => complex(Math.log(abs(z)), arg(z));

/** factor · z + offset */
export const scale = (z: Complex, factor: number, offset = 0): Complex =>
  complex(factor * z.re + offset, factor * z.im);

export function div(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
}

/** The root with a real part of zero or more. */
export function sqrt(z: Complex): Complex {
  const large = Math.sqrt((abs(z) + Math.abs(z.re)) / 2);
  const small = large && Math.abs(z.im) / (2 * large);
  const sign = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? complex(large, sign * small) : complex(small, sign * large);
}

export function exp({ re, im }: Complex): Complex {
  const size = Math.exp(re);
  return size ? complex(size * Math.cos(im), size * Math.sin(im)) : complex(0);
}

/** exp z − 1 */
export function expm1({ re, im }: Complex): Complex {
  if (re < -40) return complex(-1);
  const growth = Math.expm1(re);
  const sin = Math.sin(im / 2);
  const versine = 2 * sin * sin;
  return complex(growth - versine * (growth + 1), 2 * (growth + 1) * sin * Math.cos(im / 2));
}

/** Whichever of a + b and a − b does not cancel. */
export function largerSum(a: Complex, b: Complex): Complex {
  return a.re * b.re + a.im * b.im < 0 ? sub(a, b) : add(a, b);
}
