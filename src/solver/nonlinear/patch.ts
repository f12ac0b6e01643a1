import type { Medium, Properties } from './medium';

/**
 * A rectangle of states: x is the volume and y the temperature that the linear model would give, energy − G volume.
 * Near the critical point properties change fast across isotherms and slowly along them, and so patches can be long.
 */
export type Box = [xLow: number, xHigh: number, yLow: number, yHigh: number];

/** Its box, the origin (x₀, y₀), then for each property the 16 factors of (x − x₀)^i (y − y₀)^j, at 4j + i. */
export type Patch = Float64Array;

/** Where each property's factors start in a patch. */
export const [TEMPERATURE, PRESSURE, CONDUCTION, FRICTION] = [6, 22, 38, 54];
const PROPERTIES = [TEMPERATURE, PRESSURE, CONDUCTION, FRICTION];

/** The error allowed in temperature and pressure, as a share of the state's change from rest, |θ| + |p|. */
export const STATE_TOLERANCE = 1e-6;

/** The relative error allowed in conductivity and viscosity. */
export const TRANSPORT_TOLERANCE = 1e-4;

/** A change from rest counts as at least this much, since rounding in the equations sets a floor. */
export const SMALLEST_CHANGE = 1e-5;

/** Errors are sampled, so a patch passes only with room to spare. */
const HEADROOM = 3;

/** In node spacings from the origin: the nodes, and where a cubic through them errs most. */
const NODES = [0, 1, -1, 2];
const CHECKS = [-0.62, 1.62];

/** Turns the values at `NODES`, `stride` apart in the patch, into the factors of the cubic through them. */
function toCubic(patch: Patch, at: number, stride: number, spacing: number): void {
  const here = patch[at];
  const ahead = patch[at + stride] - here;
  const behind = patch[at + 2 * stride] - here;
  const third = (patch[at + 3 * stride] - here - 3 * ahead - behind) / 6;
  patch[at + stride] = ((ahead - behind) / 2 - third) / spacing;
  patch[at + 2 * stride] = (ahead + behind) / 2 / spacing ** 2;
  patch[at + 3 * stride] = third / spacing ** 3;
}

/** The cubic whose four factors start at `at`. */
export function cubic(patch: Patch, at: number, x: number): number {
  return patch[at] + x * (patch[at + 1] + x * (patch[at + 2] + x * patch[at + 3]));
}

/** A property at (x, y) from the patch's origin. */
export function valueAt(patch: Patch, property: number, x: number, y: number): number {
  let sum = 0;
  for (let at = property + 12; at >= property; at -= 4) sum = sum * y + cubic(patch, at, x);
  return sum;
}

/** The inner node nearer to rest, and the spacing that leads from it to the other one. */
function originOf(low: number, high: number): [origin: number, spacing: number] {
  const third = (high - low) / 3;
  return low + high > 0 ? [low + third, third] : [high - third, -third];
}

/**
 * The bicubics through 4 × 4 evenly spaced states, with their errors along x and along y as shares of what is allowed.
 * Undefined if the box reaches beyond the fluid.
 */
export function fitPatch(medium: Medium, box: Box): { patch: Patch; errors: [number, number] } | undefined {
  const [x0, dx] = originOf(box[0], box[1]);
  const [y0, dy] = originOf(box[2], box[3]);
  const exact = (i: number, j: number, guess: number): Properties | undefined =>
    medium.exact(x0 + i * dx, y0 + j * dy + medium.pipe.G * (x0 + i * dx), guess);
  const patch = new Float64Array(FRICTION + 16);
  patch.set([...box, x0, y0]);

  let change = Infinity;
  for (let node = 0; node < 16; node++) {
    const [i, j] = [NODES[node % 4], NODES[node >> 2]];
    const values = exact(i, j, (node === 0 ? y0 : patch[TEMPERATURE]) + j * dy);
    if (!values) return undefined;
    PROPERTIES.forEach((property, k) => (patch[property + node] = values[k]));
    change = Math.min(change, Math.abs(values[0]) + Math.abs(values[1]));
  }
  for (const property of PROPERTIES) {
    for (let row = 0; row < 4; row++) toCubic(patch, property + 4 * row, 1, dx);
    for (let column = 0; column < 4; column++) toCubic(patch, property + column, 4, dy);
  }

  const allowed = STATE_TOLERANCE * Math.max(change, SMALLEST_CHANGE);
  const errorAt = (i: number, j: number): number => {
    const fitted = PROPERTIES.map((property) => valueAt(patch, property, i * dx, j * dy));
    const shares = exact(i, j, fitted[0])?.map(
      (value, k) => Math.abs(fitted[k] - value) / (k < 2 ? allowed : TRANSPORT_TOLERANCE * value),
    );
    return shares ? HEADROOM * Math.max(...shares) : Infinity;
  };
  const errors: [number, number] = [0, 0];
  for (const edge of [-1, 2]) {
    for (const check of CHECKS) {
      errors[0] = Math.max(errors[0], errorAt(check, edge));
      errors[1] = Math.max(errors[1], errorAt(edge, check));
    }
  }
  return errors.every(Number.isFinite) ? { patch, errors } : undefined;
}
