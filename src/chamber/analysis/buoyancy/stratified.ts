import { formatPercent } from '../../../physics/format';
import type { Chamber } from '../../chamber';
import type { ChamberMethodId, ChamberProblem } from '../../scenario';
import type { ChamberAdvice } from '../advice';
import { BULK_RANGE } from '../validity';
import { shrink } from './resize';

/** γ g H/a²: by how much its own weight makes the fluid at rest denser at the bottom than at the top. */
export const stratificationOf = ({ gamma, gravity, height }: Chamber): number => gamma * gravity * height;

export function stratified(problem: ChamberProblem, methods: ChamberMethodId[]): ChamberAdvice | undefined {
  const change = stratificationOf(problem.chamber);
  if (!methods.includes('convection') || change <= BULK_RANGE) return undefined;
  return {
    code: 'stratified',
    level: 'banner',
    headline: 'The fluid is squeezed by its own weight',
    message: `From top to bottom its density would change by ${formatPercent(change, 2)} (γ g H/a²). Convection takes it as uniform, which holds up to ${formatPercent(BULK_RANGE)}.`,
    fix: shrink(problem, (0.8 * BULK_RANGE) / change),
  };
}
