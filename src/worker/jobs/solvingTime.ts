import { solvingTimes } from '../../analysis/solvingTime';
import { SCHEMES } from '../../analysis/stability';
import { type MethodId, prepare, type Scenario } from '../../scenario/scenario';
import { METHODS } from '../../solver/methods';
import type { Start } from '../../solver/solver';
import type { Task } from '../protocol';

export async function start(input: {
  scenario: Scenario;
  methods: MethodId[];
}): Promise<Task<Partial<Record<MethodId, number>>>> {
  const others: [MethodId, Start][] = [];
  for (const id of input.methods) if (!(id in SCHEMES)) others.push([id, (await METHODS[id].load()).start]);
  return solvingTimes(await prepare(input.scenario), others);
}

declare module '../protocol' {
  interface Jobs {
    solvingTime: typeof start;
  }
}
