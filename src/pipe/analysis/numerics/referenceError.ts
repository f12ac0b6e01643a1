import { type Field, FIELDS } from '../../../physics/fields';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { faceFlux } from '../../methods/grid';
import { LaplaceSolver } from '../../methods/laplace/laplaceSolver';
import { emptySnapshot, type Snapshot } from '../../methods/solver';
import { Stepper } from '../../methods/stepper';
import type { Pipe } from '../../pipe';
import { snapshotAt } from '../trial';

/** Tighter than that of the `exact` method, since the finest grids come close to it. */
const TOLERANCE = 1e-5;

/** What stands in for the truth. Its cells are a multiple of those of every grid that it measures. */
export interface Reference {
  method: SchemeId | 'exact';
  pipe: Pipe;
}

/** Relative L2 errors; NaN for a field that is zero. */
export type Errors = Record<Field, number>;

export function byFields<Value>(valueOf: (field: Field) => Value): Record<Field, Value> {
  return Object.fromEntries(FIELDS.map((field) => [field, valueOf(field)])) as Record<Field, Value>;
}

function errorsOf(snapshot: Snapshot, truth: Snapshot): Errors {
  return byFields((field) => {
    const size = Math.hypot(...truth[field]);
    return size ? Math.hypot(...snapshot[field].map((value, i) => value - truth[field][i])) / size : NaN;
  });
}

/** A snapshot as a coarser grid would report it: means over its cells, and for v and q over its cells' two faces. */
function coarsen(fine: Snapshot, pipe: Pipe, time: number, cells: number): Snapshot {
  const ratio = pipe.cells / cells;
  const wallFlux = fine.wallFlux?.[0] ?? faceFlux(pipe, time, fine.temperature, 0);
  const coarse = emptySnapshot(cells);
  for (const field of ['temperature', 'density', 'pressure'] as const)
    fine[field].forEach((value, i) => (coarse[field][Math.floor(i / ratio)] += value / ratio));
  for (const field of ['velocity', 'heatFlux'] as const) {
    const faces = [field === 'velocity' ? 0 : wallFlux];
    fine[field].forEach((mean, i) => faces.push(2 * mean - faces[i]));
    for (let i = 0; i < cells; i++) coarse[field][i] = (faces[i * ratio] + faces[(i + 1) * ratio]) / 2;
  }
  return coarse;
}

/** Solves the reference, and gives what measures a snapshot against it. */
export function* errorAgainst(
  { method, pipe }: Reference,
  time: number,
): Generator<void, (snapshot: Snapshot) => Errors> {
  const solver = method === 'exact' ? new LaplaceSolver(pipe, TOLERANCE) : new Stepper(SCHEMES[method], pipe);
  const fine = yield* snapshotAt(solver, time);
  return (snapshot) => errorsOf(snapshot, coarsen(fine, pipe, time, snapshot.density.length));
}
