import { TERMS } from './stepPolynomials';

/**
 * Many steps of each mode, by squaring the step's matrix again and again. A chamber has too many modes to store their
 * powers as `MatrixPowers` does, so each mode goes through all of them in local variables. As there, a matrix X is kept
 * less the identity. `polynomials` is from `stepPolynomials`, `squares` holds each mode's z, and `modes` its r, φ and θ.
 */
export type Doubling = (
  polynomials: Float64Array,
  levels: Float64Array,
  squares: Float64Array,
  modes: Float64Array,
  from: number,
  to: number,
) => void;

/**
 * The entries of `levels` for the stretch of 1, 2, 4, … steps: whether it is taken; the weights of the three sources f, a
 * and b when it is; and the cosine, sine and ramp by which a and b mix over its length.
 */
export const LEVEL = 7;

function valueOf(c: Float64Array, polynomial: number, z: number): number {
  const i = polynomial * TERMS;
  return (
    c[i] + z * (c[i + 1] + z * (c[i + 2] + z * (c[i + 3] + z * (c[i + 4] + z * (c[i + 5] + z * c[i + 6])))))
  );
}

const entries = new Float64Array(18);

function evaluate(polynomials: Float64Array, count: number, z: number): void {
  for (let i = 0; i < count; i++) entries[i] = valueOf(polynomials, i, z);
}

// prettier-ignore
export const doubleFreely: Doubling = (polynomials, levels, squares, modes, from, to) => {
  const last = levels.length - LEVEL;
  for (let mode = from; mode < to; mode++) {
    let y0 = modes[3 * mode], y1 = modes[3 * mode + 1], y2 = modes[3 * mode + 2];
    if (y0 === 0 && y1 === 0 && y2 === 0) continue;
    evaluate(polynomials, 9, squares[mode]);
    let x00 = entries[0], x01 = entries[3], x02 = entries[6];
    let x10 = entries[1], x11 = entries[4], x12 = entries[7];
    let x20 = entries[2], x21 = entries[5], x22 = entries[8];
    for (let at = 0; ; at += LEVEL) {
      if (levels[at] !== 0) {
        const d0 = x00 * y0 + x01 * y1 + x02 * y2;
        const d1 = x10 * y0 + x11 * y1 + x12 * y2;
        const d2 = x20 * y0 + x21 * y1 + x22 * y2;
        y0 += d0; y1 += d1; y2 += d2;
      }
      if (at === last) break;
      // The mode will have died out.
      if (Math.abs(1 + x22) + Math.abs(1 + x11) + Math.abs(1 + x00) < 1e-15) {
        y0 = y1 = y2 = 0;
        break;
      }
      const p01 = x01 * x10, p02 = x02 * x20, p12 = x12 * x21;
      const s01 = 2 + x00 + x11, s02 = 2 + x00 + x22, s12 = 2 + x11 + x22;
      const n01 = x01 * s01 + x02 * x21, n10 = x10 * s01 + x12 * x20;
      const n02 = x02 * s02 + x01 * x12, n20 = x20 * s02 + x21 * x10;
      const n12 = x12 * s12 + x10 * x02, n21 = x21 * s12 + x20 * x01;
      x00 = x00 * (2 + x00) + p01 + p02; x01 = n01; x02 = n02;
      x11 = x11 * (2 + x11) + p01 + p12; x10 = n10; x12 = n12;
      x22 = x22 * (2 + x22) + p02 + p12; x20 = n20; x21 = n21;
    }
    modes[3 * mode] = y0; modes[3 * mode + 1] = y1; modes[3 * mode + 2] = y2;
  }
};

// prettier-ignore
export const doubleDriven: Doubling = (polynomials, levels, squares, modes, from, to) => {
  const last = levels.length - LEVEL;
  for (let mode = from; mode < to; mode++) {
    let y0 = modes[3 * mode], y1 = modes[3 * mode + 1], y2 = modes[3 * mode + 2];
    evaluate(polynomials, 18, squares[mode]);
    let x00 = entries[0], x01 = entries[3], x02 = entries[6], f0 = entries[9], a0 = entries[12], b0 = entries[15];
    let x10 = entries[1], x11 = entries[4], x12 = entries[7], f1 = entries[10], a1 = entries[13], b1 = entries[16];
    let x20 = entries[2], x21 = entries[5], x22 = entries[8], f2 = entries[11], a2 = entries[14], b2 = entries[17];
    for (let at = 0; ; at += LEVEL) {
      if (levels[at] !== 0) {
        const f = levels[at + 1], a = levels[at + 2], b = levels[at + 3];
        const d0 = x00 * y0 + x01 * y1 + x02 * y2 + (f * f0 + a * a0 + b * b0);
        const d1 = x10 * y0 + x11 * y1 + x12 * y2 + (f * f1 + a * a1 + b * b1);
        const d2 = x20 * y0 + x21 * y1 + x22 * y2 + (f * f2 + a * a2 + b * b2);
        y0 += d0; y1 += d1; y2 += d2;
      }
      if (at === last) break;
      const own = 1 + levels[at + 4], sin = levels[at + 5], ramp = levels[at + 6];
      const na0 = x00 * a0 + x01 * a1 + x02 * a2 + (own * a0 + sin * b0 + ramp * f0);
      const na1 = x10 * a0 + x11 * a1 + x12 * a2 + (own * a1 + sin * b1 + ramp * f1);
      const na2 = x20 * a0 + x21 * a1 + x22 * a2 + (own * a2 + sin * b2 + ramp * f2);
      const nb0 = x00 * b0 + x01 * b1 + x02 * b2 + (own * b0 - sin * a0);
      const nb1 = x10 * b0 + x11 * b1 + x12 * b2 + (own * b1 - sin * a1);
      const nb2 = x20 * b0 + x21 * b1 + x22 * b2 + (own * b2 - sin * a2);
      const nf0 = x00 * f0 + x01 * f1 + x02 * f2 + 2 * f0;
      const nf1 = x10 * f0 + x11 * f1 + x12 * f2 + 2 * f1;
      const nf2 = x20 * f0 + x21 * f1 + x22 * f2 + 2 * f2;
      a0 = na0; a1 = na1; a2 = na2; b0 = nb0; b1 = nb1; b2 = nb2; f0 = nf0; f1 = nf1; f2 = nf2;
      const p01 = x01 * x10, p02 = x02 * x20, p12 = x12 * x21;
      const s01 = 2 + x00 + x11, s02 = 2 + x00 + x22, s12 = 2 + x11 + x22;
      const n01 = x01 * s01 + x02 * x21, n10 = x10 * s01 + x12 * x20;
      const n02 = x02 * s02 + x01 * x12, n20 = x20 * s02 + x21 * x10;
      const n12 = x12 * s12 + x10 * x02, n21 = x21 * s12 + x20 * x01;
      x00 = x00 * (2 + x00) + p01 + p02; x01 = n01; x02 = n02;
      x11 = x11 * (2 + x11) + p01 + p12; x10 = n10; x12 = n12;
      x22 = x22 * (2 + x22) + p02 + p12; x20 = n20; x21 = n21;
    }
    modes[3 * mode] = y0; modes[3 * mode + 1] = y1; modes[3 * mode + 2] = y2;
  }
};
