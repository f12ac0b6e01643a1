import { inspectChamber } from '../chamber/analysis/inspect';
import { verdictOn } from '../chamber/analysis/verdict/check';
import { loadStarts, measureChamberMethod } from '../chamber/analysis/verdict/methodError';
import type { ChamberVerdict } from '../chamber/analysis/advice';
import type { ChamberMethodId, ChamberProblem } from '../chamber/scenario';
import { accuracyNote, findFluid } from '../fluids/catalogue';
import { describeFluid } from '../fluids/resolve';
import { check } from '../index';
import { InputError } from '../physics/errors';
import { finish } from '../physics/finish';
import type { NamedFluid } from '../physics/fluid';
import type { Warning } from '../physics/warning';
import { inspect } from '../pipe/analysis/inspect';
import { chamberMethod, loadProblem, pipeMethod } from './input';
import { printJson, report } from './terminal';

const INSPECTED = [
  'gamma',
  'B',
  'gruneisen',
  'eckert',
  'peclet',
  'reynolds',
  'prandtl',
  'acousticTime',
  'conductionTime',
  'viscousTime',
  'finalRise',
  'pistonShare',
  'courantLimit',
] as const;

const INSPECTED_IN_CHAMBER = [...INSPECTED, 'adiabaticGradient', 'rayleigh'] as const;

const printed = ({ code, message }: Warning<string>): object => ({ code, message });

function printInspection<Key extends string>(
  inspection: Record<Key, unknown> & { warnings: Warning<string>[] },
  keys: readonly Key[],
): Promise<void> {
  return printJson({
    ...Object.fromEntries(keys.map((key) => [key, inspection[key]])),
    warnings: inspection.warnings.map(printed),
  });
}

export async function inspectCommand(path: string): Promise<void> {
  const problem = await loadProblem(path);
  if ('chamber' in problem) await printInspection(inspectChamber(problem), INSPECTED_IN_CHAMBER);
  else await printInspection(inspect(problem), INSPECTED);
}

/** The command line prints no fixes, so it does not wait for the runs that try them. */
export async function chamberVerdict(
  problem: ChamberProblem,
  method: ChamberMethodId,
): Promise<ChamberVerdict> {
  return verdictOn(problem, finish(measureChamberMethod(await loadStarts(method), problem, method)));
}

export async function checkCommand(path: string, options: { method?: string }): Promise<void> {
  const problem = await loadProblem(path);
  const { method, methodError, modelError, warnings } = await ('chamber' in problem
    ? chamberVerdict(problem, chamberMethod(problem, options.method))
    : check(problem, { method: pipeMethod(problem, options.method) }));
  await printJson({ method, methodError, modelError, warnings: warnings.map(printed) });
}

export async function fluidCommand(name: string, state: Omit<NamedFluid, 'name'>): Promise<void> {
  if ([state.pressure, state.density, state.saturated].filter((it) => it !== undefined).length !== 1) {
    throw new InputError('give exactly one of --pressure, --density or --saturated');
  }
  const fluid = describeFluid({ name, ...state });
  const note = accuracyNote(findFluid(name), fluid.temperature, fluid.density);
  if (note) report('warning', note);
  await printJson(fluid);
}
