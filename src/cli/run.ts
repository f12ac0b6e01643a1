import { type MethodId, type Problem, type Profile, RunStopped, simulate } from '../index';
import { finish } from '../physics/finish';
import { concerns, inspect } from '../pipe/analysis/inspect';
import { measureMethod } from '../pipe/analysis/verdict/methodError';
import { measuredWarnings } from '../pipe/analysis/verdict/wording';
import { loadMethods, METHODS } from '../pipe/methods/methods';
import { cellAt } from '../pipe/pipe';
import { problemOf } from '../pipe/scenario';
import { withoutNoise } from '../scenario/unitTable';
import { loadProblem } from './input';
import { clearProgress, print, progressBar, report } from './terminal';

const HEADER = 't_s,x_m,dT_K,drho_kg_m3,dp_Pa,v_m_s\n';

function warn(problem: Problem, method: MethodId): void {
  for (const warning of inspect(problem, [method]).warnings) {
    if (concerns(warning, method)) report(warning.level === 'banner' ? 'warning' : 'note', warning.message);
  }
}

/** Measures the scenario's whole run, or as far as the last of `times` if that is further. */
async function warnOfErrors(
  { scenario, fluid }: Problem,
  method: MethodId,
  times: number[] = [],
): Promise<void> {
  const problem = problemOf({ ...scenario, duration: Math.max(scenario.duration, ...times) }, fluid);
  const findings = finish(measureMethod(await loadMethods(), problem, method));
  for (const { message } of measuredWarnings(findings)) report('warning', message);
}

function probeCell({ faces, x }: Profile, probe: number, linear: boolean): number {
  if (linear) return cellAt(probe, x.length);
  const position = probe * faces[x.length] * (1 + 1e-12);
  return Math.max(
    0,
    x.findLastIndex((_, cell) => faces[cell] <= position),
  );
}

function rowsOf({ time, x, temperature, density, pressure, velocity }: Profile, cells: number[]): string {
  const start = withoutNoise(time);
  return cells
    .map(
      (i) => `${start},${withoutNoise(x[i])},${temperature[i]},${density[i]},${pressure[i]},${velocity[i]}\n`,
    )
    .join('');
}

export async function runCommand(
  path: string,
  options: { method?: MethodId; times?: number[]; check: boolean },
): Promise<void> {
  const problem = await loadProblem(path);
  const { times, method = problem.scenario.methods[0] } = options;
  const { label, linear } = METHODS[method];
  warn(problem, method);

  // The header waits for the first rows, so that a refused run prints nothing.
  let header = HEADER;
  let caveat: string | undefined;
  try {
    for await (const profile of simulate(problem, { method, times, onProgress: progressBar(label) })) {
      const cells = times
        ? [...profile.x.keys()]
        : problem.scenario.probes.map((probe) => probeCell(profile, probe, linear));
      await print(header + rowsOf(profile, cells));
      header = '';
      ({ caveat } = profile);
    }
  } catch (error) {
    if (error instanceof RunStopped) await print(header);
    throw error;
  } finally {
    clearProgress();
    if (caveat) report('note', caveat);
  }
  if (options.check) await warnOfErrors(problem, method, times);
}
