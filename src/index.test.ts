import { expect, test } from 'vitest';
import { referenceProblem } from '../fixtures/load';
import { simulate } from './index';

test('a profile of `exact` gives the wall’s own warming, and the heat that the fluid has taken up', async () => {
  const problem = referenceProblem('lab-step');
  const { density, cp, soundSpeed, expansion, temperature: T } = problem.fluid;
  const cv = cp / (1 + (T * (expansion * soundSpeed) ** 2) / cp);
  const { value } = await simulate(problem, { method: 'exact', times: [0.6] }).next();
  const mean = value.temperature.reduce((sum, rise) => sum + rise) / value.temperature.length;
  expect(value.wallTemperature[0]).toBeCloseTo(0.01, 9);
  expect(value.wallHeat[0] / (density * cv * 0.01 * mean)).toBeCloseTo(1, 4);
  expect(value.wallHeat[1]).toBeCloseTo(0, 9);
});
