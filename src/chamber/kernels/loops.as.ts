// The chamber's inner loops in AssemblyScript, two cells to a vector. `npm run build:kernels` compiles them into compiled.ts.
// They work row by row on the `Layout` of methods/sound/layout.ts, in bytes. A row's address is that of its first density;
// u, v and θ follow at one, two and three times `pitch`. With an odd number of cells, a loop writes one spare entry too.

let rows: i32 = 0;
let width: usize = 0;
let pitch: usize = 0;
let state: usize = 0;
/** Four rows for each stage between the first and the last, used in turn, and then what `rub` keeps for each stage. */
let rings: usize = 0;
/** For each source: its strength in four stages, its first column and the one after its last, then `across` and `up`. */
let sources: usize = 0;
let sourceSize: usize = 0;
let sourcesEnd: usize = 0;

let perDx: f64 = 0;
let perDy: f64 = 0;
let isSquare = false;
let gamma: f64 = 0;
let B: f64 = 0;
let G: f64 = 0;
let kappa: f64 = 0;
let mu: f64 = 0;
let nu: f64 = 0;

/** Behind a wall, θ and the velocity along the wall continue as their mirror images times these. */
let left: f64 = 0;
let right: f64 = 0;
let bottom: f64 = 0;
let top: f64 = 0;
let slip: f64 = 0;

/**
 * `diffuse` is inlined in four forms, so that each drops what it does not need. Square cells save multiplications. With them,
 * the first stage's row is its own base, and the last stage writes over its base.
 */
const OBLONG = 0;
const FIRST = 1;
const MIDDLE = 2;
const LAST = 3;

export function setLattice(cells: i32, rowCount: i32, fieldPitch: usize, first: usize, spare: usize): void {
  width = 8 * cells;
  rows = rowCount;
  pitch = fieldPitch;
  state = first;
  rings = spare;
}

export function setSources(first: usize, size: usize, count: usize): void {
  sources = first;
  sourceSize = size;
  sourcesEnd = first + size * count;
}

export function setSound(dx: f64, dy: f64, ratio: f64, expansion: f64, gruneisen: f64): void {
  perDx = 1 / dx;
  perDy = 1 / dy;
  isSquare = abs(dx - dy) < 1e-15 * dx;
  gamma = ratio;
  B = expansion;
  G = gruneisen;
}

export function setDiffusion(heat: f64, longitudinal: f64, shear: f64): void {
  kappa = heat;
  mu = longitudinal;
  nu = shear;
}

export function setWalls(atLeft: f64, atRight: f64, atBottom: f64, atTop: f64, along: f64): void {
  left = atLeft;
  right = atRight;
  bottom = atBottom;
  top = atTop;
  slip = along;
}

/** a x + b y */
function mix(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

/** The same, where square cells make a and b equal. */
function blend(a: v128, x: v128, b: v128, y: v128, form: i32): v128 {
  return form == OBLONG ? mix(a, x, b, y) : f64x2.mul(a, f64x2.add(x, y));
}

function scaleRow(from: usize, to: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (let i: usize = 0; i <= width; i += 16) v128.store(to + i, f64x2.mul(scale, v128.load(from + i)));
}

/** Row j of the state at level 0, or of the stage numbered `level`. */
function rowOf(level: i32, j: i32): usize {
  return level == 0 ? state + 4 * pitch * j : rings + 4 * pitch * (4 * (level - 1) + ((j + 1) & 3));
}

/** Nothing flows through a wall. */
function closeFaces(row: usize, j: i32): void {
  store<f64>(row + pitch, 0);
  store<f64>(row + pitch + width, 0);
  if (j == 0) memory.fill(row + 2 * pitch, 0, width + 8);
}

/** Fills in the values beyond the walls that a row touches. */
function mirror(level: i32, j: i32): void {
  const u = rowOf(level, j) + pitch;
  const v = u + pitch;
  const theta = v + pitch;
  store<f64>(v - 8, slip * load<f64>(v));
  store<f64>(v + width, slip * load<f64>(v + width - 8));
  store<f64>(theta - 8, left * load<f64>(theta));
  store<f64>(theta + width, right * load<f64>(theta + width - 8));
  if (j > 0 && j < rows - 1) return;
  const beyond = rowOf(level, j == 0 ? -1 : rows);
  scaleRow(u, beyond + pitch, slip);
  memory.fill(beyond + 2 * pitch - 8, 0, width + 16);
  scaleRow(theta, beyond + 3 * pitch, j == 0 ? bottom : top);
}

/** to = base + dt kappa ∇²here, on rows of θ. */
function conduct(base: usize, below: usize, here: usize, above: usize, to: usize, dt: f64, form: i32): void {
  const a = f64x2.splat(dt * kappa * perDx * perDx);
  const b = f64x2.splat(dt * kappa * perDy * perDy);
  const c = f64x2.sub(f64x2.splat(form == FIRST ? 1 : 0), f64x2.mul(f64x2.splat(2), f64x2.add(a, b)));
  const end = width;
  let west = v128.load(here - 8);
  let i: usize = 0;
  do {
    const east = v128.load(here + i, 8);
    const around = blend(
      a,
      f64x2.add(west, east),
      b,
      f64x2.add(v128.load(below + i), v128.load(above + i)),
      form,
    );
    const own = f64x2.mul(c, v128.load(here + i));
    v128.store(to + i, f64x2.add(around, form == FIRST ? own : f64x2.add(v128.load(base + i), own)));
    west = east;
    i += 16;
  } while (i < end);
}

/**
 * to = base + dt (mu e_x − nu w_y, mu e_y + nu w_x), on rows of u and the rows of v that follow them. A stage takes its rows in
 * turn, and `kept` holds e of the row below, then w on the corners between the two, both as the change that they make to u.
 * Each turn works out e and w for the next, so that the processor need not wait for them.
 */
function rub(base: usize, here: usize, above: usize, to: usize, kept: usize, dt: f64, form: i32): void {
  const ex = f64x2.splat(dt * mu * perDx * perDx);
  const ey = f64x2.splat(dt * mu * perDx * perDy);
  const wx = f64x2.splat(dt * nu * perDx * perDy);
  const wy = f64x2.splat(dt * nu * perDy * perDy);
  const eToV = f64x2.splat(perDy / perDx);
  const wToV = f64x2.splat(perDx / perDy);
  const end = width;
  const next = pitch;
  let u = v128.load(here);
  let v = v128.load(here + next);
  let vN = v128.load(above + next);
  let e = blend(ex, f64x2.sub(v128.load(here, 8), u), ey, f64x2.sub(vN, v), form);
  let wN = blend(wx, f64x2.sub(vN, v128.load(above + next - 8)), wy, f64x2.sub(u, v128.load(above)), form);
  let last = f64x2.splat(0);
  let i: usize = 0;
  do {
    const k = i + next;
    const w = v128.load(kept + k);
    const eAcross = f64x2.sub(e, v128.shuffle<f64>(last, e, 1, 2));
    const eUp = f64x2.sub(e, v128.load(kept + i));
    const wAcross = f64x2.sub(v128.load(kept + k, 8), w);
    const onV = form == OBLONG ? mix(eToV, eUp, wToV, wAcross) : f64x2.add(eUp, wAcross);
    v128.store(
      to + i,
      f64x2.add(f64x2.add(form == FIRST ? u : v128.load(base + i), f64x2.sub(w, wN)), eAcross),
    );
    v128.store(to + k, f64x2.add(form == FIRST ? v : v128.load(base + k), onV));
    v128.store(kept + i, e);
    v128.store(kept + k, wN);
    last = e;
    u = v128.load(here + i, 16);
    v = v128.load(here + k, 16);
    vN = v128.load(above + k, 16);
    e = blend(ex, f64x2.sub(v128.load(here + i, 24), u), ey, f64x2.sub(vN, v), form);
    wN = blend(wx, f64x2.sub(vN, v128.load(above + k, 8)), wy, f64x2.sub(u, v128.load(above + i, 16)), form);
    i += 16;
  } while (i < end);
  const rise = load<f64>(above + next + end) - load<f64>(above + next + end - 8);
  store<f64>(kept + next + end, f64x2.extract_lane(wx, 0) * rise);
}

/** Starts `kept` with w on the bottom wall, where v is zero. */
function startRub(here: usize, kept: usize, dt: f64): void {
  scaleRow(here, kept + pitch, -dt * nu * perDy * perDy * (1 - slip));
}

/** Conduction and friction on row j of a stage. */
function diffuse(stage: i32, j: i32, to: usize, dt: f64, form: i32): void {
  const base = form == LAST ? to : rowOf(0, j);
  const below = rowOf(stage, j - 1);
  const here = rowOf(stage, j);
  const above = rowOf(stage, j + 1);
  const theta = 3 * pitch;
  inline.always(conduct(base + theta, below + theta, here + theta, above + theta, to + theta, dt, form));
  if (mu == 0) return;
  const kept = rings + pitch * (48 + 2 * stage);
  if (j == 0) startRub(here + pitch, kept, dt);
  inline.always(rub(base + pitch, here + pitch, above + pitch, to + pitch, kept, dt, form));
}

function heat(theta: usize, j: i32, stage: i32, dt: f64): void {
  for (let source = sources; source < sourcesEnd; source += sourceSize) {
    const across = source + 48;
    const gain = dt * load<f64>(source + 8 * stage) * load<f64>(across + width + 8 * j);
    if (gain == 0) continue;
    const end = 8 * usize(load<f64>(source, 40));
    for (let i = 8 * usize(load<f64>(source, 32)); i < end; i += 8)
      store<f64>(theta + i, load<f64>(theta + i) + gain * load<f64>(across + i));
  }
}

/** The flow in the row `here` compresses the row `to`, whose density is taken from `base`. */
function driftRow(base: usize, here: usize, above: usize, to: usize, dt: f64): void {
  const a = f64x2.splat(dt * perDx);
  const b = f64x2.splat(dt * perDy);
  const g = f64x2.splat(G);
  const u = here + pitch;
  const v = u + pitch;
  const vAbove = above + 2 * pitch;
  const theta = to + 3 * pitch;
  const end = width;
  let i: usize = 0;
  do {
    const across = f64x2.sub(v128.load(u + i, 8), v128.load(u + i));
    const e = mix(a, across, b, f64x2.sub(v128.load(vAbove + i), v128.load(v + i)));
    v128.store(to + i, f64x2.sub(v128.load(base + i), e));
    v128.store(theta + i, f64x2.sub(v128.load(theta + i), f64x2.mul(g, e)));
    i += 16;
  } while (i < end);
}

/** The pressure in the rows `below` and `here` accelerates the row `to`. */
function kickRow(below: usize, here: usize, to: usize, dt: f64): void {
  const a = f64x2.splat((dt * perDx) / gamma);
  const b = f64x2.splat((dt * perDy) / gamma);
  const weight = f64x2.splat(B);
  const theta = 3 * pitch;
  const u = to + pitch;
  const v = u + pitch;
  const end = width;
  let last = f64x2.splat(0);
  let i: usize = 0;
  do {
    const p = f64x2.add(v128.load(here + i), f64x2.mul(weight, v128.load(here + i + theta)));
    const pS = f64x2.add(v128.load(below + i), f64x2.mul(weight, v128.load(below + i + theta)));
    const pW = v128.shuffle<f64>(last, p, 1, 2);
    v128.store(u + i, f64x2.sub(v128.load(u + i), f64x2.mul(a, f64x2.sub(p, pW))));
    v128.store(v + i, f64x2.sub(v128.load(v + i), f64x2.mul(b, f64x2.sub(p, pS))));
    last = p;
    i += 16;
  } while (i < end);
}

/** Both of those on one row of the state. `kept` holds the pressure of the row below, and is left with this one's. */
function driftAndKickRow(row: usize, kept: usize, drift: f64, kick: f64): void {
  const a = f64x2.splat(drift * perDx);
  const b = f64x2.splat(drift * perDy);
  const g = f64x2.splat(G);
  const weight = f64x2.splat(B);
  const onU = f64x2.splat((kick * perDx) / gamma);
  const onV = f64x2.splat((kick * perDy) / gamma);
  const next = pitch;
  const end = row + width;
  const toKept = kept - row;
  let last = f64x2.splat(0);
  let at = row;
  do {
    const uAt = at + next;
    const vAt = uAt + next;
    const thetaAt = vAt + next;
    const u = v128.load(uAt);
    const v = v128.load(vAt);
    const e = mix(a, f64x2.sub(v128.load(uAt, 8), u), b, f64x2.sub(v128.load(vAt + 4 * next), v));
    const r = f64x2.sub(v128.load(at), e);
    const theta = f64x2.sub(v128.load(thetaAt), f64x2.mul(g, e));
    const p = f64x2.add(r, f64x2.mul(weight, theta));
    const pS = v128.load(at + toKept);
    v128.store(at, r);
    v128.store(thetaAt, theta);
    v128.store(at + toKept, p);
    v128.store(uAt, f64x2.sub(u, f64x2.mul(onU, f64x2.sub(p, v128.shuffle<f64>(last, p, 1, 2)))));
    v128.store(vAt, f64x2.sub(v, f64x2.mul(onV, f64x2.sub(p, pS))));
    last = p;
    at += 16;
  } while (at < end);
}

/** A drift and then a kick, either of which may have no length, in one pass. */
export function driftAndKick(drift: f64, kick: f64): void {
  for (let j = 0; j < rows; j++) {
    const row = rowOf(0, j);
    if (kick == 0) driftRow(row, row, rowOf(0, j + 1), row, drift);
    else {
      driftAndKickRow(row, rings, drift, kick);
      closeFaces(row, j);
    }
  }
}

/**
 * y + h (A (y + h/2 (A (y + …) + g)) + g), nested `stages` deep: the midpoint rule on the irreversible part with two,
 * and RK4 on the whole with four. Each stage runs one row behind the one before, so the state is passed over only once.
 */
export function nested(stages: i32, h: f64, withSound: bool): void {
  const hasFlow = withSound || mu != 0;
  mirror(0, 0);
  for (let front = 0; front < rows + stages - 1; front++) {
    if (front + 1 < rows) mirror(0, front + 1);
    for (let stage = max(0, front - rows + 1); stage < stages && stage <= front; stage++) {
      const j = front - stage;
      const dt = h / f64(stages - stage);
      const level = stage + 1 == stages ? 0 : stage + 1;
      const to = rowOf(level, j);
      if (!isSquare) inline.always(diffuse(stage, j, to, dt, OBLONG));
      else if (stage == 0) inline.always(diffuse(stage, j, to, dt, FIRST));
      else if (level == 0) inline.always(diffuse(stage, j, to, dt, LAST));
      else inline.always(diffuse(stage, j, to, dt, MIDDLE));
      if (withSound) {
        const base = rowOf(0, j);
        const here = rowOf(stage, j);
        if (mu == 0 && level != 0) memory.copy(to + pitch, base + pitch, 2 * pitch);
        driftRow(base, here, rowOf(stage, j + 1), to, dt);
        kickRow(rowOf(stage, j - 1), here, to, dt);
      }
      heat(to + 3 * pitch, j, stage, dt);
      if (hasFlow) closeFaces(to, j);
      if (level != 0) mirror(level, j);
    }
  }
}
