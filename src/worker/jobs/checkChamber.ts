import type { ChamberVerdict } from '../../chamber/analysis/advice';
import { checkingChamber } from '../../chamber/analysis/verdict/check';
import { loadStarts } from '../../chamber/analysis/verdict/methodError';
import { type ChamberMethodId, type ChamberScenario, prepareChamber } from '../../chamber/scenario';
import type { Task } from '../protocol';

/** Streams a verdict as soon as the method's error is known, and one with all its fixes at the end. */
export async function start(input: {
  scenario: ChamberScenario;
  method: ChamberMethodId;
}): Promise<Task<ChamberVerdict | undefined>> {
  const [starts, problem] = await Promise.all([loadStarts(input.method), prepareChamber(input.scenario)]);
  const unsent: ChamberVerdict[] = [];
  function* work(): Generator<void, void> {
    unsent.push(yield* checkingChamber(starts, problem, input.method, (verdict) => unsent.push(verdict)));
  }
  // A fix may hold a heating table, whose arrays are handed over, and the worker still needs its own.
  return Object.assign(work(), { drain: () => structuredClone(unsent.splice(0).at(-1)) });
}

declare module '../protocol' {
  interface Jobs {
    checkChamber: typeof start;
  }
}
