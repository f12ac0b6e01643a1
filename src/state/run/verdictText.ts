import { type Check, checkOf } from './checker';
import { subjectOf, useChecks } from './checks';
import type { AnyRun } from './results';

/** One method's verdict, or `meanwhile` if there is none yet. */
export function verdictOf(check: Check | undefined, meanwhile: string): string {
  return check?.verdict?.summary ?? (check?.failure ? `Not checked: ${check.failure}` : meanwhile);
}

/** What an export says of a run: its verdict as known now, and the other warnings that concern the whole of it. */
export function exportedVerdict(run: AnyRun): string {
  const check = checkOf(useChecks.getState().checks, subjectOf(run));
  const warnings =
    check?.verdict?.warnings.filter(({ level, code }) => level === 'banner' && code !== 'inaccurate') ?? [];
  const headlines = warnings.map(({ headline }) => `${headline}.`);
  return [verdictOf(check, 'Not checked.'), ...headlines, run.caveat].filter(Boolean).join(' ');
}
