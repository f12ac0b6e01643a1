import { expect, test } from 'vitest';
import { framesOf } from '../recording/recording';
import { colourLimits, extentOf } from './extent';
import { sampleSpacetime } from './spacetime';
import { conductionDelay } from './summary';
import { probeTrace, relativeError } from './traces';

/** Frames of a temperature field alone, one per unit of time. */
function framesWith(
  temperatures,
  edges = temperatures[0].map((_, i, all) => i / all.length).concat(1),
  highs,
) {
  const packed = (fields) => fields.flatMap((row) => [...row, ...Array(4 * row.length).fill(0)]);
  const envelope = highs && {
    low: Float32Array.from(packed(temperatures)),
    high: Float32Array.from(packed(highs)),
  };
  return framesOf({
    rows: edges.length - 1,
    times: Float64Array.from(temperatures.keys()),
    values: Float64Array.from(packed(temperatures)),
    edges: Float64Array.from(edges),
    ...envelope,
  });
}

test('a spike between two frames shows in the probe’s band and in the heatmap', () => {
  const frames = framesWith(
    [
      [0, 0],
      [0, 0],
      [0, 0],
    ],
    undefined,
    [
      [0, 0],
      [0, 7],
      [0, 0],
    ],
  );
  expect([...probeTrace(frames, 'temperature', 1).y]).toEqual([0, 7, 0]);
  expect([
    ...sampleSpacetime(frames, 'temperature', Float64Array.of(0, 2), Float64Array.of(1, 0.5, 0)),
  ]).toEqual([7, 0]);
});

test('time that has not been computed stays blank', () => {
  const pixels = sampleSpacetime(
    framesWith([[1], [1]]),
    'temperature',
    Float64Array.of(0, 1.5, 3),
    Float64Array.of(1, 0),
  );
  expect([...pixels]).toEqual([1, NaN]);
});

test('colours are scaled to the bulk when the wall cell is far hotter', () => {
  const [, top] = colourLimits(
    extentOf(framesWith([Array(20).fill(0), [50, ...Array(19).fill(1)]]), 'temperature'),
  );
  expect(top).toBeGreaterThanOrEqual(1);
  expect(top).toBeLessThan(2);
});

test('an error on moving cells is taken against their means over the reference’s cells', () => {
  const [moving] = framesWith([[4, 2]], [0, 0.25, 1]);
  const [reference] = framesWith([[3, 4]]);
  expect(relativeError(moving, reference, 'temperature')).toBeCloseTo(2 / 5, 12);
});

test('conduction alone half warms the far wall after 0.1388 X²/α, as in the flash method', () => {
  expect(conductionDelay(0.5)).toBeCloseTo(0.1388, 4);
});
