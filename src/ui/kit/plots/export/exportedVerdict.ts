import { checkOf } from '../../../../state/run/checker';
import { subjectOf, useChecks } from '../../../../state/run/checks';
import type { Run } from '../../../../state/run/results';
import { verdictOf } from '../../../app/status/sentences';

/** What an export says of a run: its verdict as known now, and the other warnings that concern the whole of it. */
export function exportedVerdict(run: Run): string {
  const check = checkOf(useChecks.getState().checks, subjectOf(run));
  const warnings =
    check?.verdict?.warnings.filter(({ level, code }) => level === 'banner' && code !== 'inaccurate') ?? [];
  const headlines = warnings.map(({ headline }) => `${headline}.`);
  return [verdictOf(check, 'Not checked.'), ...headlines, run.caveat].filter(Boolean).join(' ');
}
