import { type Cost, costOf } from '../../pipe/analysis/numerics/cost';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export async function start(input: { scenario: Scenario }): Promise<Task<Cost>> {
  const problem = await prepare(input.scenario);
  return costOf(problem);
}

declare module '../protocol' {
  interface Jobs {
    cost: typeof start;
  }
}
