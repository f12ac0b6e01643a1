import { resolveFluid } from '../../../fluids/resolve';
import { awayFromSaturation, type Excursion } from '../../../verdict/stateRange';
import { ERROR_LIMIT, isInaccurate } from '../../../verdict/verdict';
import { outOfRange } from '../../../verdict/wording';
import { type ChamberMethodId, type ChamberProblem, chamberProblemOf } from '../../scenario';
import { type ChamberAdvice, type ChamberFix, type ChamberVerdict, gravestFirst } from '../advice';
import { measuredTooFine } from '../buoyancy/resolution';
import { exactInstead, finerGrid, gentler, onGrid, stableGrid } from '../fixes';
import { inspectChamber } from '../inspect';
import { boundaryLayer } from '../wallLayers';
import { BUDGET_MS, type ChamberFindings, hasExact, measureChamberMethod, type Starts } from './methodError';
import { inaccurate, SENSITIVE, summaryOf } from './wording';

/** A thin plume that is a little out of place makes a large gap, so a flow's pattern is allowed more than a field. */
const PATTERN_LIMIT = 2 * ERROR_LIMIT;

/** Gentler heating; and where next to none would do, a pressure further from saturation as well. */
function* stayInRange(
  starts: Starts,
  problem: ChamberProblem,
  method: ChamberMethodId,
  found: Excursion,
): Generator<void, ChamberFix> {
  const { scenario } = problem;
  const retreat = awayFromSaturation(problem, found);
  if (!retreat) return gentler(scenario, found.allowed);
  const { label, fluid } = retreat;
  const away = chamberProblemOf({ ...scenario, fluid }, resolveFluid(fluid));
  const grid = stableGrid(away, [method]);
  const { excursion } = yield* measureChamberMethod(starts, onGrid(away, grid), method);
  return {
    label: `${label}${excursion ? ' and heat gently' : ''}`,
    changes: { fluid, grid, ...(excursion && gentler(scenario, excursion.allowed).changes) },
  };
}

/** The first finer grid that is measured to work, if one can be within a few seconds. */
function* refine(
  starts: Starts,
  problem: ChamberProblem,
  method: ChamberMethodId,
): Generator<void, ChamberFix | undefined> {
  const { cells, rows } = problem.chamber;
  const candidates = [
    boundaryLayer(problem, [method])?.fix,
    ...[2, 4, 8].map((factor) =>
      finerGrid(problem, [method], { cells: factor * cells, rows: factor * rows }),
    ),
  ];
  const budget = { milliseconds: BUDGET_MS };
  for (const fix of candidates) {
    if (!fix || budget.milliseconds <= 0) continue;
    const { error } = yield* measureChamberMethod(starts, onGrid(problem, fix.changes.grid!), method, budget);
    if (typeof error === 'number' && error <= ERROR_LIMIT) return fix;
  }
  return undefined;
}

/** The verdict on what was measured, without the fixes that take further runs. */
export function verdictOn(problem: ChamberProblem, findings: ChamberFindings): ChamberVerdict {
  const { method, error, excursion } = findings;
  const warnings: ChamberAdvice[] = inspectChamber(problem, [method]).warnings;
  // The states of a run that is about to blow up say nothing of the fluid.
  if (excursion && !warnings.some(({ code }) => code === 'unstable')) warnings.push(outOfRange(excursion));
  if (findings.isSensitive) warnings.push(SENSITIVE);
  const isBlurred =
    !findings.isExtrapolated && !isInaccurate(findings) && (findings.patternError ?? 0) > PATTERN_LIMIT;
  if (
    method === 'convection' &&
    (isBlurred || error === 'stopped') &&
    !warnings.some(({ code }) => code === 'flow-unresolved')
  )
    warnings.push(...measuredTooFine(problem, findings.patternError));
  if (isInaccurate(findings))
    warnings.push({
      ...inaccurate(findings),
      fix: hasExact(problem, method) ? exactInstead(problem) : undefined,
    });
  return {
    method,
    methodError: typeof error === 'number' ? error : null,
    modelError: null,
    summary: summaryOf(findings),
    warnings: gravestFirst(warnings),
  };
}

/** Pauses every few milliseconds. `onInterim` gets the verdict before the search for fixes, which may take as long again. */
export function* checkingChamber(
  starts: Starts,
  problem: ChamberProblem,
  method: ChamberMethodId,
  onInterim?: (verdict: ChamberVerdict) => void,
): Generator<void, ChamberVerdict> {
  const findings = yield* measureChamberMethod(starts, problem, method);
  const verdict = verdictOn(problem, findings);
  onInterim?.(verdict);
  const unstable = verdict.warnings.find(({ code }) => code === 'unstable');
  const warnings: ChamberAdvice[] = [];
  for (const warning of verdict.warnings) {
    let { fix } = warning;
    if (warning.code === 'out-of-range')
      fix = yield* stayInRange(starts, problem, method, findings.excursion!);
    if (warning.code === 'inaccurate' && !unstable) fix ??= yield* refine(starts, problem, method);
    if (warning.code === 'inaccurate' && method === 'convection') fix ??= measuredTooFine(problem).at(0)?.fix;
    warnings.push({ ...warning, fix });
  }
  return { ...verdict, warnings };
}
