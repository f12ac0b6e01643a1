import { type Field, FIELDS } from './physics/fields';
import { finish } from './physics/finish';
import { checking, type Verdict } from './pipe/analysis/verdict/check';
import { loadMethods, METHODS, startMethod } from './pipe/methods/methods';
import { approach, type Snapshot } from './pipe/methods/solver';
import type { Pipe } from './pipe/pipe';
import { frameTimes, wholeRun } from './pipe/recording/frames';
import { METHOD_IDS, type MethodId, type Problem } from './pipe/scenario';
import { chosenMethod, type RunOptions, scaledTimes } from './scenario/runOptions';

export { inspect, type Inspection } from './pipe/analysis/inspect';
export type { Advice, Verdict } from './pipe/analysis/verdict/check';
export { describeFluid } from './fluids/resolve';
export { readFile } from './io/read/readFile';
export type { Answers, Contents, Question, Reading } from './io/read/reading';
export { readWorkbook } from './io/workbook/readWorkbook';
export { InputError, RunStopped } from './physics/errors';
export type { Fluid, NamedFluid } from './physics/fluid';
export type { Wall } from './physics/walls';
export { METHOD_IDS, type MethodId, prepare, type Problem, type Scenario } from './pipe/scenario';
export { parseScenario } from './pipe/schema';

export type { ChamberAdvice, ChamberVerdict } from './chamber/analysis/advice';
export { type ChamberInspection, inspectChamber } from './chamber/analysis/inspect';
export type { Enclosure, Heater } from './chamber/chamber';
export {
  checkChamber,
  type ChamberCheckOptions,
  type ChamberFields,
  type ChamberSimulateOptions,
  simulateChamber,
} from './chamber/library';
export {
  CHAMBER_METHOD_IDS,
  type ChamberMethodId,
  type ChamberProblem,
  type ChamberScenario,
  prepareChamber,
} from './chamber/scenario';
export { parseChamberScenario } from './chamber/schema';

/** The pipe at one time: a value for each cell, front to rear, in SI units and as changes from rest. */
export interface Profile extends Record<Field, Float64Array> {
  /** s */
  time: number;
  /** The centres of the cells, in m. The nonlinear methods move them. */
  x: Float64Array;
  /** The ends of the cells, in m: one more than there are cells. */
  faces: Float64Array;
  /** The warming of the front and the rear wall themselves, in K. This and the next two are there if the method knows them. */
  wallTemperature?: [number, number];
  /** The heat flux through each wall into the fluid, in W/m². */
  wallFlux?: [number, number];
  /** The heat that has passed each wall so far, in J/m². */
  wallHeat?: [number, number];
  /** Anything to know about the accuracy of the run so far. */
  caveat?: string;
}

export type SimulateOptions = RunOptions<MethodId>;
export type CheckOptions = Pick<SimulateOptions, 'method'>;

function profileOf(snapshot: Snapshot, time: number, { scales }: Pipe): Profile {
  const cells = snapshot.temperature.length;
  const faces = Float64Array.from(
    { length: cells + 1 },
    (_, i) => (snapshot.faces?.[i] ?? i / cells) * scales.length,
  );
  const fields = FIELDS.map((field) => [field, snapshot[field].map((value) => value * scales[field])]);
  const walls = Object.entries({
    wallTemperature: snapshot.wallTemperature?.map((value) => value * scales.temperature),
    wallFlux: snapshot.wallFlux?.map((value) => value * scales.heatFlux),
    wallHeat: snapshot.wallHeat?.map((value) => value * scales.heatFlux * scales.time),
  }).filter(([, values]) => values);
  return {
    ...Object.fromEntries(walls),
    time: time * scales.time,
    x: faces.subarray(1).map((end, i) => (faces[i] + end) / 2),
    faces,
    ...(Object.fromEntries(fields) as Record<Field, Float64Array>),
  };
}

/**
 * Runs one method, and yields the pipe at each time, earliest first. A linear method moves each time to the
 * nearest step. After a blow-up or on leaving the fluid's range it throws `RunStopped`.
 */
export async function* simulate(
  problem: Problem,
  options: SimulateOptions = {},
): AsyncGenerator<Profile, void> {
  const { pipe } = problem;
  const { onProgress } = options;
  const method = chosenMethod(problem.scenario, METHOD_IDS, options.method);
  const times = options.times
    ? scaledTimes(pipe, options.times, METHODS[method].linear)
    : frameTimes(pipe, wholeRun(pipe, 'linear'));
  const last = times.at(-1) || 1;
  const solver = await startMethod(method, problem);
  for (const time of times) {
    for (const reached of approach(solver, time)) onProgress?.(reached / last);
    onProgress?.(time / last);
    yield { ...profileOf(solver.read(), time, pipe), caveat: solver.caveat };
  }
}

/** Measures how far a method's run of the scenario can be trusted. It takes up to some seconds. */
export async function check(problem: Problem, options: CheckOptions = {}): Promise<Verdict> {
  return finish(
    checking(await loadMethods(), problem, chosenMethod(problem.scenario, METHOD_IDS, options.method)),
  );
}
