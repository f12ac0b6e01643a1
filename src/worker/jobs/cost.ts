import { type Cost, costOf } from '../../analysis/cost';
import { prepare, type Scenario } from '../../scenario/scenario';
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
