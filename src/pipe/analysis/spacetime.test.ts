import { expect, test } from 'vitest';
import { sampleSpacetime } from './spacetime';

test('pixels beyond the end of the pipe stay empty', () => {
  const values = new Float64Array(5).fill(7);
  const frame = {
    time: 0,
    rows: 1,
    offset: 0,
    values,
    low: values,
    high: values,
    edges: Float64Array.of(0, 1),
  };
  const pixels = sampleSpacetime(
    [frame],
    'temperature',
    Float64Array.of(0, 0),
    Float64Array.of(2, 1.4, 0.7, 0),
  );
  expect([...pixels]).toEqual([NaN, 7, 7]);
});
