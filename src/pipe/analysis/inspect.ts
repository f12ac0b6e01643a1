import type { Warning } from '../../physics/warning';
import { type SchemeId, SCHEMES } from '../../schemes/schemes';
import { unstable } from '../../verdict/wording';
import { type Groups, groupsOf } from '../groups';
import { METHODS } from '../methods/methods';
import type { MethodId, Problem } from '../scenario';
import { courantLimits } from './stability';
import { validityWarnings } from './validity';

/** What can be said about a scenario without running it. */
export interface Inspection extends Groups {
  courantLimit: Record<SchemeId, number>;
  warnings: Warning[];
}

/** Whether a warning holds for a method: the nonlinear ones have no linear model, and one needs no uniform grid. */
export function concerns({ code }: Warning, method: MethodId): boolean {
  const { linear, acoustic } = METHODS[method];
  return {
    unstable: method in SCHEMES,
    nonlinear: linear,
    'boundary-layer': linear || acoustic,
    'pulse-unresolved': acoustic && method !== 'exact',
    inaccurate: true,
    'out-of-range': linear,
  }[code];
}

/** `methods` are those whose stability matters: by default the scenario's own. */
export function inspect({ scenario, fluid, pipe }: Problem, methods = scenario.methods): Inspection {
  const courantLimit = courantLimits(pipe);
  const warnings = [...unstable(scenario.grid.courant, methods, courantLimit), ...validityWarnings(pipe)];
  return { ...groupsOf(fluid, pipe), courantLimit, warnings };
}
