import { expect, test } from 'vitest';
import { writeMeasurement } from './measurement';
import { readFile } from './read/readFile';

const change = { name: '', quantity: 'temperature', absolute: false };
const measurement = {
  name: 'rig',
  times: [10, 11, 12],
  series: [
    { ...change, probe: 0, values: [0, 0.25, 0.5] },
    { ...change, probe: 1, values: [0, 0.125], times: [10.5, 13] },
  ],
  alignment: { zero: 11, baseline: true },
};

test('series with their own times are saved side by side, counted from t = 0', () => {
  expect(writeMeasurement(measurement).split('\n').slice(1, -1)).toEqual([
    'time (s),ΔT front (K),time (s),ΔT rear (K)',
    '-1,0,-0.5,0',
    '0,0.25,2,0.125',
    '1,0.5,,',
  ]);
});

test('and they read back, each with its times', () => {
  const { times, series } = readFile(new TextEncoder().encode(writeMeasurement(measurement))).contents;
  expect(series.map((one) => [one.probe, one.times ?? times, one.values])).toEqual([
    [0, [-1, 0, 1], [0, 0.25, 0.5]],
    [1, [-0.5, 2], [0, 0.125]],
  ]);
});
