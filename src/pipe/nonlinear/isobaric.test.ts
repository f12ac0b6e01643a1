import { expect, test } from 'vitest';
import { start as startExact } from '../methods/exact';
import { solveTo } from '../methods/solver';
import { start } from './isobaric';
import { GAS, paperProblem, scaledSetting, SUPERCRITICAL } from './testProblems';

test.each([
  [SUPERCRITICAL, 0.108092, 12_513.9],
  [GAS, 36.9409, 12_237.7],
])('%j ends in the state that its energy and density dictate', (fluid, rise, pressureRise) => {
  const problem = paperProblem(fluid);
  const { peclet, scales } = problem.pipe;
  const { temperature, pressure, faces } = solveTo(start(problem), 5 * peclet);
  for (const theta of temperature)
    expect(Math.abs((theta * scales.temperature) / rise - 1)).toBeLessThan(1e-5);
  expect(Math.abs((pressure[0] * scales.pressure) / pressureRise - 1)).toBeLessThan(1e-5);
  expect([faces.length, faces[0], faces.at(-1)]).toEqual([101, 0, 1]);
});

test('a weak pulse heats the wall itself as in the exact linear solution: 5.02 K per 30 J/m²', () => {
  const problem = paperProblem(SUPERCRITICAL, {
    front: { kind: 'pulse', heat: 30e-6, duration: 1.852537202e-4 },
  });
  const solver = start(problem);
  let peak = 0;
  for (let time = 25; time < 45; time += 0.1) peak = Math.max(peak, solveTo(solver, time).wallTemperature[0]);
  expect(Math.abs((peak * 305e6) / 5.02 - 1)).toBeLessThan(3e-3);
});

test('a weak pulse evens out by diffusion as in the exact linear solution', () => {
  const { length, walls } = scaledSetting(SUPERCRITICAL, 1e5, 1e-9, 50);
  const problem = paperProblem(SUPERCRITICAL, { length, front: walls.pulse });
  const [real, linear] = [start, startExact].map((method) => solveTo(method(problem), 2e4).temperature);
  expect((real[0] - real.at(-1)) / (linear[0] - linear.at(-1))).toBeCloseTo(1, 2);
});

test.each([
  [0.1, 'front', -1],
  [0.001, 'rear', 0],
])('%f K above Tc, the bulk follows a step at the %s as Onuki and Ferrell found', (above, end, far) => {
  const fluid = { name: 'co2', temperature: 304.1282 + above, density: 467.6 };
  const rise = 1e-4 * above;
  const problem = paperProblem(fluid, {
    length: 5e-3,
    front: { kind: 'insulated' },
    [end]: { kind: 'temperature', rise, riseTime: 0 },
  });
  const { peclet, gamma, scales } = problem.pipe;
  const solver = start(problem);
  for (const [s, expected] of [
    [0.1, 0.27642],
    [1, 0.57242],
    [4, 0.7446],
  ]) {
    const { temperature, wallTemperature } = solveTo(solver, (s * peclet) / (gamma - 1) ** 2);
    expect(Math.abs((temperature.at(far) * scales.temperature) / rise - expected)).toBeLessThan(2e-3);
    expect((wallTemperature.at(-1 - far) * scales.temperature) / rise).toBeCloseTo(1, 12);
  }
});

test.each(
  ['pulse', 'constant', 'sine', 'table'].flatMap((kind) => [
    [kind, 'front'],
    [kind, 'rear'],
  ]),
)('the pressure counts the heat from a weak %s wall at the %s', (kind, end) => {
  const { length, walls } = scaledSetting(SUPERCRITICAL, 1e7, 1e-11, 100);
  const problem = paperProblem(SUPERCRITICAL, { length, front: walls.insulated, [end]: walls[kind] });
  const { B, gamma } = problem.pipe;
  const solver = start(problem);
  for (const time of [10, 31, 47, 90.2, 91, 333]) {
    const heat = (solveTo(solver, time).pressure[0] * gamma) / B;
    expect(Math.abs(heat - problem.pipe[end].integral(time)) / 1e-11).toBeLessThan(1e-4);
  }
});

test('a brief burst after a long wait is not stepped over', () => {
  const front = { kind: 'table', times: [100, 100.001, 100.002, 100.003], flux: [0, 1, -1, 0] };
  const problem = paperProblem(SUPERCRITICAL, { front, duration: 200 });
  const { scales, B, gamma } = problem.pipe;
  const heat = (solveTo(start(problem), 100.0015 / scales.time).pressure[0] * gamma) / B;
  expect((heat * scales.heatFlux * scales.time) / 0.75e-3).toBeCloseTo(1, 3);
});

test('heat passes steadily from a heated wall to a thermostat, by Fourier’s law', () => {
  const problem = paperProblem(GAS, {
    front: { kind: 'constant', flux: 0.01 },
    rear: { kind: 'temperature', rise: 0, riseTime: 0 },
  });
  const { scales, peclet } = problem.pipe;
  const { heatFlux, wallTemperature } = solveTo(start(problem), 20 * peclet);
  for (const q of heatFlux) expect((q * scales.heatFlux) / 0.01).toBeCloseTo(1, 5);
  expect(
    (wallTemperature[0] * scales.temperature * problem.fluid.conductivity) / (0.01 * scales.length),
  ).toBeCloseTo(1, 5);
});

test('a coarse grid gets the cells that the layer needs', () => {
  const [coarse, fine] = [4, 400].map((cells) =>
    solveTo(start(paperProblem(GAS, { grid: { cells, courant: 1 } })), 48),
  );
  expect(fine.temperature).toHaveLength(400);
  expect(coarse.wallTemperature[0] / fine.wallTemperature[0]).toBeCloseTo(1, 2);
});
