// The inner loops in AssemblyScript, two cells at a time. `npm run build:kernels` compiles them into compiled.ts.
// Arguments named after fields are byte addresses. Every array has spare entries at both ends, which the loops
// fill with the values beyond the walls, and into which they may write up to three entries too many.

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

/** θ continues behind a wall as its mirror image times `front` or `rear`. */
function mirrorCells(theta: usize, cells: usize, front: f64, rear: f64): void {
  const end = theta + 8 * cells;
  store<f64>(theta - 8, front * load<f64>(theta));
  store<f64>(theta - 16, front * load<f64>(theta + 8));
  store<f64>(end, rear * load<f64>(end - 8));
  store<f64>(end + 8, rear * load<f64>(end - 16));
}

function closeWalls(u: usize, cells: usize): void {
  store<f64>(u, 0);
  store<f64>(u + 8 * cells, 0);
}

export function conduct(theta: usize, cells: usize, a: f64, front: f64, rear: f64): void {
  mirrorCells(theta, cells, front, rear);
  diffuse(theta, cells, a);
}

/** u continues behind a wall as its negated mirror image. */
export function rub(u: usize, cells: usize, a: f64): void {
  store<f64>(u - 8, -load<f64>(u + 8));
  store<f64>(u + 8 * cells + 8, -load<f64>(u + 8 * cells - 8));
  diffuse(u + 8, cells - 1, a);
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

/** u −= push Δ(r + B θ) */
export function kick(r: usize, u: usize, theta: usize, cells: usize, push: f64, B: f64): void {
  const factor = f64x2.splat(push);
  const expansion = f64x2.splat(B);
  const end = r + 8 * cells;
  let face = u;
  let before = f64x2.splat(0);
  do {
    const pressure = f64x2.add(v128.load(r), f64x2.mul(expansion, v128.load(theta)));
    v128.store(
      face,
      f64x2.sub(v128.load(face), f64x2.mul(factor, f64x2.sub(pressure, between(before, pressure)))),
    );
    before = pressure;
    r += 16;
    face += 16;
    theta += 16;
  } while (r < end);
  closeWalls(u, cells);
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
  mirrorCells(from + 2 * stride, cells, front, rear);
  const compress = f64x2.splat(courant);
  const warm = f64x2.splat(courant * G);
  const factor = f64x2.splat(push);
  const spread = f64x2.splat(conduction);
  const viscous = f64x2.splat(friction);
  const expansion = f64x2.splat(B);
  const faces = to + stride;
  const end = from + 8 * cells;
  let riseBefore = f64x2.splat(load<f64>(from + 2 * stride) - load<f64>(from + 2 * stride - 8));
  let stressBefore = f64x2.splat(0);
  do {
    const theta = v128.load(from + 2 * stride);
    const rise = f64x2.sub(v128.load(from + 2 * stride, 8), theta);
    const stretch = f64x2.sub(v128.load(from + stride, 8), v128.load(from + stride));
    const stress = f64x2.sub(
      f64x2.add(v128.load(from), f64x2.mul(expansion, theta)),
      f64x2.mul(viscous, stretch),
    );
    const heating = f64x2.sub(
      f64x2.mul(spread, f64x2.sub(rise, between(riseBefore, rise))),
      f64x2.mul(warm, stretch),
    );
    v128.store(to, f64x2.sub(v128.load(base), f64x2.mul(compress, stretch)));
    v128.store(
      to + stride,
      f64x2.sub(
        v128.load(base + stride),
        f64x2.mul(factor, f64x2.sub(stress, between(stressBefore, stress))),
      ),
    );
    v128.store(to + 2 * stride, f64x2.add(v128.load(base + 2 * stride), heating));
    riseBefore = rise;
    stressBefore = stress;
    base += 16;
    from += 16;
    to += 16;
  } while (from < end);
  closeWalls(faces, cells);
}
