import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colourTicks, formatShown, paddedRange, ticksOf } from './axes';

test('any values, however tiny or alike, give an axis with a width and distinct ticks', () => {
  const value = fc.double({ min: -1e30, max: 1e30, noNaN: true });
  const check = (a, b) => {
    const range = paddedRange([Math.min(a, b), Math.max(a, b)]);
    expect(Number.isFinite(1000 / (range[1] - range[0]))).toBe(true);
    const texts = ticksOf({ label: '' }, range, 5).map(({ text }) => text);
    expect(new Set(texts).size).toBe(texts.length);
    expect(texts.length).toBeGreaterThan(1);
  };
  fc.assert(fc.property(value, value, check), {
    seed: 7,
    numRuns: 300,
    examples: [
      [0, 1.4e-319],
      [305, 305],
      [0, 0],
    ],
  });
});

test('an absolute value keeps the digits of its small change', () => {
  expect(formatShown(0.0001234, { symbol: 'K', factor: 1, offset: 305 }, 3)).toBe('305.0001234 K');
});

test('a short colour bar has numbers besides zero', () => {
  const raster = { label: 'Δp', scale: { range: [-400, 400], diverging: true } };
  expect(colourTicks(raster, 2).map(({ value }) => value)).toEqual([-400, 0, 400]);
});
