import { expect, test } from 'vitest';
import { stretchOf } from '../measures';
import { differenceOf, profileAlong, sampleHistory, sampleLattice, usualGap, valueAt } from './sampling';

const plane = (x, y) => 3 * x - 2 * y;
const lattice = (cells, rows, f) => ({
  cells,
  rows,
  values: Float64Array.from({ length: cells * rows }, (_, i) =>
    f(((i % cells) + 0.5) / cells, (Math.floor(i / cells) + 0.5) / rows),
  ),
});

test('a plane is read exactly between the centres, and level beyond them', () => {
  const field = lattice(8, 5, plane);
  expect(valueAt(field, [0.37, 0.81])).toBeCloseTo(plane(0.37, 0.81), 12);
  expect(valueAt(field, [1, 0])).toBeCloseTo(plane(15 / 16, 0.1), 12);
  const { x, y } = profileAlong(field, [
    [0.2, 0.2],
    [0.9, 0.7],
  ]);
  x.forEach((share, i) => expect(y[i]).toBeCloseTo(plane(0.2 + 0.7 * share, 0.2 + 0.5 * share), 12));
});

test('a pixel for each cell shows a ripple of two cells in full, top row first', () => {
  const field = { cells: 3, rows: 2, values: Float64Array.of(1, -1, 1, -2, 2, -2) };
  const pixels = sampleLattice(field, Float64Array.of(0, 1 / 3, 2 / 3, 1), Float64Array.of(1, 0.5, 0));
  expect([...pixels]).toEqual([-2, 2, -2, 1, -1, 1]);
});

test('an echo between two instants shows in the heatmap, and time not yet computed is blank', () => {
  const values = new Float64Array(6);
  const samples = { places: 2, values, low: Float64Array.of(0, 0, -5, -5, 0, 0), high: values.slice() };
  const pixels = sampleHistory(
    Float64Array.of(0, 1, 2),
    samples,
    Float64Array.of(0, 2.5, 3),
    Float64Array.of(1, 0),
  );
  expect([...pixels]).toEqual([-5, NaN]);
});

test('a field a tenth too large has a relative error of a tenth', () => {
  const [own, reference] = [1.1, 1].map((factor) => lattice(6, 4, (x, y) => factor * plane(x, y)));
  expect(differenceOf(own, reference).relative).toBeCloseTo(0.1, 12);
});

test('histories are compared only at the instants that both have', () => {
  const samples = (...all) => ({ places: 1, values: Float64Array.from(all) });
  expect(usualGap(Float64Array.of(1, 2, 3), samples(1, 2, 50), Float64Array.of(1, 2), samples(1, 2.5))).toBe(
    0.5,
  );
});

test('only a thin chamber is stretched, and by a round factor', () => {
  expect([1, 6, 20, 1 / 20, 1000].map((width) => stretchOf({ width, height: 1 }))).toEqual([1, 1, 5, 5, 200]);
});
