import { expect, test } from 'vitest';
import { residualOf } from './residual';

const ramp = { x: Float64Array.of(0, 0.4, 1), y: Float64Array.of(0, 0.8, 2) };
const edgesTo = (end) => Array.from({ length: 101 }, (_, i) => (end * i) / 100);

test('a ripple of amplitude A on an offset c has an RMS of √(c² + A²/2), whatever the rest value', () => {
  const times = Array.from({ length: 10_000 }, (_, i) => i / 10_000);
  const values = times.map((time) => 305 + 2 * time + 0.3 + 0.2 * Math.sin(2 * Math.PI * 500 * time));
  const { rms, mean, count, residual } = residualOf({ times, values, rest: 305 }, ramp, edgesTo(1));
  expect(count).toBe(10_000);
  expect(mean).toBeCloseTo(0.3, 10);
  expect(rms).toBeCloseTo(Math.sqrt(0.09 + 0.02), 10);
  expect(residual.x.length).toBeLessThanOrEqual(200);
  expect(Math.max(...residual.y)).toBeCloseTo(0.5, 10);
  expect(Math.min(...residual.y)).toBeCloseTo(0.1, 10);
});

test('points before the window or past the computed times do not count', () => {
  const measured = { times: [-1, 0.5, 1, 1.5, 9], values: [7, 2, 3, 7, 7], rest: 0 };
  const result = residualOf(measured, ramp, edgesTo(2));
  expect(result).toMatchObject({ count: 2, rms: expect.closeTo(1, 12) });
  expect([...result.measured.x]).toEqual([0.5, 1, 1.5]);
});

test('with nothing computed yet, nothing is compared', () => {
  const nothing = { x: new Float64Array(), y: new Float64Array() };
  expect(residualOf({ times: [0], values: [1], rest: 0 }, nothing, edgesTo(1)).count).toBe(0);
});
