import { concerns, inspect, type Inspection } from '../../pipe/analysis/inspect';
import { type MethodId, prepare, type Scenario } from '../../pipe/scenario';
import { type Task, whole } from '../protocol';

export async function start(input: { scenario: Scenario; methods: MethodId[] }): Promise<Task<Inspection>> {
  const problem = await prepare(input.scenario);
  return whole(() => {
    const { methods } = input;
    const inspection = inspect(problem, methods);
    return {
      ...inspection,
      warnings: inspection.warnings.filter((warning) => methods.some((id) => concerns(warning, id))),
    };
  });
}

declare module '../protocol' {
  interface Jobs {
    inspect: typeof start;
  }
}
