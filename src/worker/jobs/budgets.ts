import { type Budgets, budgetsOf } from '../../analysis/budgets';
import type { SchemeId } from '../../analysis/stability';
import { prepare, type Scenario } from '../../scenario/scenario';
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
