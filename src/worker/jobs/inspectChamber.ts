import { type ChamberInspection, inspectChamber } from '../../chamber/analysis/inspect';
import { type ChamberMethodId, type ChamberScenario, prepareChamber } from '../../chamber/scenario';
import { type Task, whole } from '../protocol';

export async function start(input: {
  scenario: ChamberScenario;
  methods: ChamberMethodId[];
}): Promise<Task<ChamberInspection>> {
  const problem = await prepareChamber(input.scenario);
  // A fix may hold a heating table, whose arrays are handed over, and the worker still needs its own.
  return whole(() => structuredClone(inspectChamber(problem, input.methods)));
}

declare module '../protocol' {
  interface Jobs {
    inspectChamber: typeof start;
  }
}
