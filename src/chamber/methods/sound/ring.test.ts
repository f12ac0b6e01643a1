import { expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { start } from '../modes/exact';
import { chamberCourantLimits } from '../stability';
import { ChamberStepper } from './stepper';

test.each([
  ['ring', { splitting: 0.7074, symmetric: 0.7072, rk4: 1.00051 }],
  ['wire', { splitting: 0.70896, symmetric: 0.70829, rk4: 1.00293 }],
])('the Courant limits of %s are those of the independent implementation', (name, expected) => {
  const limits = chamberCourantLimits(referenceChamber(name).chamber);
  for (const id in expected) expect(limits[id], id).toBeCloseTo(expected[id], 5);
});

/** The relative L2 error of the ring's pressure at t = 0.45. */
function ringErrors(id, cells) {
  const problem = referenceChamber('ring', { grid: { cells } });
  const { chamber } = problem;
  const time = Math.round(0.45 / chamber.step) * chamber.step;
  const [own, exact] = [new ChamberStepper(id, chamber), start(problem)].map((solver) =>
    runTo(solver, time).read('pressure'),
  );
  const over = (length, cell) => {
    const squares = (value) => Array.from({ length }, (_, i) => value(cell(i)) ** 2).reduce((a, b) => a + b);
    return Math.sqrt(squares((c) => own[c] - exact[c]) / squares((c) => exact[c]));
  };
  return {
    whole: over(cells * cells, (i) => i),
    row: over(cells, (i) => (cells / 2) * cells + i),
    diagonal: over(cells, (i) => i * cells + i),
  };
}

test('the splitting carries the ring almost exactly along the diagonal, and keeps half of RK4’s error along a row', () => {
  expect(ringErrors('splitting', 96)).toEqual({
    whole: expect.closeTo(0.205, 3),
    row: expect.closeTo(0.32, 2),
    diagonal: expect.closeTo(0.037, 3),
  });
  expect(ringErrors('rk4', 96)).toEqual({
    whole: expect.closeTo(0.454, 3),
    row: expect.closeTo(0.55, 2),
    diagonal: expect.closeTo(0.35, 2),
  });
});

test('twice the cells leave a quarter of the symmetric scheme’s error on the ring', () => {
  expect(ringErrors('symmetric', 96).whole).toBeCloseTo(0.205, 3);
  expect(ringErrors('symmetric', 192).whole).toBeCloseTo(0.052, 3);
});
