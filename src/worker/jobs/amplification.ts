import { amplificationOf } from '../../pipe/analysis/numerics/amplification';
import { prepare, type Scenario } from '../../pipe/scenario';
import { bySchemes, type SchemeId } from '../../schemes/schemes';
import type { Amplification } from '../../schemes/waves';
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
