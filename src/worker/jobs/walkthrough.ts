import { type SplitScheme, type Walkthrough, walkthroughOf } from '../../pipe/analysis/numerics/walkthrough';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

export async function start(input: {
  scenario: Scenario;
  scheme: SplitScheme;
  number?: number;
}): Promise<Task<Walkthrough>> {
  const problem = await prepare(input.scenario);
  return walkthroughOf(problem.pipe, input.scheme, input.number);
}

declare module '../protocol' {
  interface Jobs {
    walkthrough: typeof start;
  }
}
