import { MatrixPowers } from '../../schemes/matrixPowers';
import { gridWavenumber } from '../../schemes/mode';
import { bySchemes, type SchemeId, SCHEMES } from '../../schemes/schemes';
import { bisect, firstFailure, modalLimit } from '../../schemes/stability';
import type { Scheme } from '../../schemes/system';
import { gridBlock } from '../methods/blocks';
import { gridSize } from '../methods/grid';
import { hasTemperatureWall, type Pipe } from '../pipe';

/** With a temperature wall, the limit is exact up to this many cells and a safe estimate beyond. */
const SMALL_GRID = 16;

/** Whether a rough state stays bounded over a million steps of the whole grid's matrix. */
function isGridStable(scheme: Scheme, pipe: Pipe, courant: number): boolean {
  const steps = 2 ** 20;
  const powers = new MatrixPowers(gridBlock(scheme, { ...pipe, step: courant / pipe.cells }, []));
  while (!powers.prepare(steps));
  const state = Float64Array.from({ length: gridSize(pipe.cells) }, (_, i) => Math.sin(i * i));
  powers.advance(state, 0, steps);
  return state.every((value) => Math.abs(value) < 1e6 * (1 + Math.abs(pipe.B)));
}

/** The limit for a spread of modes up to the `highest`. */
function limitUpTo(scheme: Scheme, pipe: Pipe, highest: number): number {
  const samples = Math.min(highest, 32);
  const wavenumbers = Array.from({ length: samples }, (_, i) =>
    gridWavenumber(Math.round((highest * (samples - i)) / samples), pipe.cells),
  );
  return modalLimit(scheme, pipe, pipe.cells, wavenumbers);
}

/** The largest stable Courant number. */
export function courantLimit(scheme: Scheme, pipe: Pipe): number {
  if (!hasTemperatureWall(pipe)) return limitUpTo(scheme, pipe, pipe.cells - 1);
  // No wave on the grid is shorter than mode N, which bounds the bulk. A mode bound to the wall depends only on
  // the cell's own Péclet and Reynolds numbers, so a short pipe of the same cells shows it.
  const bulk = limitUpTo(scheme, pipe, pipe.cells);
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
