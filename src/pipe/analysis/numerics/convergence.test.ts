import { expect, test } from 'vitest';
import { referenceProblem } from '../../../../fixtures/load';
import { FIELDS } from '../../../physics/fields';
import { finish } from '../../../physics/finish';
import { LIMITS } from '../../../scenario/limits';
import { SCHEMES } from '../../../schemes/schemes';
import { withPeclet } from '../../edits';
import { problemOf } from '../../scenario';
import { courantLimit } from '../stability';
import { courantOf, regrid } from '../trial';
import { converge, convergenceOf, orderOf, planOf } from './convergence';
import { costOf } from './cost';

/** The inviscid wave case with a pulse of half a crossing. */
function broadPulse(peclet, crossings, grid, changes = {}) {
  const wave = referenceProblem('wave');
  const scenario = withPeclet(wave, peclet);
  const crossing = scenario.length / wave.fluid.soundSpeed;
  const front = { ...scenario.front, duration: crossing / 2 };
  return problemOf({ ...scenario, front, duration: crossings * crossing, grid, ...changes }, wave.fluid);
}

test('the order of a power law is its exponent, and rounding is left out of it', () => {
  const steps = [1, 0.1, 0.01, 0.001, 0.0001];
  const { fitted, last } = orderOf(steps, [1e-2, 1e-6, 1e-10, 2e-10, 1e-10]);
  expect(fitted).toBeCloseTo(4, 10);
  expect(last).toBeCloseTo(4, 10);
  expect(orderOf(steps, [NaN, NaN, NaN, NaN, NaN])).toEqual({ fitted: NaN, last: NaN });
});

test('on a fixed grid at Pe = 1000 the splitting falls through order 1.01 to 1, symmetric has 2.00 and RK4 4', () => {
  const { pipe } = broadPulse(1e3, 2, { cells: 20, courant: 0.5 });
  const { orders, errors } = finish(convergenceOf(pipe, 'step'));
  const halvings = errors.splitting
    .slice(1)
    .map(({ temperature }, i) => Math.log2(errors.splitting[i].temperature / temperature));
  expect(halvings.map((order) => order.toFixed(2))).toContain('1.01');
  for (const field of FIELDS) {
    expect(orders.splitting[field].last, field).toBeCloseTo(1, 2);
    expect(orders.symmetric[field].last, field).toBeCloseTo(2, 2);
    expect(orders.rk4[field].last, field).toBeCloseTo(4, 1);
  }
});

test('refining space and time together at Pe = 10,000 gives 2.00 for symmetric and RK4, about 1.5 for the splitting', () => {
  const { pipe } = broadPulse(1e4, 1.25, { cells: 200, courant: 0.25 });
  const levels = [200, 400, 800].map((cells) => regrid(pipe, cells, 0.25));
  const { orders } = finish(
    converge({ levels, time: 1.25, reference: { method: 'exact', pipe: levels[2] } }),
  );
  for (const field of ['temperature', 'density']) {
    expect(Math.abs(orders.symmetric[field].last - 2)).toBeLessThan(0.01);
    expect(Math.abs(orders.rk4[field].last - 2)).toBeLessThan(0.01);
    expect(orders.splitting[field].last).toBeCloseTo(1.5, 1);
  }
}, 30_000);

test('at a temperature wall symmetric is second order against the exact solution', () => {
  const front = { kind: 'temperature', rise: 0.01, riseTime: 1e-9 };
  const { pipe } = broadPulse(2e3, 1.25, { cells: 40, courant: 0.1 }, { front });
  const { orders, reference } = finish(convergenceOf(pipe, 'together'));
  expect(reference).toBe('the exact solution');
  for (const field of ['temperature', 'density', 'pressure', 'velocity'])
    expect(orders.symmetric[field].last, field).toBeCloseTo(2, 1);
}, 30_000);

test.each(['step', 'together'])(
  'a plan (%s) for a huge unstable run is small and stable, and says so',
  (refinement) => {
    const { pipe } = referenceProblem('piston', { duration: 2000, grid: { cells: 20_000, courant: 1.5 } });
    const { levels, time, notes } = finish(planOf(pipe, refinement));
    for (const level of levels) {
      expect(level.cells).toBeLessThanOrEqual(1600);
      expect(time / level.step).toBeLessThanOrEqual(LIMITS.steps);
      expect(time / level.step).toBeCloseTo(Math.round(time / level.step), 4);
      for (const scheme of Object.values(SCHEMES))
        expect(courantOf(level)).toBeLessThan(courantLimit(scheme, level));
    }
    expect(notes.join(' ')).toMatch(/since 1.5 is not stable.*Covers the first/);
  },
);

test('more cells give RK4 the sound, and never give it to Boukari’s model', () => {
  const { runs } = finish(costOf(broadPulse(1e4, 0.75, { cells: 10, courant: 0.5 })));
  expect(runs.rk4.at(-1).errors.velocity).toBeLessThan(0.01);
  expect(runs.boukari.map(({ errors }) => errors.velocity)).toEqual([1, 1, 1, 1, 1]);
}, 30_000);

test('a plan says when even its finest grid misses the layer at a temperature wall', () => {
  const notes = (name) => finish(planOf(referenceProblem(name).pipe, 'together')).notes.join(' ');
  expect(notes('lab-step')).toMatch(/layer at the wall is only 0\.\d+ of the finest cell/);
  expect(notes('thermostat')).not.toMatch(/layer/);
});
