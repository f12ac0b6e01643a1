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

/** The heat flux into the fluid through a wall. One that holds the flux has no conductance. */
function inflow(signal: f64, conductance: f64, nearest: f64): f64 {
  return conductance > 0 ? conductance * (signal - nearest) : signal;
}

/** Empties the envelope at `least`. */
export function empty(least: usize, cells: usize): void {
  const apart: usize = 20 * cells;
  for (let next: usize = 0; next < apart; next += 16) {
    const to = least + min(next, apart - 16);
    v128.store(to, f32x4.splat(Infinity));
    v128.store(to + apart, f32x4.splat(-Infinity));
  }
}

/**
 * Reads the fields out as `readGrid` does, each times its scale, into an envelope in single precision: the least values of
 * five fields, then the greatest. Unless `kept` is 0, the five fields go there too. `read` is room for θ, and `front` and
 * `rear` are the walls' signals. The arrays have no gaps, so a loop's last turn overlaps the one before.
 */
export function widen(
  r: usize,
  stride: usize,
  read: usize,
  least: usize,
  kept: usize,
  cells: usize,
  coefficients: usize,
  front: f64,
  rear: f64,
): void {
  const lag = load<f64>(coefficients);
  const G = load<f64>(coefficients, 8);
  const B = load<f64>(coefficients, 16);
  const stiffness = load<f64>(coefficients, 24);
  const conduction = load<f64>(coefficients, 32);
  const frontConductance = load<f64>(coefficients, 40);
  const rearConductance = load<f64>(coefficients, 48);
  const temperature = load<f64>(coefficients, 56);
  const density = load<f64>(coefficients, 64);
  const pressure = load<f64>(coefficients, 72);
  const velocity = load<f64>(coefficients, 80);
  const heatFlux = load<f64>(coefficients, 88);
  const pitch: usize = 4 * cells;
  const apart: usize = 5 * pitch;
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
  const first = load<f64>(read);
  const last = load<f64>(read + end - 8);
  const atFront = inflow(front, frontConductance, first) + conduction * (load<f64>(read, 8) - first);
  const atRear = conduction * (last - load<f64>(read + end - 16)) - inflow(rear, rearConductance, last);
  for (let next: usize = 0; next < end; next += 32) {
    const at = min(next, end - 32);
    let flux = gap(conduction / 2, v128.load(read + at, 8), v128.load(read + at - 8));
    let nextFlux = gap(conduction / 2, v128.load(read + at, 24), v128.load(read + at, 8));
    if (at === 0) flux = f64x2.replace_lane(flux, 0, atFront / 2);
    if (at === end - 32) nextFlux = f64x2.replace_lane(nextFlux, 1, atRear / 2);
    inline.always(take(least, apart, kept, (at >> 1) + 4 * pitch, heatFlux, flux, nextFlux));
  }
}
