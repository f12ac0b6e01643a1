import type { Medium, Properties } from './medium';

/**
 * A rectangle of states: x is the volume and y the temperature that the linear model would give, energy − G volume.
 * Near the critical point properties change fast across isotherms and slowly along them, and so patches can be long.
 */
export type Box = [xLow: number, xHigh: number, yLow: number, yHigh: number];

/** c0 + c1 x + c2 x² + c3 x³. Named fields, unlike array elements, can be read once for a whole loop. */
interface Cubic {
  c0: number;
  c1: number;
  c2: number;
  c3: number;
}

/** The factors of 1, y, y² and y³, each a cubic in x. */
type Bicubic = Cubic[];

/** A box, and in it each of the `Properties` as a function of the distance from (x0, y0). */
export interface Patch {
  xLow: number;
  xHigh: number;
  yLow: number;
  yHigh: number;
  x0: number;
  y0: number;
  bicubics: Bicubic[];
}

/** Places in `Properties`. */
export const [TEMPERATURE, PRESSURE, CONDUCTION, FRICTION] = [0, 1, 2, 3];

/** The error allowed in temperature and pressure, as a share of the state's change from rest, |θ| + |p|. */
const STATE_TOLERANCE = 1e-6;

/** The relative error allowed in conductivity and viscosity. */
const TRANSPORT_TOLERANCE = 1e-4;

/** A change from rest counts as at least this much, since rounding in the equations sets a floor. */
const SMALLEST_CHANGE = 1e-5;

/** Errors are sampled, so a patch passes only with room to spare. */
const HEADROOM = 3;

/** In node spacings from the origin: the nodes, and where a cubic through them errs most. */
const NODES = [0, 1, -1, 2];
const CHECKS = [-0.62, 1.62];

/** The cubic through the values at `NODES`. */
function cubicThrough([here, ahead, behind, beyond]: number[], spacing: number): Cubic {
  const [rise, fall] = [ahead - here, behind - here];
  const third = (beyond - here - 3 * rise - fall) / 6;
  return {
    c0: here,
    c1: ((rise - fall) / 2 - third) / spacing,
    c2: (rise + fall) / 2 / spacing ** 2,
    c3: third / spacing ** 3,
  };
}

/** The bicubic through the values at `NODES`, given in rows of equal y. */
function bicubicThrough(rows: number[][], dx: number, dy: number): Bicubic {
  const alongX = rows.map((row) => cubicThrough(row, dx));
  const powers = ['c0', 'c1', 'c2', 'c3'] as const;
  const [a, b, c, d] = powers.map((i) =>
    cubicThrough(
      alongX.map((row) => row[i]),
      dy,
    ),
  );
  return powers.map((j) => ({ c0: a[j], c1: b[j], c2: c[j], c3: d[j] }));
}

export function cubic({ c0, c1, c2, c3 }: Cubic, x: number): number {
  return c0 + x * (c1 + x * (c2 + x * c3));
}

export function cubicSlope({ c1, c2, c3 }: Cubic, x: number): number {
  return c1 + x * (2 * c2 + 3 * x * c3);
}

/** A property at (x, y) from the patch's origin. */
export function valueAt({ 0: a, 1: b, 2: c, 3: d }: Bicubic, x: number, y: number): number {
  return cubic(a, x) + y * (cubic(b, x) + y * (cubic(c, x) + y * cubic(d, x)));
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

  const rows: Properties[][] = [[], [], [], []];
  let change = Infinity;
  for (let node = 0; node < 16; node++) {
    const [i, j] = [NODES[node % 4], NODES[node >> 2]];
    const values = exact(i, j, (node === 0 ? y0 : rows[0][0][TEMPERATURE]) + j * dy);
    if (!values) return undefined;
    rows[node >> 2].push(values);
    change = Math.min(change, Math.abs(values[0]) + Math.abs(values[1]));
  }
  const bicubics = [TEMPERATURE, PRESSURE, CONDUCTION, FRICTION].map((property) =>
    bicubicThrough(
      rows.map((row) => row.map((values) => values[property])),
      dx,
      dy,
    ),
  );
  const patch = { xLow: box[0], xHigh: box[1], yLow: box[2], yHigh: box[3], x0, y0, bicubics };

  const allowed = STATE_TOLERANCE * Math.max(change, SMALLEST_CHANGE);
  const errorAt = (i: number, j: number): number => {
    const fitted = bicubics.map((bicubic) => valueAt(bicubic, i * dx, j * dy));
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
