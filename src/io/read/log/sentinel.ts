import { toSI } from '../../../scenario/unitTable';
import type { Body } from '../body';
import type { Column } from '../column';

/** What loggers write for an open or failed sensor, besides rows of nines. */
const CODES = new Set([
  -6999, 6999, -7999, 7999, -8888, 8888, -888.88, -888.8, 32767, -32767, -32768, 65535, 3276.7, -3276.8,
  327.67, -327.68, 2147483647, -2147483648,
]);
/** What a one-wire thermometer's driver reports when it is unplugged, in °C and °F. */
const UNPLUGGED = new Set([-127, -196.6]);
const NINES = /^-?9{3,}(\.9+)?$|^-99\.9+$/;

/** ±9.9e37 and its kin. */
function isOverload(value: number): boolean {
  return Math.abs(value) >= 1e30 && Math.abs(value) < 1e40;
}

function isCode(value: number, { unit }: Column): boolean {
  const size = Math.abs(value);
  if (size < 99) return false;
  if (CODES.has(value) || (unit.offset !== 0 && UNPLUGGED.has(value))) return true;
  return (Math.floor(size) + 1) % 100 === 0 && NINES.test(String(value));
}

/** A code may also be a true reading, so it counts only where it is impossible, or far from all the others. */
function sentinelTest(values: number[], column: Column): (value: number) => boolean {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isNaN(value) || isOverload(value) || isCode(value, column)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  const { quantity, unit } = column;
  return (value) => {
    if (isOverload(value)) return true;
    // A heater may well jump from nothing to any power.
    if (!isCode(value, column) || (quantity === 'heat flux' && value > 0)) return false;
    if (quantity === 'temperature' && unit.offset && toSI(value, unit) < 0) return true;
    if (low > high) return value < 0 || quantity === 'temperature';
    return Math.max(low - value, value - high) > Math.max(3 * (high - low), 0.2 * Math.abs(value));
  };
}

/** Turns the codes that stand for no reading into gaps. */
export function blankSentinels({ values, gaps, lines }: Body, column: Column): void {
  const all = values.get(column)!;
  const isSentinel = sentinelTest(all, column);
  all.forEach((value, row) => {
    if (!isSentinel(value)) return;
    if (lines[row] < (gaps.get(column)?.line ?? Infinity))
      gaps.set(column, { line: lines[row], text: String(value), sentinel: true });
    all[row] = NaN;
  });
}
