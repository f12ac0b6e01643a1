import { formatPercent } from '../../../physics/format';
import type { Check } from '../../../state/run/checker';
import { apparatusOf } from '../../../state/scenario/apparatus';
import type { Findings } from './remarks';

/** The largest gap from the real fluid that a linear run may have and still be ticked. */
const MODEL_ERROR_LIMIT = 0.1;

/** Whether a run was measured, and its model holds. The linear model's error is no fault of a nonlinear run. */
export function isTrusted(check: Check | undefined): boolean {
  if (!check?.verdict) return false;
  const { method, methodError, modelError } = check.verdict;
  return (
    methodError !== null &&
    !(apparatusOf(check.scenario).methods[method].linear && (modelError ?? 0) > MODEL_ERROR_LIMIT)
  );
}

function share(error: number): string {
  return error < 1e-4 ? '< 0.01 %' : formatPercent(error, 2);
}

/** Each method's error in one line. `meanwhile` stands for a figure that is still to come. */
export function errorsOf(
  { scenario, methods, checks }: Findings,
  heading: string,
  meanwhile: string,
): string {
  const figures = methods.flatMap((method, i) => {
    if (method === 'exact') return [];
    const { label, linear = true } = apparatusOf(scenario).methods[method];
    const { verdict, done } = checks[i] ?? {};
    const error = verdict?.methodError ?? undefined;
    if (error === undefined) return `${label} ${done ? 'not checked' : meanwhile}`;
    return `${label} ${share(error)}${linear ? '' : ' (against a finer run)'}`;
  });
  // The model's error is the same for all. Its sentence says so if it covers only part of the run.
  const real = checks
    .map((check) => check?.verdict?.summary.match(/ The real fluid differs.*/)?.[0])
    .find(Boolean);
  return `${heading}: ${figures.join(' · ')}.${real ?? ''}`;
}
