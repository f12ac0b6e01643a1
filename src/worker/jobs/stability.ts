import { type Stability, stabilityOf } from '../../analysis/amplification';
import { prepare, type Scenario } from '../../scenario/scenario';
import type { Task } from '../protocol';

export async function start(input: { scenario: Scenario }): Promise<Task<Stability>> {
  const problem = await prepare(input.scenario);
  return stabilityOf(problem.pipe);
}

declare module '../protocol' {
  interface Jobs {
    stability: typeof start;
  }
}
