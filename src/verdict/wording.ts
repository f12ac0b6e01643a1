import { formatNumber, formatPercent, formatQuantity, LARGEST_SHARE } from '../physics/format';
import type { Warning } from '../physics/warning';
import { SCHEME_IDS, type SchemeId, SCHEMES } from '../schemes/schemes';
import type { Excursion } from './stateRange';
import { ERROR_LIMIT, type MeasuredError } from './verdict';

/** The references are good to about this share of the peak, so no smaller gap is quoted. */
export const RESOLUTION = 1e-4;

/** Two digits, rounded up, so that "within" stays true. */
export function upperBound(share: number): string {
  const bound = Math.max(share, RESOLUTION);
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  return formatPercent(Math.ceil(bound / unit - 1e-9) * unit, 2);
}

export function gapOf({ error, atLeast = 0 }: MeasuredError): string {
  const share = typeof error === 'number' ? error : atLeast;
  const digits = share < ERROR_LIMIT + 0.005 ? 3 : 2;
  return `${typeof error === 'number' || share > LARGEST_SHARE ? '' : 'at least '}${formatPercent(share, digits)}`;
}

export const NOT_CHECKED = {
  slow: 'Not checked: that would take more than a few seconds.',
  stopped: 'Not checked: a run stops before its end.',
};

export function outOfRange({ fault, time, lowest }: Excursion): Warning {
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

/** Without `isExact` the limits are only known to be safe, and a step a little beyond one may be stable too. */
export function unstable(
  courant: number,
  methods: readonly string[],
  limits: Record<SchemeId, number>,
  isExact = true,
): Warning[] {
  const failing = SCHEME_IDS.filter((id) => methods.includes(id) && courant > limits[id]);
  if (failing.length === 0) return [];
  // As many digits as it takes to tell the number from its limit.
  const gap = 1 - Math.max(...failing.map((id) => limits[id])) / courant;
  const digits = Math.min(15, Math.max(5, 2 - Math.floor(Math.log10(gap))));
  const list = failing
    .map((id) => `${SCHEMES[id].style.label} (${formatNumber(limits[id], digits)})`)
    .join(' and ');
  const above = `The Courant number ${formatNumber(courant, digits)} is above the`;
  const [headline, message] = isExact
    ? [
        'This step is unstable',
        `${above} stability limit of ${list}: the shortest waves grow with every step, until the run blows up.`,
      ]
    : [
        'This step may be unstable',
        `${above} safe limit of ${list}: the shortest waves may grow with every step, until the run blows up.`,
      ];
  return [{ code: 'unstable', level: 'banner', message, headline }];
}
