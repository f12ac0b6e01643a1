import { InputError } from './physics/errors';
import { type Field, FIELDS } from './physics/fields';
import { finish } from './physics/finish';
import { checking, type Verdict } from './pipe/analysis/verdict/check';
import { loadMethods, METHODS, startMethod } from './pipe/methods/methods';
import { approach, type Snapshot } from './pipe/methods/solver';
import type { Pipe } from './pipe/pipe';
import { frameTimes, wholeRun } from './pipe/recording/frames';
import { METHOD_IDS, type MethodId, type Problem } from './pipe/scenario';
import { checkStepCount } from './scenario/limits';
import { suggest } from './scenario/schema';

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

export interface SimulateOptions {
  /** By default the scenario's first. */
  method?: MethodId;
  /** In s and in any order. By default about a thousand, across the scenario's duration. */
  times?: readonly number[];
  /** Called about every millisecond with the share of the last time that has been reached. */
  onProgress?: (share: number) => void;
}

export type CheckOptions = Pick<SimulateOptions, 'method'>;

function chosenMethod({ scenario }: Problem, { method = scenario.methods[0] }: CheckOptions): MethodId {
  if (METHOD_IDS.includes(method)) return method;
  throw new InputError(`"${method}" is not a method; ${suggest(String(method), METHOD_IDS)}`);
}

function scaledTimes(pipe: Pipe, times: readonly number[], linear: boolean): number[] {
  return times
    .map((time) => {
      if (!(time >= 0 && time < Infinity)) throw new InputError(`a time is ${time}; use 0 or more, in s`);
      checkStepCount(pipe, time, 'a time');
      const scaled = time / pipe.scales.time;
      return linear ? Math.round(scaled / pipe.step) * pipe.step : scaled;
    })
    .sort((a, b) => a - b);
}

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
  const method = chosenMethod(problem, options);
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
  return finish(checking(await loadMethods(), problem, chosenMethod(problem, options)));
}
