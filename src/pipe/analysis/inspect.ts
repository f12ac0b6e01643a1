import { formatNumber } from '../../physics/format';
import type { Warning } from '../../physics/warning';
import { SCHEME_IDS, type SchemeId, SCHEMES } from '../../schemes/schemes';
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

function unstable(courant: number, methods: MethodId[], limits: Inspection['courantLimit']): Warning[] {
  const failing = SCHEME_IDS.filter((id) => methods.includes(id) && courant > limits[id]);
  if (failing.length === 0) return [];
  // As many digits as it takes to tell the number from its limit.
  const gap = 1 - Math.max(...failing.map((id) => limits[id])) / courant;
  const digits = Math.min(15, Math.max(5, 2 - Math.floor(Math.log10(gap))));
  const list = failing
    .map((id) => `${METHODS[id].label} (${formatNumber(limits[id], digits)})`)
    .join(' and ');
  const message = `The Courant number ${formatNumber(courant, digits)} is above the stability limit of ${list}: the shortest waves grow with every step, until the run blows up.`;
  return [{ code: 'unstable', level: 'banner', message, headline: 'This step is unstable' }];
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
