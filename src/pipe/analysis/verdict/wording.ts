import { formatPercent, formatQuantity, LARGEST_SHARE } from '../../../physics/format';
import type { Warning } from '../../../physics/warning';
import { METHODS } from '../../methods/methods';
import { ERROR_LIMIT, isInaccurate, type MethodFindings } from './methodError';
import type { ModelFindings } from './modelError';
import type { Excursion } from './stateRange';

/** The references are good to about this share of the peak, so no smaller gap is quoted. */
const RESOLUTION = 1e-4;

/** Two digits, rounded up, so that "within" stays true. */
function upperBound(share: number): string {
  const bound = Math.max(share, RESOLUTION);
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  return formatPercent(Math.ceil(bound / unit - 1e-9) * unit, 2);
}

function referenceOf({ finerCells }: MethodFindings): string {
  return finerCells ? `a run on ${finerCells.toLocaleString('en')} cells` : 'the exact solution';
}

function gapOf({ error, atLeast = 0 }: MethodFindings): string {
  const share = typeof error === 'number' ? error : atLeast;
  const digits = share < ERROR_LIMIT + 0.005 ? 3 : 2;
  return `${typeof error === 'number' || share > LARGEST_SHARE ? '' : 'at least '}${formatPercent(share, digits)}`;
}

function methodSentence(findings: MethodFindings): string {
  const { method, error } = findings;
  if (method === 'exact') return 'This is the exact solution of the linear model.';
  if (isInaccurate(findings)) return `In mid-pipe, ${gapOf(findings)} off ${referenceOf(findings)}.`;
  if (typeof error === 'number')
    return `In mid-pipe, within ${upperBound(error)} of ${referenceOf(findings)}.`;
  return {
    nil: 'Not checked: nothing has reached mid-pipe, where errors are measured.',
    slow: 'Not checked: that would take more than a few seconds.',
    stopped: 'Not checked: a run stops before its end.',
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

function outOfRange({ fault, time, lowest }: Excursion): Warning {
  const falls = (name: string, value: number, unit: string): string =>
    `its absolute ${name} falls to ${formatQuantity(value, unit)}`;
  const [headline, what] = {
    temperature: ['The temperature falls below absolute zero', falls('temperature', lowest.temperature, 'K')],
    density: ['The density falls below zero', falls('density', lowest.density, 'kg/m³')],
    pressure: ['The pressure falls below zero', falls('pressure', lowest.pressure, 'Pa')],
    solid: [
      'The fluid would freeze',
      `it cools to ${formatQuantity(lowest.temperature, 'K', 5)}, below its triple point`,
    ],
    'two-phase': ['The fluid would boil or condense', 'it would boil or condense, which is not modelled'],
  }[fault];
  return {
    code: 'out-of-range',
    level: 'banner',
    headline,
    message: `By t = ${formatQuantity(time, 's', 2)} this linear run has left the states that the fluid can be in: ${what}. Heat or cool more gently.`,
  };
}

/** The warnings that only a run can tell, gravest first. */
export function measuredWarnings(findings: MethodFindings): Warning[] {
  return [
    ...(findings.excursion ? [outOfRange(findings.excursion)] : []),
    ...(isInaccurate(findings) ? [inaccurate(findings)] : []),
  ];
}
