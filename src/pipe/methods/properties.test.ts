import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyWall, fluxWall, problems, SEEDED } from '../../../fixtures/arbitraries';
import { largestGap, mean, peak } from '../../../fixtures/load';
import { FIELDS } from '../../physics/fields';
import { SCHEMES } from '../../schemes/schemes';
import { problemOf } from '../scenario';
import { Grid, readGrid } from './grid';
import { startMethod } from './methods';
import { emptySnapshot, solveTo } from './solver';
import { Stepper } from './stepper';

const always = (arbitrary, check, runs = SEEDED.numRuns) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { ...SEEDED, numRuns: runs });
const after = async (method, problem, steps) =>
  solveTo(await startMethod(method, problem), steps * problem.pipe.step);
const withAnyWalls = problems({ front: anyWall, rear: anyWall });

/** Pressure and velocity are small differences of what moves r and θ, so rounding is judged against those. */
function expectSame(actual, expected, tolerance) {
  const size = peak(expected.temperature) + peak(expected.density);
  for (const field of FIELDS)
    expect(largestGap(actual[field], expected[field]), field).toBeLessThanOrEqual(tolerance * size);
}

describe.each(['splitting', 'symmetric', 'rk4', 'boukari', 'exact'])('%s', (method) => {
  const runs = method === 'exact' ? 3 : SEEDED.numRuns;

  test('conserves mass', () =>
    always(
      withAnyWalls,
      async (problem) => {
        const { density } = await after(method, problem, 300);
        expect(Math.abs(mean(density))).toBeLessThanOrEqual(1e-11 * peak(density));
      },
      runs,
    ));

  test('warms the fluid by the heat that its steps put in', () =>
    always(
      problems({ front: fluxWall, rear: fluxWall }),
      async (problem) => {
        const { front, rear, step: h } = problem.pipe;
        const q = (t) => front.value(t) + rear.value(t);
        const midpoints = (t) => (h / 2) * (q(t + h / 4) + q(t + (3 * h) / 4));
        const simpson = (t) => (h / 6) * (q(t) + 4 * q(t + h / 2) + q(t + h));
        const integral = (t) =>
          front.integral(t + h) - front.integral(t) + rear.integral(t + h) - rear.integral(t);
        const rule = { splitting: midpoints, symmetric: midpoints, rk4: simpson }[method] ?? integral;
        const heat = Array.from({ length: 300 }, (_, n) => rule(n * h)).reduce((a, b) => a + b);
        const { temperature } = await after(method, problem, 300);
        const tolerance = method === 'exact' ? 1e-5 : 1e-11;
        expect(Math.abs(mean(temperature) - heat)).toBeLessThanOrEqual(tolerance * peak(temperature));
      },
      runs,
    ));

  test('responds linearly to the heat', () =>
    always(
      problems(),
      async (problem) => {
        const { scenario, fluid } = problem;
        const once = await after(method, problem, 200);
        const other = await after(
          method,
          problemOf({ ...scenario, front: { ...scenario.front, heat: -3 * scenario.front.heat } }, fluid),
          200,
        );
        expectSame(
          other,
          Object.fromEntries(FIELDS.map((field) => [field, once[field].map((value) => -3 * value)])),
          1e-11,
        );
      },
      runs,
    ));

  test('makes no sound without expansion', () =>
    always(
      problems({ expansion: fc.constant(0) }),
      async (problem) => {
        const { temperature, density, pressure, velocity } = await after(method, problem, 200);
        expect(peak(temperature)).toBeGreaterThan(0);
        expect([peak(density), peak(pressure), peak(velocity)]).toEqual([0, 0, 0]);
      },
      runs,
    ));

  test('with negative expansion, warms alike and reverses the pressure, density and flow', () =>
    always(
      problems(),
      async (problem) => {
        const fluid = { ...problem.fluid, expansion: -problem.fluid.expansion };
        const usual = await after(method, problem, 200);
        const negate = (field) => [field, usual[field].map((value) => -value)];
        const expected = { ...usual, ...Object.fromEntries(['density', 'pressure', 'velocity'].map(negate)) };
        expect(peak(usual.pressure)).toBeGreaterThan(0);
        expectSame(
          await after(method, problemOf({ ...problem.scenario, fluid }, fluid), 200),
          expected,
          1e-12,
        );
      },
      runs,
    ));
});

describe.each(Object.entries(SCHEMES))('%s, with every wall kind', (_, scheme) => {
  test('tuned, equals its plain specification', () =>
    always(
      withAnyWalls,
      async ({ pipe }) => {
        const grid = new Grid(pipe);
        for (let n = 0; n < 150; n++) scheme.step(grid, n * pipe.step, pipe.step);
        const plain = readGrid(
          pipe,
          grid.state,
          150 * pipe.step,
          scheme.lag * pipe.step,
          emptySnapshot(pipe.cells),
        );
        expectSame(solveTo(new Stepper(scheme, pipe), 150 * pipe.step), plain, 1e-12);
      },
      80,
    ));

  test('leaps to where stepping gets', () =>
    always(
      withAnyWalls,
      async ({ pipe }) => {
        const [leaping, stepping] = [new Stepper(scheme, pipe), new Stepper(scheme, pipe, { leap: false })];
        for (const steps of [1777, 9001])
          expectSame(solveTo(leaping, steps * pipe.step), solveTo(stepping, steps * pipe.step), 1e-10);
      },
      60,
    ));
});

test('with every flux wall, a refined grid approaches the exact solution', () =>
  always(
    problems({ front: fluxWall, rear: fluxWall }),
    async ({ scenario, fluid }) => {
      const fine = problemOf({ ...scenario, length: 1e-7, grid: { cells: 256, courant: 0.05 } }, fluid);
      const [exact, stepped] = [await after('exact', fine, 4e6), await after('symmetric', fine, 4e6)];
      expect(largestGap(stepped.temperature, exact.temperature)).toBeLessThanOrEqual(
        1e-2 * peak(exact.temperature),
      );
    },
    6,
  ));
