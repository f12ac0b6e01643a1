import { type Amplification, amplificationOf } from '../../analysis/amplification';
import type { SchemeId } from '../../analysis/stability';
import { bySchemes } from '../../analysis/trial';
import { prepare, type Scenario } from '../../scenario/scenario';
import { type Task, whole } from '../protocol';

export async function start(input: { scenario: Scenario }): Promise<Task<Record<SchemeId, Amplification>>> {
  const { pipe } = await prepare(input.scenario);
  return whole(() => bySchemes((id) => amplificationOf(id, pipe)));
}

declare module '../protocol' {
  interface Jobs {
    amplification: typeof start;
  }
}
