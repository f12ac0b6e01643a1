import type { WarningCode } from '../../../physics/warning';
import { type Advice as AdviceOf, isInaccurate, type Verdict as VerdictOf } from '../../../verdict/verdict';
import { METHODS, type Starts } from '../../methods/methods';
import type { MethodId, Problem, Scenario } from '../../scenario';
import { concerns, inspect } from '../inspect';
import {
  type Fix,
  leaveLinearModel,
  refineNonlinear,
  resolveLayer,
  resolvePulse,
  stableStep,
  stayInRange,
  switchTo,
} from './fixes';
import { measureMethod } from './methodError';
import { measureModel, type ModelFindings } from './modelError';
import { measuredWarnings, summaryOf } from './wording';

export type Advice = AdviceOf<Scenario, WarningCode>;

/** Each error is the largest gap in mid-pipe over the run, in temperature or pressure, as a share of that curve's peak. */
export type Verdict = VerdictOf<Scenario, WarningCode>;

const GRAVEST_FIRST: WarningCode[] = [
  'unstable',
  'out-of-range',
  'inaccurate',
  'pulse-unresolved',
  'nonlinear',
  'boundary-layer',
];

const figure = (error: number | string | undefined): number | null =>
  typeof error === 'number' ? error : null;

/** Pauses about every millisecond. `onInterim` gets the verdict without the model's error, which may take longer. */
export function* checking(
  starts: Starts,
  problem: Problem,
  method: MethodId,
  onInterim?: (verdict: Verdict) => void,
): Generator<void, Verdict> {
  const foreseen = inspect(problem, [method]).warnings.filter((warning) => concerns(warning, method));
  const findings = yield* measureMethod(starts, problem, method);
  // The states of a run that is about to blow up say nothing of the fluid.
  if (foreseen.some(({ code }) => code === 'unstable')) findings.excursion = undefined;
  const { excursion } = findings;
  const warnings = [...foreseen, ...measuredWarnings(findings)].sort(
    (a, b) => GRAVEST_FIRST.indexOf(a.code) - GRAVEST_FIRST.indexOf(b.code),
  );
  const rangeFix = excursion && (yield* stayInRange(starts, problem, method, excursion));

  // Each verdict has fixes of its own, since the arrays of a heating table are handed over and not copied.
  function verdict(accuracyFix: Fix | undefined, model?: ModelFindings): Verdict {
    const fixes: Record<WarningCode, () => Fix | undefined> = {
      unstable: () => stableStep(problem, method),
      'out-of-range': () => rangeFix?.(),
      inaccurate: () => accuracyFix,
      'pulse-unresolved': () => resolvePulse(problem, method),
      nonlinear: () => model && leaveLinearModel(problem, model),
      'boundary-layer': () => model && resolveLayer(problem, method, model),
    };
    return {
      method,
      methodError: figure(findings.error),
      modelError: figure(model?.error),
      summary: summaryOf(findings, model),
      warnings: warnings.map((warning) => ({ ...warning, fix: fixes[warning.code]() })),
    };
  }

  let accuracyFix = METHODS[method].linear ? switchTo(problem, 'exact') : undefined;
  onInterim?.(verdict(accuracyFix));
  const model = yield* measureModel(starts, problem, findings.exact);
  if (isInaccurate(findings)) accuracyFix ??= yield* refineNonlinear(starts, problem, method, model);
  return verdict(accuracyFix, model);
}
