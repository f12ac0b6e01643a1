import type { SchemeId } from '../../schemes/schemes';
import { unstable } from '../../verdict/wording';
import { hasModes } from '../chamber';
import { chamberCourantLimits } from '../methods/stability';
import type { ChamberProblem } from '../scenario';
import { type ChamberAdvice, gravestFirst } from './advice';
import { flowUnresolved } from './buoyancy/resolution';
import { stratified } from './buoyancy/stratified';
import { gravityIgnored } from './buoyancy/weightless';
import { stableStep } from './fixes';
import { type ChamberGroups, chamberGroupsOf } from './groups';
import { pulseUnresolved, wireUnresolved } from './sharpness';
import { nonlinear } from './validity';
import { boundaryLayer } from './wallLayers';

/** What can be said about a chamber without running it. */
export interface ChamberInspection extends ChamberGroups {
  /** Exact between flux walls along which the fluid slides, and a safe estimate otherwise. */
  courantLimit: Record<SchemeId, number>;
  /** Gravest first, each with its fix if it has one. */
  warnings: ChamberAdvice[];
}

const CHECKS = [
  gravityIgnored,
  stratified,
  flowUnresolved,
  pulseUnresolved,
  nonlinear,
  boundaryLayer,
  wireUnresolved,
];

/** The warnings are those that concern any of `methods`: by default the scenario's own. */
export function inspectChamber(
  problem: ChamberProblem,
  methods = problem.scenario.methods,
): ChamberInspection {
  const { scenario, chamber } = problem;
  const courantLimit = chamberCourantLimits(chamber);
  const warnings = gravestFirst([
    ...unstable(scenario.grid.courant, methods, courantLimit, hasModes(chamber)).map((warning) => ({
      ...warning,
      fix: stableStep(problem, methods),
    })),
    ...CHECKS.flatMap((check) => check(problem, methods) ?? []),
  ]);
  return { ...chamberGroupsOf(problem), courantLimit, warnings };
}
