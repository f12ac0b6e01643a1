import { type Convergence, convergenceOf, type Refinement } from '../../pipe/analysis/numerics/convergence';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export async function start(input: {
  scenario: Scenario;
  refinement: Refinement;
}): Promise<Task<Convergence>> {
  const problem = await prepare(input.scenario);
  return convergenceOf(problem.pipe, input.refinement);
}

declare module '../protocol' {
  interface Jobs {
    convergence: typeof start;
  }
}
