import { type Field, FIELDS, type Pipe } from '../physics/pipe';
import { faceFlux } from '../solver/grid';
import { ModalEvolution } from '../solver/modalEvolution';
import { ModalSum } from '../solver/modalSum';
import { emptySnapshot, type Snapshot } from '../solver/solver';
import { Stepper } from '../solver/stepper';
import { type SchemeId, SCHEMES } from './stability';
import { snapshotAt } from './trial';

const MODE_COUNTS = [2 ** 11, 2 ** 13, 2 ** 15];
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
  const coarse = emptySnapshot(cells);
  for (const field of ['temperature', 'density', 'pressure'] as const)
    fine[field].forEach((value, i) => (coarse[field][Math.floor(i / ratio)] += value / ratio));
  for (const field of ['velocity', 'heatFlux'] as const) {
    const faces = [field === 'velocity' ? 0 : faceFlux(pipe, time, fine.temperature, 0)];
    fine[field].forEach((mean, i) => faces.push(2 * mean - faces[i]));
    for (let i = 0; i < cells; i++) coarse[field][i] = (faces[i * ratio] + faces[(i + 1) * ratio]) / 2;
  }
  return coarse;
}

/** The `exact` method takes enough modes for the sharpest moment of a run; one given time mostly needs far fewer. */
function* exactAt(pipe: Pipe, time: number): Generator<void, Snapshot> {
  for (let i = 0; ; i++) {
    const count = MODE_COUNTS[i];
    const evolution = new ModalEvolution(pipe, count);
    while (evolution.advance(time) < time) yield;
    const [all, half] = [count, count / 2].map((modes) =>
      new ModalSum(pipe, modes).read(evolution.modes, evolution.alive, time),
    );
    if (i === MODE_COUNTS.length - 1 || !Object.values(errorsOf(half, all)).some((gap) => gap > TOLERANCE))
      return all;
  }
}

/** Solves the reference, and gives what measures a snapshot against it. */
export function* yardstick(
  { method, pipe }: Reference,
  time: number,
): Generator<void, (snapshot: Snapshot) => Errors> {
  const fine = yield* method === 'exact'
    ? exactAt(pipe, time)
    : snapshotAt(new Stepper(SCHEMES[method], pipe), time);
  return (snapshot) => errorsOf(snapshot, coarsen(fine, pipe, time, snapshot.density.length));
}
