import { type Dispersion, dispersionOf } from '../../pipe/analysis/numerics/dispersion';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export async function start(input: { scenario: Scenario }): Promise<Task<Dispersion>> {
  const problem = await prepare(input.scenario);
  return dispersionOf(problem.pipe);
}

declare module '../protocol' {
  interface Jobs {
    dispersion: typeof start;
  }
}
