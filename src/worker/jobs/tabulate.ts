import { writeCsv } from '../../io/csv';
import { fieldColumns, thinned } from '../../io/runTables';
import { startMethod } from '../../pipe/methods/methods';
import { approach, type Solver } from '../../pipe/methods/solver';
import { FrameBuffer } from '../../pipe/recording/frameBuffer';
import { type Frame, framesOf } from '../../pipe/recording/recording';
import { type MethodId, prepare, type Problem, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export interface TableRequest {
  title: string;
  scenario: Scenario;
  method: MethodId;
  /** s, rising. */
  times: number[];
  /** The frames at those times, if they hold every cell. Otherwise the run is repeated. */
  frames?: Frame[];
}

function* everyCell(solver: Solver, { pipe }: Problem, wanted: number[]): Generator<number, Frame[]> {
  const cells = solver.read().temperature.length;
  const starts = Int32Array.from({ length: cells + 1 }, (_, i) => i);
  const times = wanted.map((time) => Math.round(time / pipe.scales.time / pipe.step) * pipe.step);
  const buffer = new FrameBuffer(starts, pipe.scales);
  const end = times.at(-1) || 1;
  for (const time of times) {
    for (const reached of approach(solver, time)) yield reached / end;
    buffer.add(time, buffer.lookAt(solver.read()));
    yield time / end;
  }
  return buffer.take().flatMap(framesOf);
}

/** Every cell of a run at these times, or at as many of them as fit, as a CSV file. */
export async function start(request: TableRequest): Promise<Task<Blob>> {
  const { title, scenario, method } = request;
  const problem = await prepare(scenario);
  const solver = request.frames ? undefined : await startMethod(method, problem);
  const cells = request.frames?.[0].rows ?? solver!.read().temperature.length;
  return (function* () {
    const frames = request.frames
      ? thinned(request.frames, cells)
      : yield* everyCell(solver!, problem, thinned(request.times, cells));
    const columns = fieldColumns(frames, scenario.length);
    return new Blob([writeCsv({ title, columns })], { type: 'text/csv' });
  })();
}

declare module '../protocol' {
  interface Jobs {
    tabulate: typeof start;
  }
}
