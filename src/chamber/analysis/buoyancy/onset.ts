// The Rayleigh number at which a layer heated from below starts to turn over, by linear stability.
//
// In units of the height, a marginal disturbance with stream function ψ and temperature θ obeys ∇⁴ψ = Ra θ_x and ∇²θ = −ψ_x.
// Galerkin's method, with polynomials for ψ and the Laplacian's own modes for θ, makes that K a = Ra M a, with K and M symmetric.

/** What the onset depends on. The top and the bottom are thermostats. */
export interface Layer {
  /** Width over height. */
  aspect: number;
  slip: boolean;
  /** How many of the two sides hold their temperature against a disturbance. The others let none of its heat through. */
  heldSides: number;
}

/** Beyond this aspect the side walls raise the onset only as 1/aspect², which is extrapolated. */
const WIDEST = 12;

type Matrix = number[][];

/** The integrals along one direction: of products of ψ's basis functions f, and of θ's modes with f and f′. */
interface Direction {
  /** ∫ f f, ∫ f′ f′ and ∫ f″ f″ */
  products: [Matrix, Matrix, Matrix];
  modes: { wavenumber: number; withValue: number[]; withSlope: number[] }[];
}

/** A function's value, slope and curvature at a point. */
type Jet = [number, number, number];

const times = ([f, f1, f2]: Jet, [g, g1, g2]: Jet): Jet => [
  f * g,
  f1 * g + f * g1,
  f2 * g + 2 * f1 * g1 + f * g2,
];

/**
 * The basis is (1 − ξ²) T_n(ξ) for each Chebyshev degree n, with that first factor squared where the fluid sticks.
 * A mode is cos(π k s/length − phase) for each k of `halfWaves`. The integrals are by Fejér's first rule.
 */
function directionOf(
  length: number,
  slip: boolean,
  degrees: number[],
  halfWaves: number[],
  phase: number,
): Direction {
  const count = 2 * Math.ceil(Math.max(...degrees, ...halfWaves)) + 16;
  const nodes = Array.from({ length: count }, (_, i) => {
    const angle = (Math.PI * (i + 0.5)) / count;
    const [xi, sine] = [Math.cos(angle), Math.sin(angle)];
    let weight = 1;
    for (let j = 1; j <= count / 2; j++) weight -= (2 * Math.cos(2 * j * angle)) / (4 * j * j - 1);
    const bubble: Jet = [1 - xi * xi, -2 * xi, -2];
    const basis = degrees.map((n) => {
      const [value, slope] = [Math.cos(n * angle), (n * Math.sin(n * angle)) / sine];
      const chebyshev: Jet = [value, slope, (xi * slope - n * n * value) / sine ** 2];
      const jet = times(slip ? bubble : times(bubble, bubble), chebyshev);
      return jet.map((derivative, order) => derivative * (2 / length) ** order);
    });
    return { share: (xi + 1) / 2, weight: (weight * length) / count, basis };
  });
  const projected = (order: number, values: number[]): number[] =>
    degrees.map((_, n) =>
      nodes.reduce((sum, node, i) => sum + node.weight * node.basis[n][order] * values[i], 0),
    );
  const products = [0, 1, 2].map((order) =>
    degrees.map((_, n) =>
      projected(
        order,
        nodes.map(({ basis }) => basis[n][order]),
      ),
    ),
  );
  const modes = halfWaves.map((k) => {
    const values = nodes.map(({ share }) => Math.sqrt(2 / length) * Math.cos(Math.PI * k * share - phase));
    return {
      wavenumber: (Math.PI * k) / length,
      withValue: projected(0, values),
      withSlope: projected(1, values),
    };
  });
  return { products: products as Direction['products'], modes };
}

/** Whether Cholesky's factorisation of K − Ra M goes through, as it does below the onset and nowhere else. */
function isStable(stiffness: Matrix, coupling: Matrix, rayleigh: number): boolean {
  const factor: Float64Array[] = [];
  return stiffness.every((_, i) => {
    const row = (factor[i] = new Float64Array(i + 1));
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let sum = stiffness[i][j] - rayleigh * coupling[i][j];
      for (let k = 0; k < j; k++) sum -= row[k] * other[k];
      row[j] = j < i ? sum / other[j] : Math.sqrt(sum);
    }
    return row[i] > 0;
  });
}

const series = (length: number, first: number, step = 1): number[] =>
  Array.from({ length }, (_, i) => first + i * step);

function solve({ aspect, slip, heldSides }: Layer, sidesSlip = slip): number {
  const across = 10 + Math.ceil(2 * aspect);
  // The first disturbance to grow is even about the middle height.
  const up = aspect < 0.5 ? 10 : aspect < 4 ? 5 : 3;
  const x = directionOf(
    aspect,
    sidesSlip,
    series(across, 0),
    series(2 * across, heldSides === 1 ? 0.5 : 1),
    heldSides > 0 ? Math.PI / 2 : 0,
  );
  const y = directionOf(1, slip, series(up, 0, 2), series(2 * up, 1, 2), Math.PI / 2);
  const pairs = series(across, 0).flatMap((i) => series(up, 0).map((j) => [i, j]));
  const matrix = (entry: (i: number, j: number, k: number, l: number) => number): Matrix =>
    pairs.map(([i, j], row) => pairs.slice(0, row + 1).map(([k, l]) => entry(i, j, k, l)));
  const [[x0, x1, x2], [y0, y1, y2]] = [x.products, y.products];
  const stiffness = matrix(
    (i, j, k, l) => x2[i][k] * y0[j][l] + 2 * x1[i][k] * y1[j][l] + x0[i][k] * y2[j][l],
  );
  const coupling = matrix((i, j, k, l) => {
    let sum = 0;
    for (const { wavenumber: kx, withSlope } of x.modes)
      for (const { wavenumber: ky, withValue } of y.modes)
        sum += (withSlope[i] * withSlope[k] * withValue[j] * withValue[l]) / (kx * kx + ky * ky);
    return sum;
  });
  // Every onset lies between these, in units of the shorter side.
  let [low, high] = [50, 1e4].map((rayleigh) => rayleigh / Math.min(1, aspect) ** 4);
  while (high > low * (1 + 1e-7)) {
    const middle = Math.sqrt(low * high);
    if (isStable(stiffness, coupling, middle)) low = middle;
    else high = middle;
  }
  return low;
}

const endless = new Map<boolean, number>();

/** Between endless plates, each roll is as if alone between slipping sides, at the width that suits it best. */
function endlessOnset(slip: boolean): number {
  if (!endless.has(slip)) {
    const at = (aspect: number): number => solve({ aspect, slip, heldSides: 0 }, true);
    let best = 1.2;
    for (const step of [0.1, 0.02, 0.005]) {
      const [before, middle, after] = [best - step, best, best + step].map(at);
      best += (step * (before - after)) / (2 * (before - 2 * middle + after));
    }
    endless.set(slip, at(best));
  }
  return endless.get(slip)!;
}

function onsetOf(layer: Layer): number {
  const { aspect, slip, heldSides } = layer;
  if (aspect <= WIDEST) return solve(layer);
  if (slip && heldSides === 0 && aspect < Infinity) {
    // Such sides are mirrors, so a whole number of like rolls fills the width. Their best width is √2.
    const rolls = Math.floor(aspect / Math.SQRT2);
    return Math.min(...[rolls, rolls + 1].map((count) => solve({ ...layer, aspect: aspect / count })));
  }
  const least = endlessOnset(slip);
  return least + (solve({ ...layer, aspect: WIDEST }) - least) * (WIDEST / aspect) ** 2;
}

let last: { key: string; onset: number } | undefined;

/** The critical Rayleigh number, formed with the height. It takes some milliseconds, so the last one is kept. */
export function criticalRayleigh(layer: Layer): number {
  const key = [layer.aspect.toPrecision(9), layer.slip, layer.heldSides].join();
  if (last?.key !== key) last = { key, onset: onsetOf(layer) };
  return last.onset;
}
