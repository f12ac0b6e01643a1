import { expect, test } from 'vitest';
import { baselineBefore, riseOf } from './alignment';
import { residualOf } from './residual';

/** Ten minutes at 10 Hz. */
function log(signal, start = 0) {
  const elapsed = Array.from({ length: 6000 }, (_, i) => i / 10);
  return { times: elapsed.map((time) => start + time), values: elapsed.map(signal) };
}
const noise = (i) => (Math.sin(i * 12.9898) * 43758.5453) % 1;
const rise = (time) => (time > 0 ? 1 - Math.exp(-time / 20) : 0);

test('the baseline of a drift is its value midway through the readings before t = 0', () => {
  const drifting = log((time) => 300 + time / 1000);
  expect(baselineBefore(drifting, 100).count).toBe(1000);
  expect(baselineBefore(drifting, 100).value).toBeCloseTo(300 + 99.9 / 2000, 11);
  expect(baselineBefore(drifting, 0)).toBeUndefined();
});

test.each([0, 1.7e9])('a ramp that is lined up δ late leaves slope × δ, from a clock at %d s', (start) => {
  const readings = log((time) => 305.3 + 0.02 * Math.max(0, time - 200), start);
  const run = { x: Float64Array.of(0, 100), y: Float64Array.of(0, 2) };
  const rest = baselineBefore(readings, start + 200).value;
  for (const late of [0, 5]) {
    const { count, mean, rms } = residualOf(
      { ...readings, rest, zero: start + 200 + late },
      run,
      [0, 50, 100],
    );
    expect(count).toBe(1001);
    expect(mean).toBeCloseTo(0.02 * late, 7);
    expect(rms).toBeCloseTo(0.02 * late, 7);
  }
});

test.each([
  ['a clean rise', (time) => 305 + rise(time - 200), 0],
  ['a fall', (time) => 305 - rise(time - 200), 0],
  ['a step', (time) => (time > 200 ? 1 : 0), 0],
  ['a rise after a spike', (time, i) => (i === 500 ? 9 : rise(time - 200)), 0],
  // The rise takes 0.4 s to clear the noise, and 1 s to clear the drift.
  ['a noisy rise', (time, i) => rise(time - 200) + 0.02 * noise(i), 0.5],
  ['a rise on a drift', (time) => rise(time - 200) + time / 4000, 1],
])('%s is found where it starts', (_, signal, tolerance) => {
  expect(Math.abs(riseOf([log(signal)]) - 200)).toBeLessThanOrEqual(tolerance);
});

test.each([
  ['a constant', () => 305],
  ['noise', (_, i) => noise(i)],
  ['a rise from the start', rise],
  ['a noisy ramp', (time, i) => time + 5 * noise(i)],
  ['a parabola', (time) => time ** 2],
])('%s has no quiet start', (_, signal) => {
  expect(riseOf([log(signal)])).toBeUndefined();
});

test('the first series to rise decides, and one that is only noise has no say', () => {
  const [late, early] = [300, 200].map((start) => log((time) => rise(time - start)));
  expect(riseOf([late, log((_, i) => noise(i)), early])).toBe(200);
  expect(riseOf([late, log(rise)])).toBeUndefined();
});
