import { nice, ticks } from 'd3-array';
import { formatNumber, formatQuantity, superscript } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import { type DisplayUnit, PLAIN, toShown } from '../../../scenario/units';
import type { Axis, Raster, Series } from './spec';

type Shown = Pick<Axis, 'label' | 'unit' | 'log'>;

/** A range as it is shown, without the rounding that would make a held axis seem to change. */
export function shownRange(range: Range, unit?: DisplayUnit): Range {
  const [low, high] = range.map((value) => toShown(value, unit));
  const digits = Math.min(17, 9 + extraDigits([low, high]) || 17);
  return [Number(low.toPrecision(digits)), Number(high.toPrecision(digits))];
}

/** px */
export const TICK_LENGTH = 4;

export function axisTitle({ label, unit }: Shown): string {
  return unit?.symbol ? `${label} (${unit.symbol})` : label;
}

/** A value with its unit, with enough digits to tell it from the rest value that it may be added to. */
export function formatShown(value: number, unit: DisplayUnit = PLAIN, digits = 4): string {
  if (unit.symbol === 's' && unit.factor === 1) return formatQuantity(value, 's', digits);
  if (
    unit.factor === 1e-12 &&
    !unit.offset &&
    unit.symbol.startsWith('p') &&
    value &&
    Math.abs(value) < 1e-15
  )
    return formatQuantity(value, unit.symbol.slice(1), digits);
  const extra =
    unit.offset && value ? Math.max(0, Math.min(8, Math.ceil(Math.log10(Math.abs(unit.offset / value))))) : 0;
  return `${formatNumber(toShown(value, unit), Math.min(16, digits + extra))} ${unit.symbol}`.trim();
}

/** How many more digits than usual it takes to tell values apart within a narrow range. */
export function extraDigits([low, high]: Range): number {
  return Math.max(0, Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low))));
}

/** Widens a range to round numbers. While a slider moves, the axis then mostly stays and the curve is seen to grow. */
export function roundRange([low, high]: Range): Range {
  const size = Math.max(Math.abs(low), Math.abs(high));
  // The far tail of a diffusing layer reaches numbers too small to divide an axis by.
  if (!(size > 1e-30 && size < Infinity)) return [-1, 1];
  if (!(high - low > 1e-13 * size)) return [low - size / 10, low + size / 10];
  const slack = 0.02 * (high - low);
  return nice(Math.abs(low) < slack ? 0 : low, Math.abs(high) < slack ? 0 : high, 7) as Range;
}

/** A round range with a little room, so that a curve along its end is not cut in half. */
export function paddedRange(range: Range): Range {
  const [low, high] = roundRange(range);
  return [low - 0.04 * (high - low), high + 0.04 * (high - low)];
}

export function dataRange(series: Series[], key: 'x' | 'y', log = false): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const values of series.flatMap((one) => (key === 'y' && one.low ? [one.y, one.low] : [one[key]]))) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i]) || (log && values[i] <= 0)) continue;
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  return low <= high ? [low, high] : log ? [1, 10] : [0, 1];
}

export function defaultRange(axis: Axis, series: Series[], key: 'x' | 'y'): Range {
  if (axis.range) return axis.range;
  const [low, high] = dataRange(series, key, axis.log);
  if (!axis.log) return key === 'x' && high > low ? [low, high] : paddedRange([low, high]);
  const room = Math.max(1.1, (high / low) ** 0.04);
  return [low / room, high * room];
}

function decimal(value: number, step: number): string {
  const places = Math.max(0, Math.min(20, -Math.floor(Math.log10(step) + 1e-9)));
  return value.toFixed(places).replace('-', '−');
}

/** A polar plot is numbered outward from its centre, both ways, at its rings. */
function radialTicks(
  { centre, step }: NonNullable<Axis['radial']>,
  [low, high]: Range,
  count: number,
): { value: number; text: string }[] {
  const stride = step * Math.ceil((high - low) / step / (Math.max(2, count) + 2));
  const first = Math.ceil(low / stride);
  return Array.from({ length: Math.floor(high / stride) - first + 1 }, (_, i) => (first + i) * stride).map(
    (value) => ({ value, text: decimal(centre + Math.abs(value), step) }),
  );
}

/** About `count` ticks, as shown values with their text. */
export function ticksOf(
  { unit, log, radial }: Shown & Pick<Axis, 'radial'>,
  range: Range,
  count: number,
): { value: number; text: string }[] {
  if (radial) return radialTicks(radial, range, count);
  const [low, high] = shownRange(range, unit);
  if (log && high / low > 8) {
    const decades = Math.log10(high / low);
    const stride = Math.max(1, Math.ceil(decades / (count + 1)));
    const multiples = decades * 3 <= count + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
    const values = [];
    for (
      let power = Math.floor(Math.log10(low) / stride) * stride;
      10 ** power <= high * 1.001;
      power += stride
    ) {
      values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
    }
    const isWide = multiples.length === 1 && (low < 1e-3 || high > 1e4);
    const text = (value: number): string =>
      isWide && value !== 1 && value !== 10
        ? `10${superscript(Math.round(Math.log10(value)))}`
        : formatNumber(value);
    return values
      .filter((value) => value >= low * 0.999 && value <= high * 1.001)
      .map((value) => ({ value, text: text(value) }));
  }
  const values = ticks(low, high, Math.max(2, count));
  const step = values.length > 1 ? Number((values[1] - values[0]).toPrecision(1)) : (high - low) / 10;
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = Math.min(15, Math.ceil(Math.log10(size / step)) + 1);
  const isPlain = size >= 1e-3 && size < 1e5;
  return values.map((value) => ({
    value,
    text: isPlain ? decimal(value, step) : formatNumber(value, digits),
  }));
}

/** The ticks of a colour scale, each with its share of the way up. One at an end says so if values lie beyond it. */
export function colourTicks(raster: Raster, count: number): { value: number; text: string; share: number }[] {
  const { range, log, clipped } = raster.scale;
  const along = (shown: number): number => (log ? Math.log(shown) : shown);
  const [low, high] = range.map((value) => along(toShown(value, raster.unit)));
  // A lone tick gives no scale, so a bar that would have one is numbered at its ends too.
  const few = ticksOf({ ...raster, log }, range, count);
  const more = few.length < 2 ? ticksOf({ ...raster, log }, range, 2 * count + 2) : [];
  return (
    more.length > 1
      ? [more[0], ...few.filter(({ value }) => value === 0 && more[0].value < 0), more.at(-1)!]
      : few
  ).map(({ value, text }) => {
    const share = (along(value) - low) / (high - low);
    const beyond = share > 0.999 && clipped?.[1] ? '≥' : share < 0.001 && clipped?.[0] ? '≤' : '';
    return { value, text: beyond + text, share };
  });
}
