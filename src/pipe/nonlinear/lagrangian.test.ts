import { describe, expect, test } from 'vitest';
import { thermodynamicsAt } from '../../fluids/state';
import { FIELDS } from '../../physics/fields';
import { symmetric } from '../../schemes/symmetric';
import { solveTo } from '../methods/solver';
import { Stepper } from '../methods/stepper';
import { nextStep, start } from './lagrangian';
import { LagrangianScheme } from './lagrangianScheme';
import { Medium } from './medium';
import { GAS, mismatch, paperProblem, scaledSetting, SUPERCRITICAL } from './testProblems';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function pulsed(fluid, peclet, rise, sounds, cells, courant, changes = {}) {
  const { length, walls } = scaledSetting(fluid, peclet, rise, sounds);
  return paperProblem(fluid, { length, front: walls.pulse, grid: { cells, courant }, ...changes });
}

test.each([SUPERCRITICAL, GAS])('length and total energy hold to 1e-12 in %j', (fluid) => {
  const problem = paperProblem(fluid);
  const { front, cells } = problem.pipe;
  const medium = new Medium(problem, 'nonlinear');
  const scheme = new LagrangianScheme(medium);
  let [now, next] = [scheme.atRest(), scheme.atRest()];
  let heat = 0;
  for (let n = 0, h = 0.008; n < 5000; n++) {
    scheme.step(now, next, n * h, h);
    [now, next] = [next, now];
    heat += (h / 2) * (front.value((n + 0.25) * h) + front.value((n + 0.75) * h));
  }
  const kinetic = (medium.work / 2 / cells) * now.velocity.reduce((sum, u) => sum + u * u, 0);
  expect(now.volume[0]).toBeGreaterThan(0.1);
  expect(Math.abs(mean(now.volume))).toBeLessThan(1e-12);
  expect(Math.abs((mean(now.energy) + kinetic) / heat - 1)).toBeLessThan(1e-12);
});

test('entropy rises in every step once the pulse is over', () => {
  const problem = pulsed(GAS, 1e3, 0.05, 0.5, 50, 1);
  const { temperature: T0, density: rho0 } = problem.fluid;
  const solver = start(problem);
  const entropyAt = (time) => {
    const { temperature, density } = solveTo(solver, time);
    return mean(
      temperature.map(
        (theta, i) => thermodynamicsAt('co2', T0 * (1 + theta), rho0 * (1 + density[i])).entropy,
      ),
    );
  };
  for (let time = 0.5, before = entropyAt(time); time < 10; time += 0.02) {
    const entropy = entropyAt(time + 0.02);
    expect(entropy).toBeGreaterThan(before);
    before = entropy;
  }
});

test.each([
  [GAS, 0.05],
  [SUPERCRITICAL, 0.005],
])('the order in time is 2 in %j, far from the linear range', (fluid, rise) => {
  const [coarse, middle, fine] = [0.1, 0.05, 0.025].map((courant) =>
    solveTo(start(pulsed(fluid, 1e3, rise, 0.5, 20, courant)), 2),
  );
  expect(fine.density[0]).toBeLessThan(-0.08);
  for (const field of FIELDS) {
    expect(
      Math.log2(mismatch(coarse[field], middle[field]) / mismatch(middle[field], fine[field])),
      field,
    ).toBeCloseTo(2, 1);
  }
});

describe('a tiny signal reproduces the symmetric scheme', () => {
  function expectSymmetric(problem, time) {
    const [real, linear] = [start(problem), new Stepper(symmetric, problem.pipe)].map((solver) =>
      solveTo(solver, time),
    );
    for (const field of FIELDS) expect(mismatch(real[field], linear[field]), field).toBeLessThan(1e-4);
  }

  test.each(
    ['pulse', 'constant', 'sine', 'table', 'temperature'].flatMap((kind) => [
      [kind, 'front'],
      [kind, 'rear'],
    ]),
  )('from a %s wall at the %s', (kind, end) => {
    const { length, walls } = scaledSetting(SUPERCRITICAL, 1e4, 1e-10, 1);
    const grid = { cells: 50, courant: 0.9 };
    expectSymmetric(
      paperProblem(SUPERCRITICAL, { length, grid, front: walls.insulated, [end]: walls[kind] }),
      3.6,
    );
  });

  test('for a sharp pulse without viscosity, after 60 crossings at Courant number 1', () => {
    expectSymmetric(pulsed(SUPERCRITICAL, 1e5, 1e-11, 0.1, 100, 1, { viscous: false }), 60.25);
  });

  test('in water that contracts on warming', () => {
    expectSymmetric(pulsed({ name: 'water', temperature: 275, pressure: 1e5 }, 1e5, 1e-10, 0.5, 50, 1), 3.3);
  });
});

test.each([
  ['a gas heated by half', GAS, 3e3, 0.1, 1],
  ['an inviscid near-critical fluid', SUPERCRITICAL, 1e5, 1e-3, 1],
  ['a Courant number of 3', SUPERCRITICAL, 1e5, 1e-3, 3],
  ['conduction too strong for the grid’s step', SUPERCRITICAL, 100, 1e-3, 1],
])('the step shortens enough to keep %s stable', (_, fluid, peclet, rise, courant) => {
  const solver = start(pulsed(fluid, peclet, rise, 0.5, 30, courant, { viscous: false }));
  const loudness = (from) =>
    Math.max(...[0, 0.3, 0.6, 0.9].map((lag) => Math.hypot(...solveTo(solver, from + lag).velocity)));
  const early = loudness(1);
  expect(loudness(200)).toBeLessThan(early);
});

test('the step is the grid’s while that is stable, and does not follow a limit that wavers', () => {
  expect(nextStep(0.01, 0.01, 0.01)).toBe(0.01);
  const shortened = nextStep(0.01, 0.01, 0.009);
  expect(shortened).toBeLessThan(0.009);
  expect([0.0089, 0.0092].map((limit) => nextStep(shortened, 0.01, limit))).toEqual([shortened, shortened]);
  expect(nextStep(shortened, 0.01, 0.011)).toBe(0.01);
});

test('a time between steps is reached, not rounded', () => {
  const { length, walls } = scaledSetting(GAS, 1e4, 1e-9, 1);
  const problem = paperProblem(GAS, { length, front: walls.constant, grid: { cells: 10, courant: 1 } });
  const { B, gamma } = problem.pipe;
  expect(mean(solveTo(start(problem), 0.537).pressure) / ((1e-9 * B) / gamma)).toBeCloseTo(0.537, 5);
});

test.each([
  [SUPERCRITICAL, 1e-3, 100, 1],
  [SUPERCRITICAL, 1e-3, 400, 0.7],
  [SUPERCRITICAL, 5e-3, 100, 1],
  [SUPERCRITICAL, 5e-3, 100, 0.3],
  [GAS, 0.02, 100, 1],
])(
  'an undamped shock in %j (%d, %d cells, Co %d) is reported as such, not as a change of phase',
  (fluid, rise, cells, courant) => {
    const solver = start(pulsed(fluid, 1e9, rise, 0.1, cells, courant, { viscous: false }));
    expect(() => solveTo(solver, 1000)).toThrow('does not capture shocks');
  },
);

test('a wall that cools the fluid into the dome is not excused by a sharp pulse from the other', () => {
  const { scenario } = pulsed(SUPERCRITICAL, 1e9, 1e-3, 0.1, 100, 1);
  const rear = { ...scenario.front, heat: -scenario.front.heat / 2 };
  const solver = start(paperProblem(SUPERCRITICAL, { ...scenario, rear }));
  expect(() => solveTo(solver, 1)).toThrow(/two-phase region.*rear wall/);
});
