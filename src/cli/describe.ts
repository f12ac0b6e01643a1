import { accuracyNote, findFluid } from '../fluids/catalogue';
import { describeFluid } from '../fluids/resolve';
import { check, type CheckOptions } from '../index';
import { InputError } from '../physics/errors';
import type { NamedFluid } from '../physics/fluid';
import type { Warning } from '../physics/warning';
import { inspect } from '../pipe/analysis/inspect';
import { loadProblem } from './input';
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

const printed = ({ code, message }: Warning): object => ({ code, message });

export async function inspectCommand(path: string): Promise<void> {
  const inspection = inspect(await loadProblem(path));
  await printJson({
    ...Object.fromEntries(INSPECTED.map((key) => [key, inspection[key]])),
    warnings: inspection.warnings.map(printed),
  });
}

export async function checkCommand(path: string, options: CheckOptions): Promise<void> {
  const { method, methodError, modelError, warnings } = await check(await loadProblem(path), options);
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
