import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWall, problems, SEEDED, temperatureWall } from '../../../fixtures/arbitraries';
import { referenceProblem, referenceScenario } from '../../../fixtures/load';
import { RunStopped } from '../../physics/errors';
import { SCHEMES } from '../../schemes/schemes';
import { wallExcess } from '../../physics/wallLayer';
import { solveTo } from '../methods/solver';
import { Stepper } from '../methods/stepper';
import { inspect } from './inspect';
import { courantLimit } from './stability';

test('the groups of the paper’s supercritical case follow from its SI properties', () => {
  const expected = {
    gamma: 12.8688,
    B: 41.746,
    prandtl: 5.805,
    peclet: 1e7,
    reynolds: 1722695.711,
    finalRise: 0.10792,
  };
  const groups = inspect(referenceProblem('piston'));
  for (const [key, value] of Object.entries(expected)) expect(groups[key] / value, key).toBeCloseTo(1, 4);
  expect(groups.eckert.toPrecision(2)).toBe('0.0068');
});

test.each([
  ['wave', 100, { splitting: 0.9886, symmetric: 1.00012, rk4: 1.42626 }],
  ['wave', 200, { splitting: 0.97763 }],
  ['wave', 400, { splitting: 0.95763 }],
  ['wave-viscous', 100, { splitting: 1.03448, symmetric: 1.00113, rk4: 1.45617 }],
  ['piston', 100, { splitting: 1.00043, symmetric: 1.00012, rk4: 1.41496 }],
  ['gas', 100, { splitting: 1.00663, symmetric: 1.00015, rk4: 1.42444 }],
])('the Courant limits of %s on %i cells match the independent implementation', (name, cells, limits) => {
  const found = inspect(referenceProblem(name, { grid: { cells, courant: 0.5 } })).courantLimit;
  for (const [id, limit] of Object.entries(limits))
    expect(Math.abs(found[id] - limit), id).toBeLessThan(1e-5);
});

test.each(Object.entries(SCHEMES))(
  '%s survives just below its limit and blows up above it, with any walls',
  (_, scheme) => {
    const heated = fc.oneof(temperatureWall, fc.constant({ kind: 'constant', flux: 100 }));
    const check = ({ pipe }) => {
      const run = (courant) => () =>
        solveTo(new Stepper(scheme, { ...pipe, step: courant / pipe.cells }), (1e6 * courant) / pipe.cells);
      const limit = courantLimit(scheme, pipe);
      expect(run(0.999 * limit)).not.toThrow();
      expect(run((pipe.cells > 16 ? 1.01 : 1.002) * limit)).toThrow(RunStopped);
    };
    fc.assert(fc.property(problems({ front: heated, rear: anyWall }), check), { ...SEEDED, numRuns: 20 });
  },
);

test.each([
  ['wave', { nonlinear: 'note', 'boundary-layer': 'note' }],
  ['piston', { nonlinear: 'note', 'boundary-layer': 'note' }],
  ['gas', { nonlinear: 'banner' }],
])('the %s case gets its warnings and no others', (name, expected) => {
  const { warnings } = inspect(referenceProblem(name));
  expect(Object.fromEntries(warnings.map(({ code, level }) => [code, level]))).toEqual(expected);
});

test('the estimate of the wall’s heating, with the bulk’s share, is within 2 % of the exact 5.02 K', () => {
  const { pipe } = referenceProblem('piston');
  expect(Math.abs((wallExcess(pipe, pipe.front) * 305 + 0.1) / 5.02 - 1)).toBeLessThan(0.02);
});

test('an unstable Courant number is announced with the limit of the method at fault', () => {
  const [warning] = inspect(referenceProblem('wave', { grid: { cells: 100, courant: 1 } })).warnings;
  expect(warning).toMatchObject({ code: 'unstable', level: 'banner' });
  expect(warning.message).toContain('Splitting (0.9886)');
  expect(warning.message).not.toContain('RK4');
});

test('a pulse that sound crosses in under eight cells is announced', () => {
  const codes = (cells) =>
    inspect(referenceProblem('wave', { grid: { cells, courant: 0.9 } })).warnings.map(({ code }) => code);
  expect(codes(79)).toContain('pulse-unresolved');
  expect(codes(80)).not.toContain('pulse-unresolved');
});

test('a faint pulse gets no nonlinear warning', () => {
  const front = { ...referenceScenario('piston').front, heat: 1 };
  expect(inspect(referenceProblem('piston', { front })).warnings.map(({ code }) => code)).toEqual([
    'boundary-layer',
  ]);
});

test('a limit a hair below the Courant number is written with the digits that show it', () => {
  const { grid } = referenceScenario('lab-step');
  const [{ message }] = inspect(referenceProblem('lab-step', { grid: { ...grid, courant: 1 } })).warnings;
  expect(message).toMatch(/number 1 is above the stability limit of Splitting \(0\.9999\d+\)/);
});
