// The loops of `LagrangianScheme` in AssemblyScript, two cells to a vector. `npm run build:kernels` compiles them into compiled.ts.
//
// A state is the byte address of five arrays, `stride` bytes apart, followed by the cells' tangents. Each array has spare
// entries at both ends. With an odd number of cells, the last vector is filled up with a copy of the last cell.

// Energy comes first, at the address of the state itself.
const VELOCITY: usize = 1;
const VOLUME: usize = 2;
const TEMPERATURE: usize = 3;
const PRESSURE: usize = 4;
const TANGENTS: usize = 5;

/** What a loop returns when it has no cell to report. */
const NONE = -1;

/** The `CellTangent`s of two cells. */
@unmanaged
class Tangents {
  energy: v128;
  theta: v128;
  thetaSlope: v128;
  p: v128;
  pSlope: v128;
  K: v128;
  KSlope: v128;
  M: v128;
  MSlope: v128;
  reach: v128;

  @inline reaches(gain: v128): v128 {
    return f64x2.le(f64x2.abs(mul(this.KSlope, gain)), this.reach);
  }
}

@unmanaged
class Cubic {
  c0: v128;
  c1: v128;
  c2: v128;
  c3: v128;

  @inline at(x: v128): v128 {
    return line(this.c0, x, line(this.c1, x, line(this.c2, x, this.c3)));
  }

  @inline slopeAt(x: v128, threeX: v128): v128 {
    return line(this.c1, x, line(add(this.c2, this.c2), threeX, this.c3));
  }
}

/** The `Patch`es of two cells. Their sixteen cubics follow these fields, four to a property. */
@unmanaged
class Patches {
  xLow: v128;
  xHigh: v128;
  yLow: v128;
  yHigh: v128;
  x0: v128;
  y0: v128;

  @inline hold(x: v128, y: v128): bool {
    const across = v128.and(f64x2.ge(x, this.xLow), f64x2.lt(x, this.xHigh));
    const up = v128.and(f64x2.ge(y, this.yLow), f64x2.lt(y, this.yHigh));
    return i64x2.bitmask(v128.and(across, up)) === 3;
  }

  @inline cubic(property: usize, power: usize): Cubic {
    return changetype<Cubic>(
      changetype<usize>(this) + (offsetof<Patches>() + (4 * property + power) * offsetof<Cubic>()),
    );
  }

  /** Stores a property at `target`, and its slope along energy after it. */
  @inline readTangent(property: usize, x: v128, y: v128, target: usize): void {
    const cubed = mul(y, this.cubic(property, 3).at(x));
    const squared = add(this.cubic(property, 2).at(x), cubed);
    const linear = line(this.cubic(property, 1).at(x), y, squared);
    v128.store(target, line(this.cubic(property, 0).at(x), y, linear));
    v128.store(target, line(linear, y, add(squared, cubed)), 16);
  }
}

let cells: usize = 0;
let stride: usize = 0;
/** Arrays that a loop leaves for the next. */
let fluxes: usize = 0;
let stresses: usize = 0;
let means: usize = 0;
let conductions: usize = 0;
/** Room for the `Patches` of each pair of cells. A pair that lies in those of the pair before it uses them instead. */
let patchSlots: usize = 0;
let G: f64 = 0;
let work: f64 = 0;
let kappa: f64 = 0;
let mu: f64 = 0;
let tangentReach: f64 = 0;
let frontIsHeld = false;
let rearIsHeld = false;
/** The largest (ρa)² that `takeTangents` has met. */
let stiffest: f64 = 0;

export function setLayout(count: usize, arrayBytes: usize, scratch: usize, patches: usize): void {
  cells = count;
  stride = arrayBytes;
  fluxes = scratch;
  stresses = scratch + stride;
  means = scratch + 2 * stride;
  conductions = scratch + 3 * stride;
  patchSlots = patches;
}

export function setMedium(slope: f64, E: f64, conduction: f64, viscosity: f64, reach: f64): void {
  G = slope;
  work = E;
  kappa = conduction;
  mu = viscosity;
  tangentReach = reach;
}

export function setHeldWalls(front: bool, rear: bool): void {
  frontIsHeld = front;
  rearIsHeld = rear;
}

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + x b */
function line(a: v128, x: v128, b: v128): v128 {
  return f64x2.add(a, f64x2.mul(x, b));
}

/** The values one cell nearer to the front than those of `pair`. */
function shifted(before: v128, pair: v128): v128 {
  return v128.shuffle<f64>(before, pair, 1, 2);
}

function larger(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}

function field(state: usize, place: usize): usize {
  return state + place * stride;
}

/** The address of one cell's own half of its `Tangents`. */
function tangentOf(state: usize, cell: usize): usize {
  return field(state, TANGENTS) + (cell >> 1) * offsetof<Tangents>() + 8 * (cell & 1);
}

function repeatLast(array: usize): void {
  f64.store(array + 8 * cells, f64.load(array + 8 * cells - 8));
}

function slotOf(cell: usize): Patches {
  return changetype<Patches>(patchSlots + (cell >> 1) * (offsetof<Patches>() + 16 * offsetof<Cubic>()));
}

/** The heat flux from a wall that is held at `value` into the cell beside it. */
function heldInflow(state: usize, at: usize, cell: usize, value: f64): f64 {
  const tangent = changetype<Tangents>(tangentOf(state, cell));
  const gain = sub(v128.load(at + 8 * cell), tangent.energy);
  const K = f64x2.extract_lane(line(tangent.K, tangent.KSlope, gain), 0);
  const theta = f64x2.extract_lane(line(tangent.theta, tangent.thetaSlope, gain), 0);
  return 2 * kappa * f64(cells) * K * (value - theta);
}

/** `LagrangianScheme.push` with the tangents of `state`, given the walls' signals. It always fills the heat flux. */
export function push(state: usize, at: usize, from: usize, to: usize, d: f64, front: f64, rear: f64): bool {
  const end = cells * 8;
  const flux = fluxes;
  const stress = stresses;
  const mean = means;
  const atVelocity = field(at, VELOCITY);
  const velocity = field(from, VELOCITY);
  const newVelocity = field(to, VELOCITY);
  const rate = f64x2.splat(d * f64(cells));
  const conductance = f64x2.splat((kappa * f64(cells)) / 2);
  const viscosity = f64x2.splat(mu * f64(cells));
  const half = f64x2.splat(0.5);
  repeatLast(at);

  // Each cell and the face in front of it. What this gives on the walls is replaced below.
  let thetaBefore = half;
  let KBefore = half;
  let stressBefore = half;
  let isNear = i64x2.splat(-1);
  let pair = field(state, TANGENTS);
  for (let i: usize = 0; i < end; i += 16, pair += offsetof<Tangents>()) {
    const cell = changetype<Tangents>(pair);
    const gain = sub(v128.load(at + i), cell.energy);
    isNear = v128.and(isNear, cell.reaches(gain));
    const theta = line(cell.theta, cell.thetaSlope, gain);
    const K = line(cell.K, cell.KSlope, gain);
    const squeeze = sub(v128.load(atVelocity + i), v128.load(atVelocity + i, 8));
    const S = mul(mul(viscosity, line(cell.M, cell.MSlope, gain)), squeeze);
    const kick = mul(rate, sub(shifted(stressBefore, S), S));
    const u = v128.load(velocity + i);
    const drop = sub(shifted(thetaBefore, theta), theta);
    v128.store(flux + i, mul(mul(conductance, add(shifted(KBefore, K), K)), drop));
    v128.store(stress + i, S);
    v128.store(mean + i, line(u, kick, half));
    v128.store(newVelocity + i, add(u, kick));
    thetaBefore = theta;
    KBefore = K;
    stressBefore = S;
  }
  f64.store(flux, frontIsHeld ? heldInflow(state, at, 0, front) : front);
  f64.store(flux + end, -(rearIsHeld ? heldInflow(state, at, cells - 1, rear) : rear));
  f64.store(mean, 0);
  f64.store(mean + end, 0);
  f64.store(newVelocity, 0);
  f64.store(newVelocity + end, 0);

  const E = f64x2.splat(work);
  for (let i: usize = 0; i < end; i += 16) {
    const outflow = sub(v128.load(flux + i, 8), v128.load(flux + i));
    const swell = sub(v128.load(mean + i, 8), v128.load(mean + i));
    const loss = line(outflow, mul(E, v128.load(stress + i)), swell);
    v128.store(to + i, sub(v128.load(from + i), mul(rate, loss)));
  }
  return i64x2.all_true(isNear);
}

/** The first cell from `first` on whose tangent in `state` does not reach its energy in `at`. */
export function findStray(state: usize, at: usize, first: usize): i32 {
  for (let cell = first; cell < cells; cell++) {
    const tangent = changetype<Tangents>(tangentOf(state, cell));
    const gain = sub(v128.load(at + 8 * cell), tangent.energy);
    if (!i64x2.extract_lane(tangent.reaches(gain), 0)) return i32(cell);
  }
  return NONE;
}

export function copyTangents(from: usize, to: usize): void {
  memory.copy(field(to, TANGENTS), field(from, TANGENTS), ((cells + 1) >> 1) * offsetof<Tangents>());
}

/** Moves a cell's tangent to another energy, as far as `push` reads it. */
export function moveTangent(state: usize, cell: usize, energy: f64, theta: f64, K: f64, M: f64): void {
  const tangent = tangentOf(state, cell);
  f64.store(tangent, energy, offsetof<Tangents>('energy'));
  f64.store(tangent, theta, offsetof<Tangents>('theta'));
  f64.store(tangent, K, offsetof<Tangents>('K'));
  f64.store(tangent, M, offsetof<Tangents>('M'));
}

/** The first part of `compress`: the volume and energy of `middle`, half a step along the isentrope from `motion`. */
export function predict(state: usize, motion: usize, middle: usize, h: f64): void {
  const velocity = field(motion, VELOCITY);
  const volume = field(state, VOLUME);
  const midVolume = field(middle, VOLUME);
  const halfRate = f64x2.splat((h * f64(cells)) / 2);
  const E = f64x2.splat(work);
  let pair = field(state, TANGENTS);
  for (let i: usize = 0, end = cells * 8; i < end; i += 16, pair += offsetof<Tangents>()) {
    const cell = changetype<Tangents>(pair);
    const swell = mul(halfRate, sub(v128.load(velocity + i, 8), v128.load(velocity + i)));
    const energy = v128.load(motion + i);
    const p = line(cell.p, cell.pSlope, sub(energy, cell.energy));
    v128.store(middle + i, sub(energy, mul(mul(E, p), swell)));
    v128.store(midVolume + i, add(v128.load(volume + i), swell));
  }
  repeatLast(middle);
  repeatLast(midVolume);
}

/** Reads the pressure of `state` from the cell `first` on. Stops at a pair that lacks its patches, and returns its first cell. */
export function readPressure(state: usize, first: usize): i32 {
  const volume = field(state, VOLUME);
  const pressure = field(state, PRESSURE);
  const slope = f64x2.splat(G);
  let patch = slotOf(first);
  for (let i = first * 8, end = cells * 8; i < end; i += 16) {
    const across = v128.load(volume + i);
    const up = sub(v128.load(state + i), mul(slope, across));
    if (!patch.hold(across, up)) {
      patch = slotOf(i >> 3);
      if (!patch.hold(across, up)) return i32(i >> 3);
    }
    const x = sub(across, patch.x0);
    const y = sub(up, patch.y0);
    const squared = line(patch.cubic(1, 2).at(x), y, patch.cubic(1, 3).at(x));
    v128.store(pressure + i, line(patch.cubic(1, 0).at(x), y, line(patch.cubic(1, 1).at(x), y, squared)));
  }
  return NONE;
}

/** The rest of `compress`: the pressure of `middle` pushes `motion`, and takes the volume from `state` to `next`. */
export function compress(state: usize, motion: usize, middle: usize, next: usize, h: f64): void {
  const end = cells * 8;
  const velocity = field(motion, VELOCITY);
  const pressure = field(middle, PRESSURE);
  const volume = field(state, VOLUME);
  const newVolume = field(next, VOLUME);
  const rate = f64x2.splat(h * f64(cells));
  const half = f64x2.splat(0.5);
  const E = f64x2.splat(work);
  // With the same pressure behind it, the rear wall gets no kick.
  repeatLast(pressure);
  f64.store(pressure + end, f64.load(pressure + end), 8);
  let meanBefore = f64x2.splat(0);
  for (let i: usize = 0; i < end; i += 16) {
    const p = v128.load(pressure + i);
    const kick = mul(rate, sub(p, v128.load(pressure + i, 8)));
    const u = v128.load(velocity + i, 8);
    const mean = line(u, kick, half);
    const swell = mul(rate, sub(mean, shifted(meanBefore, mean)));
    v128.store(velocity + i, add(u, kick), 8);
    v128.store(motion + i, sub(v128.load(motion + i), mul(mul(E, p), swell)));
    v128.store(newVolume + i, add(v128.load(volume + i), swell));
    meanBefore = mean;
  }
  repeatLast(motion);
  repeatLast(newVolume);
}

/** Takes the tangents of `state` at the energy of `motion`. It starts and stops as `readPressure` does. */
export function takeTangents(state: usize, motion: usize, first: usize): i32 {
  const volume = field(state, VOLUME);
  const conduction = conductions;
  const slope = f64x2.splat(G);
  const E = f64x2.splat(work);
  const reach = f64x2.splat(tangentReach);
  const three = f64x2.splat(3);
  let stiffness = f64x2.splat(stiffest);
  let lacking = NONE;
  let patch = slotOf(first);
  let pair = tangentOf(state, first);
  for (let i = first * 8, end = cells * 8; i < end; i += 16, pair += offsetof<Tangents>()) {
    const across = v128.load(volume + i);
    const energy = v128.load(motion + i);
    const up = sub(energy, mul(slope, across));
    if (!patch.hold(across, up)) {
      patch = slotOf(i >> 3);
      if (!patch.hold(across, up)) {
        lacking = i32(i >> 3);
        break;
      }
    }
    const x = sub(across, patch.x0);
    const y = sub(up, patch.y0);
    const cell = changetype<Tangents>(pair);
    cell.energy = energy;
    patch.readTangent(0, x, y, pair + offsetof<Tangents>('theta'));
    patch.readTangent(1, x, y, pair + offsetof<Tangents>('p'));
    patch.readTangent(2, x, y, pair + offsetof<Tangents>('K'));
    patch.readTangent(3, x, y, pair + offsetof<Tangents>('M'));
    cell.reach = mul(reach, cell.K);
    v128.store(conduction + i, cell.K);

    const threeX = mul(three, x);
    const squared = line(patch.cubic(1, 2).slopeAt(x, threeX), y, patch.cubic(1, 3).slopeAt(x, threeX));
    const linear = line(patch.cubic(1, 1).slopeAt(x, threeX), y, squared);
    const byVolume = sub(line(patch.cubic(1, 0).slopeAt(x, threeX), y, linear), mul(slope, cell.pSlope));
    stiffness = f64x2.pmax(stiffness, sub(mul(mul(E, cell.p), cell.pSlope), byVolume));
  }
  stiffest = larger(stiffness);
  return lacking;
}

/** The longest stable step for the tangents just taken, of which diffusion may use the share `safety`. */
export function stepLimit(state: usize, safety: f64): f64 {
  const conduction = conductions;
  const quarterKappa = f64x2.splat(kappa / 4);
  const viscosity = f64x2.splat(mu);
  f64.store(conduction - 8, f64.load(conduction));
  repeatLast(conduction);
  let heat = f64x2.splat(0);
  let momentum = heat;
  let pair = field(state, TANGENTS);
  for (let i: usize = 0, end = cells * 8; i < end; i += 16, pair += offsetof<Tangents>()) {
    const cell = changetype<Tangents>(pair);
    const K = add(add(v128.load(conduction + i - 8), add(cell.K, cell.K)), v128.load(conduction + i, 8));
    heat = f64x2.pmax(heat, mul(mul(quarterKappa, K), cell.thetaSlope));
    momentum = f64x2.pmax(momentum, mul(viscosity, cell.M));
  }
  const N = f64(cells);
  const limit = min(1 / (N * sqrt(stiffest)), safety / (N * N * larger(f64x2.pmax(heat, momentum))));
  stiffest = 0;
  return limit;
}

/** Sets the temperature and pressure of `state` from its tangents. Tells whether all of them reach. */
export function conclude(state: usize): bool {
  const temperature = field(state, TEMPERATURE);
  const pressure = field(state, PRESSURE);
  repeatLast(state);
  let isNear = i64x2.splat(-1);
  let pair = field(state, TANGENTS);
  for (let i: usize = 0, end = cells * 8; i < end; i += 16, pair += offsetof<Tangents>()) {
    const cell = changetype<Tangents>(pair);
    const gain = sub(v128.load(state + i), cell.energy);
    isNear = v128.and(isNear, cell.reaches(gain));
    v128.store(pressure + i, line(cell.p, cell.pSlope, gain));
    v128.store(temperature + i, line(cell.theta, cell.thetaSlope, gain));
  }
  return i64x2.all_true(isNear);
}
