import { formatQuantity } from '../../../physics/format';
import { isInaccurate } from '../../../verdict/verdict';
import { gapOf, NOT_CHECKED, upperBound } from '../../../verdict/wording';
import { CHAMBER_METHODS } from '../../methods/methods';
import type { ChamberAdvice } from '../advice';
import { gridText } from '../fixes';
import type { ChamberFindings } from './methodError';

/** An estimate from another grid is never given as more than that. */
function offBy(findings: ChamberFindings): string {
  const gap = gapOf(findings);
  return findings.otherGrid && /^\d/.test(gap) ? `about ${gap}` : gap;
}

function withinOf({ otherGrid, patternError = 0 }: ChamberFindings, error: number): string {
  const pattern =
    patternError > Math.max(2 * error, 1e-3) ? ` (the flow’s pattern, ${upperBound(patternError)})` : '';
  return otherGrid
    ? `within about ${upperBound(error)}${pattern}, judging by a run on ${gridText(otherGrid)}`
    : `within ${upperBound(error)} of the exact solution`;
}

/** The verdict in one line. */
export function summaryOf(findings: ChamberFindings): string {
  const { method, error, otherGrid, partial } = findings;
  if (method === 'exact') return 'This is the exact solution of the linear model.';
  const scope = findings.isSensitive
    ? 'This flow hangs on the slightest disturbance. Its means are'
    : 'Over the whole field,';
  if (isInaccurate(findings)) {
    const reference = otherGrid ? `, judging by a run on ${gridText(otherGrid)}` : ' the exact solution';
    return `${scope} ${offBy(findings)} off${reference}.`;
  }
  if (typeof error === 'number') return `${scope} ${withinOf(findings, error)}.`;
  if (partial && !isInaccurate(partial))
    return `Not checked beyond the first ${formatQuantity(partial.time, 's', 2)}. Until then, ${withinOf(findings, partial.error)}.`;
  return {
    nil: 'Not checked: no heat comes in, so there is nothing to measure.',
    unresolved: 'Not checked: the layers are too thin for a comparison of grids to see.',
    ...NOT_CHECKED,
  }[error];
}

export function inaccurate(findings: ChamberFindings): ChamberAdvice {
  const { method, otherGrid } = findings;
  const { label, acoustic } = CHAMBER_METHODS[method];
  const measure = findings.isSensitive
    ? 'in the mean temperature at each height'
    : 'of the field’s greatest size (root mean square), in temperature or pressure';
  return {
    code: 'inaccurate',
    level: 'banner',
    headline: `${label} is ${offBy(findings)} off here`,
    message: otherGrid
      ? `Judging by a run on ${gridText(otherGrid)}, ${label} errs by ${offBy(findings)} ${measure}. Use more cells.`
      : `${label} differs from the exact solution by ${offBy(findings)} ${measure}. ` +
        (acoustic ? 'Use the exact solution, or more cells.' : 'It has no sound. Use the exact solution.'),
  };
}

export const SENSITIVE: ChamberAdvice = {
  code: 'sensitive',
  level: 'note',
  headline: 'The pattern is one of many',
  message:
    'Started from another faint noise, the flow comes out differently, as a chaotic one does and any that breaks a symmetry. ' +
    'Where and when its plumes rise is no prediction. The check compares the mean temperature at each height instead.',
};
