// The loop of `Envelope` in AssemblyScript, on the arrays of loops.as.ts.

/** Widens the four least values at `least`, and the greatest ones `apart` bytes further on, to take in two scaled pairs. */
function stretch(least: usize, apart: usize, scale: f64, first: v128, second: v128): void {
  const values = i64x2.shuffle(
    f32x4.demote_f64x2_zero(f64x2.mul(f64x2.splat(scale), first)),
    f32x4.demote_f64x2_zero(f64x2.mul(f64x2.splat(scale), second)),
    0,
    2,
  );
  v128.store(least, f32x4.pmin(v128.load(least), values));
  v128.store(least + apart, f32x4.pmax(v128.load(least + apart), values));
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
 * Reads the fields out as `readGrid` does, each times its scale, into an envelope in single precision: five arrays of least
 * values half a stride apart, then five of greatest. It leaves θ at `read`. The heat flux of the two end cells is the caller's to find.
 */
export function widen(
  r: usize,
  stride: usize,
  read: usize,
  least: usize,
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
  const pitch = stride >> 1;
  const apart = 5 * pitch;
  const end: usize = 8 * cells;
  for (let at: usize = 0; at < end; at += 32) {
    const u = r + stride + at;
    const to = least + (at >> 1);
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
    inline.always(stretch(to, apart, temperature, theta, nextTheta));
    inline.always(stretch(to + pitch, apart, density, rho, nextRho));
    inline.always(stretch(to + 2 * pitch, apart, pressure, p, nextP));
    inline.always(stretch(to + 3 * pitch, apart, velocity, mean, nextMean));
  }
  for (let at: usize = 0; at < end; at += 32) {
    const flux = gap(conduction, v128.load(read + at, 8), v128.load(read + at - 8));
    const nextFlux = gap(conduction, v128.load(read + at, 24), v128.load(read + at, 8));
    inline.always(stretch(least + 4 * pitch + (at >> 1), apart, heatFlux, flux, nextFlux));
  }
}
