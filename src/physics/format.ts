const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function superscript(exponent: number): string {
  return String(exponent).replace(/./g, (sign) => (sign === '-' ? '⁻' : SUPERSCRIPTS[Number(sign)]));
}

/** A number for prose: `0.108`, `12,500`, `1.72×10⁶`. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : '∞';
  const size = Math.abs(Number(value.toPrecision(digits)));
  if (size === 0) return '0';
  const sign = value < 0 ? '−' : '';
  if (size >= 1e-3 && size < 1e6) return sign + String(size).replace(/^(\d+)(\d{3})\b/, '$1,$2');
  const [mantissa, exponent] = size.toExponential().split('e');
  return `${sign}${mantissa === '1' ? '' : `${mantissa}×`}10${superscript(Number(exponent))}`;
}

/** The prefixed form of an SI unit that puts `size` between 1 and 1000, and its worth in that SI unit. */
export function prefixed(size: number, unit: string): { symbol: string; factor: number } {
  const fixed = !size || !Number.isFinite(size) || !unit || unit.startsWith('kg');
  const largest = unit === 's' || unit === 'K' || unit === 'm' || unit === 'm/s' ? 0 : 3;
  const power = fixed
    ? 0
    : Math.max(-4, Math.min(largest, Math.floor(Math.log10(Math.abs(size)) / 3 + 1e-9)));
  return { symbol: PREFIXES[power + 4] + unit, factor: Number(`1e${3 * power}`) };
}

/** A quantity for prose, from its value in the SI unit: `185 µs`, `7.4 MPa`, `3.2 h`. */
export function formatQuantity(value: number, unit: string, digits = 3): string {
  if (unit === 's' && value >= 7200) {
    return value < 172_800
      ? `${formatNumber(value / 3600, digits)} h`
      : `${formatNumber(value / 86_400, digits)} days`;
  }
  const { symbol, factor } = prefixed(Number(value.toPrecision(digits)), unit);
  // Far below the smallest prefix, a power of ten stands alone.
  if (Math.abs(value) < 1e-15) return `${formatNumber(value, digits)} ${unit}`.trim();
  return `${formatNumber(value / factor, digits)} ${symbol}`.trim();
}

/** Beyond this share, only the fact that a percentage is huge means anything. */
export const LARGEST_SHARE = 100;

/** A share for prose: `8.3 %`. One that compares with rounding, or with a blow-up, is given as a bound. */
export function formatPercent(share: number, digits = 3): string {
  const size = Math.abs(share);
  if (size > 0 && size < 1e-8) return 'under 10⁻⁶ %';
  if (size > LARGEST_SHARE) return share > 0 ? 'over 10,000 %' : 'below −10,000 %';
  return `${formatNumber(100 * share, digits)} %`;
}

export const seconds = (time: number, digits?: number): string => formatQuantity(time, 's', digits);

/** The size of a change of temperature, whichever way it goes. */
export const kelvins = (change: number): string => formatQuantity(Math.abs(change), 'K');
