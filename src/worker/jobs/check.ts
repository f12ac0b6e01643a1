import { checking, type Verdict } from '../../pipe/analysis/verdict/check';
import { loadMethods } from '../../pipe/methods/methods';
import { type MethodId, prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

/** Streams a verdict as soon as the method's error is known, and the whole one at the end. */
export async function start(input: {
  scenario: Scenario;
  method: MethodId;
}): Promise<Task<Verdict | undefined>> {
  const [starts, problem] = await Promise.all([loadMethods(), prepare(input.scenario)]);
  const unsent: Verdict[] = [];
  function* work(): Generator<void, void> {
    unsent.push(yield* checking(starts, problem, input.method, (verdict) => unsent.push(verdict)));
  }
  return Object.assign(work(), { drain: () => unsent.splice(0).at(-1) });
}

declare module '../protocol' {
  interface Jobs {
    check: typeof start;
  }
}
