// Runs a plan (see plan.ts) in AssemblyScript. `npm run build:kernels` compiles this into compiled.ts.
// Sixteen lines are transformed together. A slot holds one entry of each, as eight real parts and eight imaginary ones.
// Addresses are in bytes.

function realOf(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin));
}

function imaginaryOf(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.add(f64x2.mul(re, sin), f64x2.mul(im, cos));
}

/** A Fourier transform of four slots in place, whose last three results are then turned by the factors at `turns`. */
function butterfly4(a: usize, b: usize, c: usize, d: usize, turns: usize): void {
  const cos1 = v128.load64_splat(turns);
  const sin1 = v128.load64_splat(turns, 8);
  const cos2 = v128.load64_splat(turns, 16);
  const sin2 = v128.load64_splat(turns, 24);
  const cos3 = v128.load64_splat(turns, 32);
  const sin3 = v128.load64_splat(turns, 40);
  for (let i: usize = 0; i < 64; i += 16) {
    const evenRe = f64x2.add(v128.load(a + i), v128.load(c + i));
    const evenGapRe = f64x2.sub(v128.load(a + i), v128.load(c + i));
    const oddRe = f64x2.add(v128.load(b + i), v128.load(d + i));
    const oddGapRe = f64x2.sub(v128.load(b + i), v128.load(d + i));
    v128.store(a + i, f64x2.add(evenRe, oddRe));
    const re2 = f64x2.sub(evenRe, oddRe);
    const evenIm = f64x2.add(v128.load(a + i, 64), v128.load(c + i, 64));
    const evenGapIm = f64x2.sub(v128.load(a + i, 64), v128.load(c + i, 64));
    const oddIm = f64x2.add(v128.load(b + i, 64), v128.load(d + i, 64));
    const oddGapIm = f64x2.sub(v128.load(b + i, 64), v128.load(d + i, 64));
    v128.store(a + i, f64x2.add(evenIm, oddIm), 64);
    const im2 = f64x2.sub(evenIm, oddIm);
    v128.store(c + i, realOf(re2, im2, cos2, sin2));
    v128.store(c + i, imaginaryOf(re2, im2, cos2, sin2), 64);
    const re1 = f64x2.add(evenGapRe, oddGapIm);
    const im1 = f64x2.sub(evenGapIm, oddGapRe);
    v128.store(b + i, realOf(re1, im1, cos1, sin1));
    v128.store(b + i, imaginaryOf(re1, im1, cos1, sin1), 64);
    const re3 = f64x2.sub(evenGapRe, oddGapIm);
    const im3 = f64x2.add(evenGapIm, oddGapRe);
    v128.store(d + i, realOf(re3, im3, cos3, sin3));
    v128.store(d + i, imaginaryOf(re3, im3, cos3, sin3), 64);
  }
}

/** Stores (re + i im) × the factor at `turn`. */
function storeTurned(to: usize, re: v128, im: v128, turn: usize): void {
  const cos = v128.load64_splat(turn);
  const sin = v128.load64_splat(turn, 8);
  v128.store(to, realOf(re, im, cos, sin));
  v128.store(to, imaginaryOf(re, im, cos, sin), 64);
}

function butterfly2(a: usize, b: usize, turn: usize): void {
  for (let i: usize = 0; i < 64; i += 16) {
    const re = f64x2.sub(v128.load(a + i), v128.load(b + i));
    const im = f64x2.sub(v128.load(a + i, 64), v128.load(b + i, 64));
    v128.store(a + i, f64x2.add(v128.load(a + i), v128.load(b + i)));
    v128.store(a + i, f64x2.add(v128.load(a + i, 64), v128.load(b + i, 64)), 64);
    inline.always(storeTurned(b + i, re, im, turn));
  }
}

function butterfly3(a: usize, b: usize, c: usize, turns: usize): void {
  const half = f64x2.splat(0.5);
  const sin = f64x2.splat(sqrt(0.75));
  for (let i: usize = 0; i < 64; i += 16) {
    const sumRe = f64x2.add(v128.load(b + i), v128.load(c + i));
    const sumIm = f64x2.add(v128.load(b + i, 64), v128.load(c + i, 64));
    const gapRe = f64x2.mul(sin, f64x2.sub(v128.load(b + i), v128.load(c + i)));
    const gapIm = f64x2.mul(sin, f64x2.sub(v128.load(b + i, 64), v128.load(c + i, 64)));
    const re = f64x2.sub(v128.load(a + i), f64x2.mul(half, sumRe));
    const im = f64x2.sub(v128.load(a + i, 64), f64x2.mul(half, sumIm));
    v128.store(a + i, f64x2.add(v128.load(a + i), sumRe));
    v128.store(a + i, f64x2.add(v128.load(a + i, 64), sumIm), 64);
    inline.always(storeTurned(b + i, f64x2.add(re, gapIm), f64x2.sub(im, gapRe), turns));
    inline.always(storeTurned(c + i, f64x2.sub(re, gapIm), f64x2.add(im, gapRe), turns + 16));
  }
}

/** x a + y b */
function mix(x: f64, a: v128, y: f64, b: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.splat(x), a), f64x2.mul(f64x2.splat(y), b));
}

/** Of a fifth of a turn, and of two fifths. */
const COS1 = 0.30901699437494745;
const SIN1 = 0.9510565162951535;
const COS2 = -0.8090169943749475;
const SIN2 = 0.5877852522924731;

function butterfly5(a: usize, b: usize, c: usize, d: usize, e: usize, turns: usize): void {
  for (let i: usize = 0; i < 64; i += 16) {
    const outerRe = f64x2.add(v128.load(b + i), v128.load(e + i));
    const innerRe = f64x2.add(v128.load(c + i), v128.load(d + i));
    const re1 = f64x2.add(v128.load(a + i), inline.always(mix(COS1, outerRe, COS2, innerRe)));
    const re2 = f64x2.add(v128.load(a + i), inline.always(mix(COS2, outerRe, COS1, innerRe)));
    v128.store(a + i, f64x2.add(v128.load(a + i), f64x2.add(outerRe, innerRe)));
    const outerIm = f64x2.add(v128.load(b + i, 64), v128.load(e + i, 64));
    const innerIm = f64x2.add(v128.load(c + i, 64), v128.load(d + i, 64));
    const im1 = f64x2.add(v128.load(a + i, 64), inline.always(mix(COS1, outerIm, COS2, innerIm)));
    const im2 = f64x2.add(v128.load(a + i, 64), inline.always(mix(COS2, outerIm, COS1, innerIm)));
    v128.store(a + i, f64x2.add(v128.load(a + i, 64), f64x2.add(outerIm, innerIm)), 64);
    const outerGapRe = f64x2.sub(v128.load(b + i), v128.load(e + i));
    const innerGapRe = f64x2.sub(v128.load(c + i), v128.load(d + i));
    const outerGapIm = f64x2.sub(v128.load(b + i, 64), v128.load(e + i, 64));
    const innerGapIm = f64x2.sub(v128.load(c + i, 64), v128.load(d + i, 64));
    const gapRe1 = inline.always(mix(SIN1, outerGapRe, SIN2, innerGapRe));
    const gapIm1 = inline.always(mix(SIN1, outerGapIm, SIN2, innerGapIm));
    inline.always(storeTurned(b + i, f64x2.add(re1, gapIm1), f64x2.sub(im1, gapRe1), turns));
    inline.always(storeTurned(e + i, f64x2.sub(re1, gapIm1), f64x2.add(im1, gapRe1), turns + 48));
    const gapRe2 = inline.always(mix(SIN2, outerGapRe, -SIN1, innerGapRe));
    const gapIm2 = inline.always(mix(SIN2, outerGapIm, -SIN1, innerGapIm));
    inline.always(storeTurned(c + i, f64x2.add(re2, gapIm2), f64x2.sub(im2, gapRe2), turns + 16));
    inline.always(storeTurned(d + i, f64x2.sub(re2, gapIm2), f64x2.add(im2, gapRe2), turns + 32));
  }
}

/** With the factor f and its conjugate g: a = f a + g b, and b = i (f a − g b). */
function join(a: usize, b: usize, factor: usize): void {
  const cos = v128.load64_splat(factor);
  const sin = v128.load64_splat(factor, 8);
  for (let i: usize = 0; i < 64; i += 16) {
    const sumRe = f64x2.add(v128.load(a + i), v128.load(b + i));
    const gapRe = f64x2.sub(v128.load(a + i), v128.load(b + i));
    const sumIm = f64x2.add(v128.load(a + i, 64), v128.load(b + i, 64));
    const gapIm = f64x2.sub(v128.load(b + i, 64), v128.load(a + i, 64));
    v128.store(a + i, imaginaryOf(gapIm, sumRe, cos, sin));
    v128.store(a + i, imaginaryOf(gapRe, sumIm, cos, sin), 64);
    v128.store(b + i, realOf(gapIm, sumRe, cos, sin));
    v128.store(b + i, realOf(gapRe, sumIm, cos, sin), 64);
  }
}

/** With the factor f and its conjugate g: a = f (a + i b), and b = g (a − i b). */
function split(a: usize, b: usize, factor: usize): void {
  const cos = v128.load64_splat(factor);
  const sin = v128.load64_splat(factor, 8);
  for (let i: usize = 0; i < 64; i += 16) {
    const plusRe = f64x2.sub(v128.load(a + i), v128.load(b + i, 64));
    const minusRe = f64x2.add(v128.load(a + i), v128.load(b + i, 64));
    const plusIm = f64x2.add(v128.load(a + i, 64), v128.load(b + i));
    const minusIm = f64x2.sub(v128.load(a + i, 64), v128.load(b + i));
    v128.store(a + i, realOf(plusRe, plusIm, cos, sin));
    v128.store(a + i, imaginaryOf(plusRe, plusIm, cos, sin), 64);
    v128.store(b + i, imaginaryOf(minusIm, minusRe, cos, sin));
    v128.store(b + i, realOf(minusIm, minusRe, cos, sin), 64);
  }
}

/** to = Σ factor × slot, over `count` terms. */
function sum(to: usize, slots: usize, factors: usize, count: usize): void {
  let re0 = f64x2.splat(0);
  let re1 = re0;
  let re2 = re0;
  let re3 = re0;
  let im0 = re0;
  let im1 = re0;
  let im2 = re0;
  let im3 = re0;
  for (const end = slots + 4 * count; slots < end; slots += 4, factors += 16) {
    const at = load<usize>(slots) << 7;
    const cos = v128.load64_splat(factors);
    const sin = v128.load64_splat(factors, 8);
    re0 = f64x2.add(re0, realOf(v128.load(at), v128.load(at, 64), cos, sin));
    im0 = f64x2.add(im0, imaginaryOf(v128.load(at), v128.load(at, 64), cos, sin));
    re1 = f64x2.add(re1, realOf(v128.load(at, 16), v128.load(at, 80), cos, sin));
    im1 = f64x2.add(im1, imaginaryOf(v128.load(at, 16), v128.load(at, 80), cos, sin));
    re2 = f64x2.add(re2, realOf(v128.load(at, 32), v128.load(at, 96), cos, sin));
    im2 = f64x2.add(im2, imaginaryOf(v128.load(at, 32), v128.load(at, 96), cos, sin));
    re3 = f64x2.add(re3, realOf(v128.load(at, 48), v128.load(at, 112), cos, sin));
    im3 = f64x2.add(im3, imaginaryOf(v128.load(at, 48), v128.load(at, 112), cos, sin));
  }
  v128.store(to, re0);
  v128.store(to, re1, 16);
  v128.store(to, re2, 32);
  v128.store(to, re3, 48);
  v128.store(to, im0, 64);
  v128.store(to, im1, 80);
  v128.store(to, im2, 96);
  v128.store(to, im3, 112);
}

/** The address of an operation's slot number k. */
function slotOf(code: usize, k: usize): usize {
  return load<usize>(code + 4 * k, 4) << 7;
}

function run(code: usize, end: usize, factors: usize): void {
  while (code < end) {
    const operation = load<i32>(code);
    const a = slotOf(code, 0);
    if (operation > 0) {
      sum(a, code + 8, factors, operation);
      code += 8 + 4 * operation;
      factors += 16 * operation;
      continue;
    }
    const b = slotOf(code, 1);
    if (operation == -4) butterfly4(a, b, slotOf(code, 2), slotOf(code, 3), factors);
    else if (operation == 0) join(a, b, factors);
    else if (operation == -1) split(a, b, factors);
    else if (operation == -2) butterfly2(a, b, factors);
    else if (operation == -3) butterfly3(a, b, slotOf(code, 2), factors);
    else butterfly5(a, b, slotOf(code, 2), slotOf(code, 3), slotOf(code, 4), factors);
    const slots = max(2, -operation);
    code += 4 + 4 * slots;
    factors += 16 * (slots - 1);
  }
}

/** Turns two rows of two numbers into two columns. */
function transpose(from0: usize, from1: usize, to0: usize, to1: usize): void {
  const first = v128.load(from0);
  const second = v128.load(from1);
  v128.store(to0, v128.shuffle<f64>(first, second, 0, 2));
  v128.store(to1, v128.shuffle<f64>(first, second, 1, 3));
}

function copySlot(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
  v128.store(to, v128.load(from, 64), 64);
  v128.store(to, v128.load(from, 80), 80);
  v128.store(to, v128.load(from, 96), 96);
  v128.store(to, v128.load(from, 112), 112);
}

/**
 * Transforms the columns of `data` into `padded`, whose rows are `pitch` apart. Up to fifteen columns after the last
 * are transformed too.
 */
export function transformColumns(
  data: usize,
  padded: usize,
  pitch: usize,
  cells: usize,
  rows: usize,
  results: usize,
  code: usize,
  end: usize,
  factors: usize,
): void {
  for (let i: usize = 0; i < cells; i += 16) {
    for (let j: usize = 0; j < rows; j++) inline.always(copySlot(data + 8 * (j * cells + i), j << 7));
    run(code, end, factors);
    for (let j: usize = 0; j < rows; j++)
      inline.always(copySlot(load<usize>(results + 4 * j) << 7, padded + j * pitch + 8 * i));
  }
}

/** Transforms the rows of `padded` back into `data`. Up to fifteen rows after the last are transformed too. */
export function transformRows(
  data: usize,
  padded: usize,
  pitch: usize,
  cells: usize,
  rows: usize,
  results: usize,
  code: usize,
  end: usize,
  factors: usize,
): void {
  const width: usize = 8 * cells;
  for (let j: usize = 0; j < rows; j += 16, padded += 16 * pitch, data += 16 * width) {
    for (let i: usize = 0; i < cells; i += 2) {
      for (let from = padded + 8 * i, to = i << 7, last = to + 128; to < last; from += 2 * pitch, to += 16)
        inline.always(transpose(from, from + pitch, to, to + 128));
    }
    run(code, end, factors);
    // The last pair of an odd row overlaps the one before it.
    for (let next: usize = 0; next < cells; next += 2) {
      const i = min(next, cells - 2);
      const first = load<usize>(results + 4 * i) << 7;
      const second = load<usize>(results + 4 * i, 4) << 7;
      for (let k: usize = 0, to = data + 8 * i; k < 128; k += 16, to += 2 * width)
        inline.always(transpose(first + k, second + k, to, to + width));
    }
  }
}
