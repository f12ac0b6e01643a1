// The chamber as scripts and the command line run it: on the calling thread, and in SI units.
import { finish } from '../physics/finish';
import { chosenMethod, type RunOptions, scaledTimes } from '../scenario/runOptions';
import type { ChamberVerdict } from './analysis/advice';
import { checkingChamber } from './analysis/verdict/check';
import { loadStarts } from './analysis/verdict/methodError';
import type { Chamber } from './chamber';
import { CHAMBER_METHODS, startChamberMethod } from './methods/methods';
import { type ChamberSolver, type Component, COMPONENTS } from './methods/solver';
import { CHAMBER_METHOD_IDS, type ChamberMethodId, type ChamberProblem } from './scenario';

/** By default a run is looked at after each of at most this many equal intervals. */
const INTERVALS = 1024;

export type ChamberSimulateOptions = RunOptions<ChamberMethodId>;
export type ChamberCheckOptions = Pick<ChamberSimulateOptions, 'method'>;

/**
 * The chamber at one time, in SI units and as changes from rest. Each field has a value for each cell, left to right and
 * bottom row first: the cell at `x[i]` and `y[j]` has the index `j * x.length + i`.
 */
export interface ChamberFields extends Record<Component, Float64Array> {
  /** s */
  time: number;
  /** The centres of the columns and of the rows, in m. */
  x: Float64Array;
  y: Float64Array;
  /** Anything to know about the accuracy of the run so far. */
  caveat?: string;
}

/** The SI worth of a component's scaled unit. */
export function scaleOf({ scales }: Chamber, component: Component): number {
  return scales[component === 'vx' || component === 'vy' ? 'velocity' : component];
}

/** Those of the columns, and those of the rows, in m. */
export function cellCentres({ cells, rows, dx, dy, scales }: Chamber): [Float64Array, Float64Array] {
  const centres = (length: number, size: number): Float64Array =>
    Float64Array.from({ length }, (_, i) => (i + 0.5) * size * scales.length);
  return [centres(cells, dx), centres(rows, dy)];
}

function evenTimes({ duration, step }: Chamber, snaps: boolean): number[] {
  if (!snaps) return Array.from({ length: INTERVALS + 1 }, (_, i) => (duration * i) / INTERVALS);
  const last = Math.max(1, Math.round(duration / step));
  const stride = Math.ceil(last / INTERVALS);
  return Array.from({ length: Math.ceil(last / stride) + 1 }, (_, i) => Math.min(last, i * stride) * step);
}

/** Runs one method, and yields its solver at each time (s), earliest first. */
export async function* visitTimes(
  problem: ChamberProblem,
  options: ChamberSimulateOptions,
): AsyncGenerator<{ time: number; solver: ChamberSolver }, void> {
  const { scenario, chamber } = problem;
  const method = chosenMethod(scenario, CHAMBER_METHOD_IDS, options.method);
  const { acoustic } = CHAMBER_METHODS[method];
  const times = options.times ? scaledTimes(chamber, options.times, acoustic) : evenTimes(chamber, acoustic);
  const last = times.at(-1) || 1;
  const solver = await startChamberMethod(method, problem);
  for (const time of times) {
    let reached: number;
    do {
      reached = solver.advance(time);
      options.onProgress?.(reached / last);
    } while (reached < time);
    yield { time: time * chamber.scales.time, solver };
  }
}

/**
 * Runs one method, and yields the chamber at each time, earliest first. A method with sound moves each time to the
 * nearest step. After a blow-up it throws `RunStopped`.
 */
export async function* simulateChamber(
  problem: ChamberProblem,
  options: ChamberSimulateOptions = {},
): AsyncGenerator<ChamberFields, void> {
  const { chamber } = problem;
  for await (const { time, solver } of visitTimes(problem, options)) {
    const [x, y] = cellCentres(chamber);
    const fields = COMPONENTS.map((component) => {
      const scale = scaleOf(chamber, component);
      return [component, solver.read(component).map((value) => value * scale)];
    });
    yield {
      time,
      x,
      y,
      ...(Object.fromEntries(fields) as Record<Component, Float64Array>),
      caveat: solver.caveat,
    };
  }
}

/** Measures how far a method's run of the scenario can be trusted. It takes up to some seconds. */
export async function checkChamber(
  problem: ChamberProblem,
  options: ChamberCheckOptions = {},
): Promise<ChamberVerdict> {
  const method = chosenMethod(problem.scenario, CHAMBER_METHOD_IDS, options.method);
  return finish(checkingChamber(await loadStarts(method), problem, method));
}
