// The inner loops in AssemblyScript, two cells to a vector and two vectors to a turn. `npm run build:kernels` compiles them into compiled.ts.
// Arguments named after fields are byte addresses. Every array has spare entries at both ends, which the loops
// fill with the values beyond the walls, and into which they may write up to three entries too many.

export { empty, widen } from './envelope.as';

/** a x + b y + c z */
function mix(a: v128, x: v128, b: v128, y: v128, c: v128, z: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y)), f64x2.mul(c, z));
}

/** y += a Δ²y + (a²/2) Δ⁴y on `count` entries, in place: each pair is loaded before its neighbour is overwritten. */
function diffuse(y: usize, count: usize, a: f64): void {
  const far = f64x2.splat((a * a) / 2);
  const near = f64x2.splat(a - 2 * a * a);
  const own = f64x2.splat(1 - 2 * (a - 2 * a * a) - a * a);
  let farLeft = v128.load(y - 16);
  let left = v128.load(y - 8);
  let centre = v128.load(y);
  const end = y + 8 * count;
  do {
    const right = v128.load(y, 8);
    const farRight = v128.load(y, 16);
    const nextRight = v128.load(y, 24);
    const nextFarRight = v128.load(y, 32);
    v128.store(y, mix(own, centre, near, f64x2.add(left, right), far, f64x2.add(farLeft, farRight)));
    v128.store(
      y,
      mix(own, farRight, near, f64x2.add(right, nextRight), far, f64x2.add(centre, nextFarRight)),
      16,
    );
    farLeft = farRight;
    left = nextRight;
    centre = nextFarRight;
    y += 32;
  } while (y < end);
}

/** a (w + x) + b (y + z) */
function fringe(a: v128, w: v128, x: v128, b: v128, y: v128, z: v128): v128 {
  return f64x2.add(f64x2.mul(a, f64x2.add(w, x)), f64x2.mul(b, f64x2.add(y, z)));
}

/** `diffuse` twice over, as one nine-point stencil. */
function diffuseTwice(y: usize, count: usize, a: f64): void {
  const far = (a * a) / 2;
  const near = a - 4 * far;
  const w1 = 2 * near * (1 - 2 * near - far);
  const w2 = near * near + 2 * far * (1 - 2 * near - 2 * far);
  const w3 = 2 * near * far;
  const w4 = far * far;
  const c0 = f64x2.splat(1 - 2 * (w1 + w2 + w3 + w4));
  const c1 = f64x2.splat(w1);
  const c2 = f64x2.splat(w2);
  const c3 = f64x2.splat(w3);
  const c4 = f64x2.splat(w4);
  // Named for their offset from y: m4 starts four entries before it, p1 one after.
  let m4 = v128.load(y - 32);
  let m3 = v128.load(y - 24);
  let m2 = v128.load(y - 16);
  let m1 = v128.load(y - 8);
  const end = y + 8 * count;
  do {
    const p0 = v128.load(y);
    const p1 = v128.load(y, 8);
    const p2 = v128.load(y, 16);
    const p3 = v128.load(y, 24);
    const p4 = v128.load(y, 32);
    v128.store(
      y,
      f64x2.add(mix(c0, p0, c1, f64x2.add(m1, p1), c2, f64x2.add(m2, p2)), fringe(c3, m3, p3, c4, m4, p4)),
    );
    v128.store(
      y,
      f64x2.add(
        mix(c0, p2, c1, f64x2.add(p1, p3), c2, f64x2.add(p0, p4)),
        fringe(c3, m1, v128.load(y, 40), c4, m2, v128.load(y, 48)),
      ),
      16,
    );
    m4 = p0;
    m3 = p1;
    m2 = p2;
    m1 = p3;
    y += 32;
  } while (y < end);
}

/** θ continues behind a wall as its mirror image times `front` or `rear`; `depth` is in bytes. */
function mirrorCells(theta: usize, cells: usize, depth: usize, front: f64, rear: f64): void {
  const end = theta + 8 * cells;
  for (let i: usize = 0; i < depth; i += 8) {
    store<f64>(theta - 8 - i, front * load<f64>(theta + i));
    store<f64>(end + i, rear * load<f64>(end - 8 - i));
  }
}

function closeWalls(u: usize, cells: usize): void {
  store<f64>(u, 0);
  store<f64>(u + 8 * cells, 0);
}

/** Conduction and viscosity by the midpoint rule, once or twice. u continues behind a wall as its negated image. */
export function dissipate(
  u: usize,
  theta: usize,
  cells: usize,
  twice: bool,
  conduction: f64,
  friction: f64,
  front: f64,
  rear: f64,
): void {
  mirrorCells(theta, cells, 32, front, rear);
  if (twice) diffuseTwice(theta, cells, conduction);
  else diffuse(theta, cells, conduction);
  if (friction === 0) return;
  const end = u + 8 * cells;
  for (let i: usize = 8; i <= 32; i += 8) {
    store<f64>(u - i, -load<f64>(u + i));
    store<f64>(end + i, -load<f64>(end - i));
  }
  if (twice) diffuseTwice(u, cells, friction);
  else diffuse(u, cells, friction);
  closeWalls(u, cells);
}

/** e = courant Δu;  r −= e;  θ −= G e */
export function drift(r: usize, u: usize, theta: usize, cells: usize, courant: f64, G: f64): void {
  const compress = f64x2.splat(courant);
  const warm = f64x2.splat(courant * G);
  const end = r + 8 * cells;
  do {
    const stretch = f64x2.sub(v128.load(u, 8), v128.load(u));
    v128.store(r, f64x2.sub(v128.load(r), f64x2.mul(compress, stretch)));
    v128.store(theta, f64x2.sub(v128.load(theta), f64x2.mul(warm, stretch)));
    r += 16;
    u += 16;
    theta += 16;
  } while (r < end);
}

/** The last of one pair and the first of the next. */
function between(before: v128, after: v128): v128 {
  return f64x2.shuffle(before, after, 1, 2);
}

/** Gives the pair's pressure, which the next pair needs. */
function driftAndKickPair(
  r: usize,
  face: usize,
  theta: usize,
  before: v128,
  compress: v128,
  warm: v128,
  factor: v128,
  expansion: v128,
): v128 {
  const flow = v128.load(face);
  const stretch = f64x2.sub(v128.load(face, 8), flow);
  const density = f64x2.sub(v128.load(r), f64x2.mul(compress, stretch));
  const temperature = f64x2.sub(v128.load(theta), f64x2.mul(warm, stretch));
  const pressure = f64x2.add(density, f64x2.mul(expansion, temperature));
  v128.store(r, density);
  v128.store(theta, temperature);
  v128.store(face, f64x2.sub(flow, f64x2.mul(factor, f64x2.sub(pressure, between(before, pressure)))));
  return pressure;
}

/** `drift`, and then u −= push Δ(r + B θ), in one pass. */
export function driftAndKick(
  r: usize,
  u: usize,
  theta: usize,
  cells: usize,
  courant: f64,
  G: f64,
  push: f64,
  B: f64,
): void {
  const compress = f64x2.splat(courant);
  const warm = f64x2.splat(courant * G);
  const factor = f64x2.splat(push);
  const expansion = f64x2.splat(B);
  const end = r + 8 * cells;
  let face = u;
  let before = f64x2.splat(0);
  do {
    before = inline.always(driftAndKickPair(r, face, theta, before, compress, warm, factor, expansion));
    before = inline.always(
      driftAndKickPair(r + 16, face + 16, theta + 16, before, compress, warm, factor, expansion),
    );
    r += 32;
    face += 32;
    theta += 32;
  } while (r < end);
  closeWalls(u, cells);
}

/** Gives the pair's pressure and viscous stress, which the next pair needs. */
function stagePair(
  base: usize,
  from: usize,
  to: usize,
  stride: usize,
  before: v128,
  heating: v128,
  compress: v128,
  warm: v128,
  factor: v128,
  viscous: v128,
  expansion: v128,
): v128 {
  const stretch = f64x2.sub(v128.load(from + stride, 8), v128.load(from + stride));
  const pressure = f64x2.add(v128.load(from), f64x2.mul(expansion, v128.load(from + 2 * stride)));
  const stress = f64x2.sub(pressure, f64x2.mul(viscous, stretch));
  v128.store(to, f64x2.sub(v128.load(base), f64x2.mul(compress, stretch)));
  v128.store(
    to + stride,
    f64x2.sub(v128.load(base + stride), f64x2.mul(factor, f64x2.sub(stress, between(before, stress)))),
  );
  v128.store(
    to + 2 * stride,
    f64x2.add(v128.load(base + 2 * stride), f64x2.sub(heating, f64x2.mul(warm, stretch))),
  );
  return stress;
}

/**
 * to = base + dt A from, for the whole right-hand side A. Each of the three is the address of an r, with u and θ
 * one and two strides on; `to` may be either of the others. `conduction` is κ N² dt and `friction` is γ μ N.
 */
export function stage(
  base: usize,
  from: usize,
  to: usize,
  stride: usize,
  cells: usize,
  courant: f64,
  push: f64,
  conduction: f64,
  friction: f64,
  B: f64,
  G: f64,
  front: f64,
  rear: f64,
): void {
  mirrorCells(from + 2 * stride, cells, 8, front, rear);
  const compress = f64x2.splat(courant);
  const warm = f64x2.splat(courant * G);
  const factor = f64x2.splat(push);
  const spread = f64x2.splat(conduction);
  const viscous = f64x2.splat(friction);
  const expansion = f64x2.splat(B);
  const faces = to + stride;
  const end = from + 8 * cells;
  let riseBefore = f64x2.splat(load<f64>(from + 2 * stride) - load<f64>(from + 2 * stride - 8));
  let stress = f64x2.splat(0);
  do {
    const theta = from + 2 * stride;
    const rise = f64x2.sub(v128.load(theta, 8), v128.load(theta));
    const nextRise = f64x2.sub(v128.load(theta, 24), v128.load(theta, 16));
    const heating = f64x2.mul(spread, f64x2.sub(rise, between(riseBefore, rise)));
    const nextHeating = f64x2.mul(spread, f64x2.sub(nextRise, between(rise, nextRise)));
    stress = inline.always(
      stagePair(base, from, to, stride, stress, heating, compress, warm, factor, viscous, expansion),
    );
    stress = inline.always(
      stagePair(
        base + 16,
        from + 16,
        to + 16,
        stride,
        stress,
        nextHeating,
        compress,
        warm,
        factor,
        viscous,
        expansion,
      ),
    );
    riseBefore = nextRise;
    base += 32;
    from += 32;
    to += 32;
  } while (from < end);
  closeWalls(faces, cells);
}
