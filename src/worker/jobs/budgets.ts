import { type Budgets, budgetsOf } from '../../pipe/analysis/numerics/budgets';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { SchemeId } from '../../schemes/schemes';
import type { Task } from '../protocol';

export async function start(input: { scenario: Scenario; scheme: SchemeId }): Promise<Task<Budgets>> {
  const problem = await prepare(input.scenario);
  return budgetsOf(problem.pipe, input.scheme);
}

declare module '../protocol' {
  interface Jobs {
    budgets: typeof start;
  }
}
