import { loaded } from '../../physics/loaded';
import { solvingTimes } from '../../pipe/analysis/numerics/solvingTime';
import { METHODS } from '../../pipe/methods/methods';
import type { Start } from '../../pipe/methods/solver';
import { type MethodId, prepare, type Scenario } from '../../pipe/scenario';
import { SCHEMES } from '../../schemes/schemes';
import type { Task } from '../protocol';

export async function start(input: {
  scenario: Scenario;
  methods: MethodId[];
}): Promise<Task<Partial<Record<MethodId, number>>>> {
  const others: [MethodId, Start][] = [];
  for (const id of input.methods)
    if (!(id in SCHEMES)) others.push([id, (await loaded(METHODS[id].load)).start]);
  return solvingTimes(await prepare(input.scenario), others);
}

declare module '../protocol' {
  interface Jobs {
    solvingTime: typeof start;
  }
}
