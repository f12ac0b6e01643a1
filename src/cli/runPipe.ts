import { type MethodId, type Problem, type Profile, simulate } from '../index';
import { finish } from '../physics/finish';
import { concerns, inspect } from '../pipe/analysis/inspect';
import { measureMethod } from '../pipe/analysis/verdict/methodError';
import { measuredWarnings } from '../pipe/analysis/verdict/wording';
import { loadMethods, METHODS } from '../pipe/methods/methods';
import { cellAt } from '../pipe/pipe';
import { problemOf } from '../pipe/scenario';
import { withoutNoise } from '../scenario/unitTable';
import { printRun, type RunFlags, type Rows } from './printRun';
import { progressBar, report } from './terminal';

const HEADER = 't_s,x_m,dT_K,drho_kg_m3,dp_Pa,v_m_s\n';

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

async function* allRows(problem: Problem, method: MethodId, times?: number[]): AsyncGenerator<Rows> {
  const { label, linear } = METHODS[method];
  for await (const profile of simulate(problem, { method, times, onProgress: progressBar(label) })) {
    const cells = times
      ? [...profile.x.keys()]
      : problem.scenario.probes.map((probe) => probeCell(profile, probe, linear));
    yield { text: rowsOf(profile, cells), caveat: profile.caveat };
  }
}

export async function runPipe(problem: Problem, method: MethodId, { times, check }: RunFlags): Promise<void> {
  const warnings = inspect(problem, [method]).warnings.filter((warning) => concerns(warning, method));
  await printRun(warnings, HEADER, allRows(problem, method, times));
  if (check) await warnOfErrors(problem, method, times);
}
