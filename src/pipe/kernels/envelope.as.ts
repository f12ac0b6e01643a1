// The loop of `Envelope` in AssemblyScript, on the arrays of loops.as.ts.

/**
 * Widens the four least values at `least + offset`, and the greatest ones `apart` bytes further on, to take in two scaled pairs.
 * Unless `kept` is 0, the pairs themselves go to the same place in that array of double precision.
 */
function take(
  least: usize,
  apart: usize,
  kept: usize,
  offset: usize,
  scale: f64,
  first: v128,
  second: v128,
): void {
  const near = f64x2.mul(f64x2.splat(scale), first);
  const far = f64x2.mul(f64x2.splat(scale), second);
  const values = i64x2.shuffle(f32x4.demote_f64x2_zero(near), f32x4.demote_f64x2_zero(far), 0, 2);
  const to = least + offset;
  v128.store(to, f32x4.pmin(v128.load(to), values));
  v128.store(to + apart, f32x4.pmax(v128.load(to + apart), values));
  if (!kept) return;
  v128.store(kept + 2 * offset, near);
  v128.store(kept + 2 * offset, far, 16);
}

/** y − a x */
function less(y: v128, a: f64, x: v128): v128 {
  return f64x2.sub(y, f64x2.mul(f64x2.splat(a), x));
}

/** a (y − x) */
function gap(a: f64, y: v128, x: v128): v128 {
  return f64x2.mul(f64x2.splat(a), f64x2.sub(y, x));
}

/** a (x + y) */
function total(a: f64, x: v128, y: v128): v128 {
  return f64x2.mul(f64x2.splat(a), f64x2.add(x, y));
}

/**
 * Reads the fields out as `readGrid` does, each times its scale, into an envelope in single precision: the least values of
 * five fields, then the greatest. Unless `kept` is 0, the five fields go there too. It leaves θ at `read`.
 * The heat flux of the two end cells is the caller's to find. The arrays have no gaps, so a loop's last turn overlaps the one before.
 */
export function widen(
  r: usize,
  stride: usize,
  read: usize,
  least: usize,
  kept: usize,
  cells: usize,
  lag: f64,
  G: f64,
  B: f64,
  stiffness: f64,
  conduction: f64,
  temperature: f64,
  density: f64,
  pressure: f64,
  velocity: f64,
  heatFlux: f64,
): void {
  const pitch = 4 * cells;
  const apart = 5 * pitch;
  const end: usize = 8 * cells;
  for (let next: usize = 0; next < end; next += 32) {
    const at = min(next, end - 32);
    const u = r + stride + at;
    const to = at >> 1;
    const expansion = gap(lag, v128.load(u, 8), v128.load(u));
    const nextExpansion = gap(lag, v128.load(u, 24), v128.load(u, 16));
    const rho = f64x2.sub(v128.load(r + at), expansion);
    const nextRho = f64x2.sub(v128.load(r + at, 16), nextExpansion);
    const theta = less(v128.load(u + stride), G, expansion);
    const nextTheta = less(v128.load(u + stride, 16), G, nextExpansion);
    const p = total(stiffness, rho, f64x2.mul(f64x2.splat(B), theta));
    const nextP = total(stiffness, nextRho, f64x2.mul(f64x2.splat(B), nextTheta));
    const mean = total(0.5, v128.load(u), v128.load(u, 8));
    const nextMean = total(0.5, v128.load(u, 16), v128.load(u, 24));
    v128.store(read + at, theta);
    v128.store(read + at, nextTheta, 16);
    inline.always(take(least, apart, kept, to, temperature, theta, nextTheta));
    inline.always(take(least, apart, kept, to + pitch, density, rho, nextRho));
    inline.always(take(least, apart, kept, to + 2 * pitch, pressure, p, nextP));
    inline.always(take(least, apart, kept, to + 3 * pitch, velocity, mean, nextMean));
  }
  for (let next: usize = 0; next < end; next += 32) {
    const at = min(next, end - 32);
    const flux = gap(conduction, v128.load(read + at, 8), v128.load(read + at - 8));
    const nextFlux = gap(conduction, v128.load(read + at, 24), v128.load(read + at, 8));
    inline.always(take(least, apart, kept, (at >> 1) + 4 * pitch, heatFlux, flux, nextFlux));
  }
}
