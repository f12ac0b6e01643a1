import { type GridIndependence, gridIndependenceOf } from '../../pipe/analysis/numerics/gridIndependence';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { SchemeId } from '../../schemes/schemes';
import type { Task } from '../protocol';

export async function start(input: {
  scenario: Scenario;
  scheme: SchemeId;
}): Promise<Task<GridIndependence>> {
  const problem = await prepare(input.scenario);
  return gridIndependenceOf(problem, input.scheme);
}

declare module '../protocol' {
  interface Jobs {
    gridIndependence: typeof start;
  }
}
