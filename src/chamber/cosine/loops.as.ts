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
function butterfly(a: usize, b: usize, c: usize, d: usize, turns: usize): void {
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

function run(code: usize, end: usize, factors: usize): void {
  while (code < end) {
    const count = load<usize>(code);
    const first = load<usize>(code, 4) << 7;
    if (count == 0) {
      butterfly(
        first,
        load<usize>(code, 8) << 7,
        load<usize>(code, 12) << 7,
        load<usize>(code, 16) << 7,
        factors,
      );
      code += 20;
      factors += 48;
    } else {
      sum(first, code + 8, factors, count);
      code += 8 + 4 * count;
      factors += 16 * count;
    }
  }
}

/** Copies one entry of sixteen lines, which lie `fromGap` and `toGap` apart. */
function copyEntry(from: usize, fromGap: usize, to: usize, toGap: usize): void {
  for (let quarter = 0; quarter < 4; quarter++, from += 4 * fromGap, to += 4 * toGap) {
    store<f64>(to, load<f64>(from));
    store<f64>(to + toGap, load<f64>(from + fromGap));
    store<f64>(to + 2 * toGap, load<f64>(from + 2 * fromGap));
    store<f64>(to + 3 * toGap, load<f64>(from + 3 * fromGap));
  }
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

/** Transforms `lines` lines in place, and those that make their number up to a multiple of sixteen. */
export function transform(
  data: usize,
  length: usize,
  entryGap: usize,
  lines: usize,
  lineGap: usize,
  results: usize,
  code: usize,
  end: usize,
  factors: usize,
): void {
  for (let line: usize = 0; line < lines; line += 16, data += 16 * lineGap) {
    for (let i: usize = 0; i < length; i++) {
      if (lineGap == 8) copySlot(data + i * entryGap, i << 7);
      else copyEntry(data + i * entryGap, lineGap, i << 7, 8);
    }
    run(code, end, factors);
    for (let i: usize = 0; i < length; i++) {
      const slot = load<usize>(results + 4 * i) << 7;
      if (lineGap == 8) copySlot(slot, data + i * entryGap);
      else copyEntry(slot, 8, data + i * entryGap, lineGap);
    }
  }
}
