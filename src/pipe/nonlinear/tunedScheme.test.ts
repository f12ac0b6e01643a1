import { afterEach, expect, test, vi } from 'vitest';
import { FIELDS } from '../../physics/fields';
import { solveTo } from '../methods/solver';
import { start } from './lagrangian';
import { LagrangianScheme } from './lagrangianScheme';
import { Medium } from './medium';
import { GAS, mismatch, paperProblem, scaledSetting, SUPERCRITICAL } from './testProblems';
import { tunedScheme } from './tunedScheme';

afterEach(() => vi.unstubAllGlobals());

function driven(fluid, rise, sounds, cells, front, rear) {
  const { length, walls } = scaledSetting(fluid, 1e3, rise, sounds);
  return paperProblem(fluid, { length, front: walls[front], rear: walls[rear], grid: { cells, courant: 1 } });
}

/** Steps both schemes side by side, and returns how often the tuned one went beyond its tangents. */
function expectAlike(problem, steps) {
  const medium = new Medium(problem, 'nonlinear');
  const runs = [tunedScheme(medium), new LagrangianScheme(medium)].map((scheme) => ({
    scheme,
    states: [scheme.atRest(), scheme.atRest()],
  }));
  const lookUp = vi.spyOn(runs[0].scheme.table, 'lookUp');
  for (let n = 0, time = 0; n < steps; n++) {
    const h = 0.9 * runs[1].states[0].stepLimit;
    for (const { scheme, states } of runs) {
      scheme.step(states[0], states[1], time, h);
      states.reverse();
      scheme.conduct(states[0], time + h);
    }
    time += h;
    expect(runs[0].states[0].stepLimit / runs[1].states[0].stepLimit).toBeCloseTo(1, 12);
  }
  const [tuned, plain] = runs.map(({ scheme, states }) => ({ ...states[0], heatFlux: scheme.heatFlux }));
  for (const field of ['volume', 'energy', 'velocity', 'temperature', 'pressure', 'heatFlux'])
    expect(mismatch(tuned[field], plain[field]), field).toBeLessThan(1e-12);
  return lookUp.mock.calls.length;
}

test.each([
  [4, 'pulse', 'temperature'],
  [5, 'temperature', 'sine'],
  [30, 'table', 'insulated'],
  [31, 'insulated', 'temperature'],
  [1001, 'constant', 'constant'],
])('the tuned scheme is the plain one on %d cells, between %s and %s walls', (cells, front, rear) => {
  expectAlike(driven(GAS, 0.02, 1, cells, front, rear), 80);
});

test.each([20, 21])('it is so too where %d cells are heated beyond the reach of their tangents', (cells) => {
  expect(expectAlike(driven(SUPERCRITICAL, 5e-3, 0.2, cells, 'pulse', 'pulse'), 40)).toBeGreaterThan(0);
});

test('a run without WebAssembly gives the same result', () => {
  const problem = driven(SUPERCRITICAL, 1e-3, 0.5, 25, 'pulse', 'temperature');
  const tuned = solveTo(start(problem), 2.01);
  vi.stubGlobal('WebAssembly', undefined);
  expect(tunedScheme(new Medium(problem, 'nonlinear'))).toBeUndefined();
  const plain = solveTo(start(problem), 2.01);
  for (const field of FIELDS) expect(mismatch(tuned[field], plain[field]), field).toBeLessThan(1e-12);
});
