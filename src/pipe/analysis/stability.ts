import { eigenvalues } from '../../schemes/eigenvalues';
import { MatrixPowers } from '../../schemes/matrixPowers';
import { gridWavenumber, stepChange } from '../../schemes/mode';
import { bySchemes, type SchemeId, SCHEMES } from '../../schemes/schemes';
import type { Scheme } from '../../schemes/system';
import { gridBlock } from '../methods/blocks';
import { gridSize } from '../methods/grid';
import { hasTemperatureWall, type Pipe } from '../pipe';

/** With a temperature wall, the limit is exact up to this many cells and a safe estimate beyond. */
const SMALL_GRID = 16;

function isModeStable(scheme: Scheme, pipe: Pipe, wavenumber: number, courant: number): boolean {
  // An eigenvalue x of the change is an amplification factor 1 + x, and |1 + x|² − 1 = 2 Re x + |x|².
  return eigenvalues(stepChange(scheme, pipe, wavenumber, courant / pipe.cells)).every(
    ({ re, im }) => 2 * re + re * re + im * im <= 1e-13,
  );
}

/** Whether a rough state stays bounded over a million steps of the whole grid's matrix. */
function isGridStable(scheme: Scheme, pipe: Pipe, courant: number): boolean {
  const steps = 2 ** 20;
  const powers = new MatrixPowers(gridBlock(scheme, { ...pipe, step: courant / pipe.cells }, []));
  while (!powers.prepare(steps));
  const state = Float64Array.from({ length: gridSize(pipe.cells) }, (_, i) => Math.sin(i * i));
  powers.advance(state, 0, steps);
  return state.every((value) => Math.abs(value) < 1e6 * (1 + Math.abs(pipe.B)));
}

function bisect(
  isStable: (courant: number) => boolean,
  stable: number,
  unstable: number,
  tolerance: number,
): number {
  while (unstable - stable > tolerance * unstable) {
    const middle = (stable + unstable) / 2;
    if (isStable(middle)) stable = middle;
    else unstable = middle;
  }
  return stable;
}

/** The Courant number at which a test first fails, climbing from one that is safe for sound and diffusion alike. */
function firstFailure(isStable: (courant: number) => boolean, from: number, tolerance: number): number {
  let stable = from;
  while (isStable(1.1 * stable) && stable < 1e3) stable *= 1.1;
  return bisect(isStable, stable, 1.1 * stable, tolerance);
}

/** The shortest wave nearly always sets the limit; a spread of longer ones is checked against it. */
function modalLimit(scheme: Scheme, pipe: Pipe, highest: number): number {
  const { cells, kappa, mu } = pipe;
  const safe = Math.min(0.2, 0.05 / (cells * Math.max(kappa, mu)));
  const samples = Math.min(highest, 32);
  let limit = Infinity;
  for (let i = samples; i > 0; i--) {
    const wavenumber = gridWavenumber(Math.round((highest * i) / samples), cells);
    const isStable = (courant: number): boolean => isModeStable(scheme, pipe, wavenumber, courant);
    if (limit === Infinity || !isStable(limit)) limit = Math.min(limit, firstFailure(isStable, safe, 1e-9));
  }
  return limit;
}

/** The largest stable Courant number. */
export function courantLimit(scheme: Scheme, pipe: Pipe): number {
  if (!hasTemperatureWall(pipe)) return modalLimit(scheme, pipe, pipe.cells - 1);
  // No wave on the grid is shorter than mode N, which bounds the bulk. A mode bound to the wall depends only on
  // the cell's own Péclet and Reynolds numbers, so a short pipe of the same cells shows it.
  const bulk = modalLimit(scheme, pipe, pipe.cells);
  const cells = Math.min(pipe.cells, SMALL_GRID);
  const shrink = pipe.cells / cells;
  const short = { ...pipe, cells, kappa: pipe.kappa * shrink, mu: pipe.mu * shrink };
  const isStable = (courant: number): boolean => isGridStable(scheme, short, courant);
  if (!isStable(bulk)) return (1 - 1e-4) * bisect(isStable, 0, bulk, 3e-5);
  return cells < pipe.cells ? bulk : firstFailure(isStable, bulk, 3e-5);
}

let last: { key: string; limits: Record<SchemeId, number> } | undefined;

/** The limits do not depend on what the walls do, or on the step, so those of the last pipe often still hold. */
export function courantLimits(pipe: Pipe): Record<SchemeId, number> {
  const { cells, gamma, B, G, kappa, mu, front, rear } = pipe;
  const key = [cells, gamma, B, G, kappa, mu, front.holds, rear.holds].join();
  if (last?.key !== key) last = { key, limits: bySchemes((id) => courantLimit(SCHEMES[id], pipe)) };
  return { ...last.limits };
}
