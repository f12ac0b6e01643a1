import { formatPercent, formatQuantity } from '../../../physics/format';
import type { Warning } from '../../../physics/warning';
import { isInaccurate } from '../../../verdict/verdict';
import { gapOf, NOT_CHECKED, outOfRange, RESOLUTION, upperBound } from '../../../verdict/wording';
import { METHODS } from '../../methods/methods';
import type { MethodFindings } from './methodError';
import type { ModelFindings } from './modelError';

function referenceOf({ finerCells }: MethodFindings): string {
  return finerCells ? `a run on ${finerCells.toLocaleString('en')} cells` : 'the exact solution';
}

function methodSentence(findings: MethodFindings): string {
  const { method, error } = findings;
  if (method === 'exact') return 'This is the exact solution of the linear model.';
  if (isInaccurate(findings)) return `In mid-pipe, ${gapOf(findings)} off ${referenceOf(findings)}.`;
  if (typeof error === 'number')
    return `In mid-pipe, within ${upperBound(error)} of ${referenceOf(findings)}.`;
  return {
    nil: 'Not checked: nothing has reached mid-pipe, where errors are measured.',
    ...NOT_CHECKED,
  }[error];
}

function modelSentence(
  { method, error: methodError }: MethodFindings,
  { error, stop }: ModelFindings,
): string {
  const other = METHODS[method].linear ? 'The real fluid' : 'The linear model';
  if (typeof error !== 'number') {
    if (error === methodError || error === 'nil') return '';
    return `${other} was not checked${error === 'no equation of state' ? ': its equations are unknown' : ''}.`;
  }
  const gap = error < RESOLUTION ? `under ${upperBound(error)}` : formatPercent(error, 2);
  return `${other} differs by ${gap}${stop ? ` in the first ${formatQuantity(stop.time, 's', 2)}, as far as it could be run` : ''}.`;
}

/** The verdict in one line. */
export function summaryOf(method: MethodFindings, model?: ModelFindings): string {
  return `${methodSentence(method)} ${model ? modelSentence(method, model) : ''}`.trim();
}

function inaccurate(findings: MethodFindings): Warning {
  const { label, linear } = METHODS[findings.method];
  return {
    code: 'inaccurate',
    level: 'banner',
    headline: `${label} is ${gapOf(findings)} off here`,
    message:
      `In mid-pipe, ${label} differs from ${referenceOf(findings)} by ${gapOf(findings)} of the peak, in temperature or pressure. ` +
      (linear && !METHODS[findings.method].acoustic
        ? 'It has no sound, and a uniform grid. Use the exact solution.'
        : `Use ${linear ? 'the exact solution' : 'another method'}, or more cells.`),
  };
}

/** The warnings that only a run can tell, gravest first. */
export function measuredWarnings(findings: MethodFindings): Warning[] {
  return [
    ...(findings.excursion ? [outOfRange(findings.excursion)] : []),
    ...(isInaccurate(findings) ? [inaccurate(findings)] : []),
  ];
}
