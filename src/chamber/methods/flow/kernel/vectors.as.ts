// Arithmetic on two numbers at a time, for the AssemblyScript loops of this folder.

export function at(address: usize): v128 {
  return v128.load(address);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function total(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

export function largest(a: v128): f64 {
  return max(f64x2.extract_lane(a, 0), f64x2.extract_lane(a, 1));
}

/** y += a x, for exactly `count` numbers. */
export function addMultiple(count: usize, a: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(a);
  const end: usize = 8 * (count & ~1);
  for (let i: usize = 0; i < end; i += 16) v128.store(y + i, add(at(y + i), mul(factor, at(x + i))));
  if (count & 1) store<f64>(y + end, load<f64>(y + end) + a * load<f64>(x + end));
}
