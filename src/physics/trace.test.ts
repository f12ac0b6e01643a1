import { expect, test } from 'vitest';
import { withEnvelope } from './trace';

test('rounding the bounds to single precision makes no band of a rising curve, however faint its start', () => {
  const samples = Float64Array.from({ length: 310 }, (_, i) => 1.234567891 * 10 ** (i - 300));
  const times = samples.map((_, i) => i);
  const bounds = samples.map(Math.fround);
  expect(withEnvelope(times, samples, bounds, bounds)).toEqual({ x: times, y: samples });
});
