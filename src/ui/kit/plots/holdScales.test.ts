import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siUnit, toShown } from '../../../scenario/units';
import { shownRange } from './axes';
import { holdAxes, holdScale } from './holdScales';

const kelvins = (high) => ({ unit: siUnit(high, 'K'), range: [0, high] });

test('a curve that shrinks keeps its axis and its unit, so that it is seen to shrink', () => {
  const { unit, range } = holdScale(kelvins(2), kelvins(0.004));
  expect([unit.symbol, shownRange(range, unit)]).toEqual(['K', [0, 2]]);
  expect(toShown(0.004, unit)).toBe(0.004);
});

test('through any drag, the held scale holds the data and reads their true values', () => {
  const heights = fc.array(
    fc.integer({ min: -30, max: 30 }).map((power) => 10 ** (power / 6)),
    { minLength: 2 },
  );
  const property = fc.property(heights, ([first, ...rest]) => {
    let held = kelvins(first);
    for (const height of rest) {
      held = holdScale(held, kelvins(height));
      expect([held.range[0], held.range[1] >= 0.98 * height]).toEqual([0, true]);
      const worth = { µK: 1e-6, mK: 1e-3, K: 1 }[held.unit.symbol];
      expect((toShown(height, held.unit) * worth) / height).toBeCloseTo(1, 12);
    }
  });
  fc.assert(property, { seed: 14 });
});

test('a pipe that gets shorter fills less of its held axis, until it would be a sliver', () => {
  const figure = (millimetres) => ({
    id: 'profile',
    x: {
      label: 'Position',
      range: [0, 1],
      unit: { symbol: 'mm', prefix: 1e-3, factor: 1 / millimetres, offset: 0 },
    },
    y: { label: 'ΔT', ...kelvins(1) },
  });
  const { x } = holdAxes(figure(8), figure(4));
  expect([x.range, shownRange(x.range, x.unit)]).toEqual([
    [0, 2],
    [0, 8],
  ]);
  expect(holdAxes(figure(8), figure(0.5)).x.range).toEqual([0, 1]);
});
