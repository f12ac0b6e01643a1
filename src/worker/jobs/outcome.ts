import { type Outcome, outcomeOf } from '../../pipe/analysis/outcome';
import { startMethod } from '../../pipe/methods/methods';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

/** Runs the scenario's first method. */
export async function start({ scenario }: { scenario: Scenario }): Promise<Task<Outcome>> {
  const problem = await prepare(scenario);
  return outcomeOf(await startMethod(scenario.methods[0], problem), problem.pipe);
}

declare module '../protocol' {
  interface Jobs {
    outcome: typeof start;
  }
}
