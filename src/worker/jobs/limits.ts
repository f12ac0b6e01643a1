import { type Limits, limitsOf } from '../../pipe/analysis/numerics/amplification';
import { prepare, type Scenario } from '../../pipe/scenario';
import type { Task } from '../protocol';

/** The limits do not depend on the Courant number, so it is no part of the input: its slider does not restart them. */
export async function start({
  cells,
  ...rest
}: Omit<Scenario, 'grid'> & { cells: number }): Promise<Task<Limits>> {
  const { pipe } = await prepare({ ...rest, duration: 0, grid: { cells, courant: 1 } });
  return limitsOf(pipe);
}

declare module '../protocol' {
  interface Jobs {
    limits: typeof start;
  }
}
