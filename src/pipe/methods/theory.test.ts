import { expect, test } from 'vitest';
import { largestGap, mean, peak, referenceProblem, referenceScenario } from '../../../fixtures/load';
import { onukiFerrell } from '../../physics/erfc';
import { RunStopped } from '../../physics/errors';
import { groupsOf } from '../groups';
import { startMethod } from './methods';
import { solveTo } from './solver';

const at = async (method, problem, time) => solveTo(await startMethod(method, problem), time);
const norm = (values) => Math.hypot(...values);

test.each([
  ['piston', 0.10792, 0.099534, 12_500],
  ['gas', 37.95, 8.5417, 12_578],
])('in the %s case the far wall gets (γ − 1)/γ of the final rise', async (name, final, rear, pressure) => {
  const problem = referenceProblem(name);
  const { scales, duration } = problem.pipe;
  const { finalRise, pistonShare } = groupsOf(problem.fluid, problem.pipe);
  const snapshot = await at('splitting', problem, duration);
  expect(finalRise / final).toBeCloseTo(1, 3);
  expect((finalRise * pistonShare) / rear).toBeCloseTo(1, 4);
  expect((snapshot.temperature[99] * scales.temperature) / rear).toBeCloseTo(1, 3);
  expect((mean(snapshot.pressure) * scales.pressure) / pressure).toBeCloseTo(1, 3);
});

test('after 5e8 steps the supercritical pipe is even to 0.112 %', async () => {
  const problem = referenceProblem('piston');
  const { temperature } = await at('splitting', problem, problem.pipe.peclet / 2);
  expect(temperature[0] / mean(temperature)).toBeCloseTo(1.00112, 5);
  expect(temperature[99] / mean(temperature)).toBeCloseTo(0.99888, 5);
});

test.each([
  ['splitting', 0.95, '0.016'],
  ['rk4', 0.95, '0.50'],
  ['symmetric', 0.95, '0.052'],
  ['symmetric', 1, '0.0011'],
])('after 60.25 crossings %s at Co = %f has a velocity error of %s', async (method, courant, error) => {
  const problem = referenceProblem('wave', { grid: { cells: 100, courant } });
  const time = Math.round(60.25 / problem.pipe.step) * problem.pipe.step;
  const [{ velocity }, exact] = [await at(method, problem, time), await at('exact', problem, time)];
  expect(
    (norm(velocity.map((value, i) => value - exact.velocity[i])) / norm(exact.velocity)).toPrecision(2),
  ).toBe(error);
});

test.each(['symmetric', 'rk4', 'exact'])(
  'with %s the longest sound wave decays at Kirchhoff’s rate',
  async (method) => {
    const problem = referenceProblem('wave-viscous');
    const { gamma, peclet, mu, step } = problem.pipe;
    const solver = await startMethod(method, problem);
    const amplitude = (steps) => {
      const { velocity, pressure } = solveTo(solver, steps * step);
      const project = (values, wave) =>
        mean(values.map((value, i) => value * wave((Math.PI * (i + 0.5)) / 100)));
      return Math.hypot(project(velocity, Math.sin), project(pressure, Math.cos));
    };
    const measured = Math.log(amplitude(10_000) / amplitude(210_000)) / (200_000 * step);
    expect(measured / ((Math.PI ** 2 / 2) * ((gamma - 1) / peclet + mu))).toBeCloseTo(1, 2);
  },
);

test.each([
  ['piston', 5.02, 0.005],
  ['gas', 580, 5],
])('in the %s case the wall itself peaks at %f K', async (name, expected, within) => {
  const problem = referenceProblem(name);
  const solver = await startMethod('exact', problem);
  const times = Array.from({ length: 100 }, (_, i) => (0.5 + i / 300) * problem.pipe.front.quietFrom);
  const hottest =
    Math.max(...times.map((time) => solveTo(solver, time).wallTemperature[0])) *
    problem.pipe.scales.temperature;
  expect(Math.abs(hottest - expected)).toBeLessThan(within);
});

test.each(['splitting', 'exact'])(
  'with %s a constant flux W raises the pressure in stairs of G W/a',
  async (method) => {
    const problem = referenceProblem('piston', {
      front: { kind: 'constant', flux: 1000 },
      grid: { cells: 400, courant: 0.99 },
    });
    const stair = (problem.pipe.G * 1000) / problem.fluid.soundSpeed;
    const solver = await startMethod(method, problem);
    for (const stairs of [1, 2, 3, 4, 5]) {
      const { pressure } = solveTo(solver, stairs);
      expect((mean(pressure.slice(150, 250)) * problem.pipe.scales.pressure) / stair).toBeCloseTo(stairs, 2);
    }
  },
);

test('the Onuki–Ferrell curve has its published values', () => {
  expect([0.1, 1, 4].map((s) => Number(onukiFerrell(s).toFixed(5)))).toEqual([0.27642, 0.57242, 0.7446]);
});

test.each(['splitting', 'boukari'])(
  'with %s the bulk follows Onuki and Ferrell after a temperature step',
  async (method) => {
    // Their curve is for a large γ; corrections are of order 1/γ, here 0.4 %.
    const fluid = { ...referenceScenario('piston').fluid, expansion: 0.6 };
    const front = { kind: 'temperature', rise: 0.001, riseTime: 0 };
    const problem = referenceProblem('piston', {
      fluid,
      front,
      length: 2e-4,
      grid: { cells: 1200, courant: 0.6 },
    });
    const { gamma, peclet, scales } = problem.pipe;
    const solver = await startMethod(method, problem);
    for (const [s, share] of [
      [0.1, 0.27642],
      [1, 0.57242],
      [4, 0.7446],
    ]) {
      // Compression warms the bulk by G p; the mean pressure leaves out the sound, which their theory has none of.
      const { pressure } = solveTo(solver, (s * peclet) / (gamma - 1) ** 2);
      expect(Math.abs((problem.pipe.G * mean(pressure) * scales.temperature) / 0.001 - share)).toBeLessThan(
        0.01,
      );
    }
  },
);

test('a thermostatted pipe ends at the wall’s temperature, by the leap', async () => {
  const problem = referenceProblem('thermostat', { grid: { cells: 40, courant: 0.9 } });
  const { temperature } = await at('splitting', problem, 100 * problem.pipe.peclet);
  expect(
    largestGap(
      temperature.map((theta) => theta * 305),
      temperature.map(() => 0.01),
    ),
  ).toBeLessThan(1e-9);
});

test('a blow-up stops the run with finite numbers, at the same step whether it leaps or steps', async () => {
  const problem = referenceProblem('wave', { grid: { cells: 100, courant: 0.99 } });
  const stop = async (stride) => {
    const solver = await startMethod('splitting', problem);
    try {
      for (let time = stride; time <= 1e9; time += stride) solveTo(solver, time);
    } catch (error) {
      expect(peak(solver.read().velocity)).toBeLessThan(1e3);
      return error;
    }
  };
  const [leapt, stepped] = [await stop(1e9), await stop(0.1)];
  expect(leapt).toBeInstanceOf(RunStopped);
  expect(leapt.message).toMatch(/blew up at t = .*Courant number of 0.99/);
  expect(leapt.time).toBe(stepped.time);
});

test.each(['splitting', 'symmetric', 'rk4', 'boukari'])(
  'with %s, a steady 1 kW/m² crosses the pipe to a cooled wall by Fourier’s law',
  async (method) => {
    const problem = referenceProblem('cooled', { grid: { cells: 20, courant: 0.9 } });
    const { scales, peclet } = problem.pipe;
    const { heatFlux, temperature } = await at(method, problem, 20 * peclet);
    for (const flux of heatFlux) expect(flux * scales.heatFlux).toBeCloseTo(1000, 3);
    const drop = (1000 * 0.95 * scales.length) / problem.fluid.conductivity;
    expect(((temperature[0] - temperature[19]) * scales.temperature) / drop).toBeCloseTo(1, 4);
  },
);

test('the exact heat flux is the limit of the grid’s', async () => {
  const problem = referenceProblem('gas', { grid: { cells: 400, courant: 0.9 } });
  const [exact, stepped] = [await at('exact', problem, 45), await at('symmetric', problem, 45)];
  expect(largestGap(stepped.heatFlux, exact.heatFlux)).toBeLessThan(1e-3 * peak(exact.heatFlux));
});
