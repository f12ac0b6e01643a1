import { describe, expect, test } from 'vitest';
import { thermodynamicsAt } from '../../fluids/state';
import { InputError, RunStopped } from '../../physics/errors';
import { FIELDS } from '../../physics/fields';
import { startMethod } from '../methods/methods';
import { solveTo } from '../methods/solver';
import { problemOf } from '../scenario';
import { GAS, mismatch, paperProblem, scaledSetting, SUPERCRITICAL } from './testProblems';

function stopOf(solver, time) {
  try {
    solveTo(solver, time);
  } catch (error) {
    return error;
  }
}

describe.each(['nonlinear', 'boukari-nonlinear'])('%s', (method) => {
  test.each([SUPERCRITICAL, GAS])('keeps the rear wall of %j on the initial isentrope', async (fluid) => {
    const problem = paperProblem(fluid);
    const { temperature: T0, density: rho0, cp } = problem.fluid;
    const solver = await startMethod(method, problem);
    for (const time of [20, 40, 80]) {
      const { temperature, density } = solveTo(solver, time);
      const { entropy } = thermodynamicsAt('co2', T0 * (1 + temperature.at(-1)), rho0 * (1 + density.at(-1)));
      const byConduction = cp * temperature.at(-1);
      expect(Math.abs(entropy - thermodynamicsAt('co2', T0, rho0).entropy) / byConduction).toBeLessThan(1e-4);
    }
  });

  test('gives the same result however often it is asked', async () => {
    const [once, often] = await Promise.all([0, 1].map(() => startMethod(method, paperProblem(GAS))));
    for (let time = 0; time < 12; time += 0.0073) solveTo(often, time);
    expect(solveTo(often, 12)).toEqual(solveTo(once, 12));
  });

  test('starts at rest, and stays there between quiet walls', async () => {
    const front = { kind: 'temperature', rise: 0, riseTime: 0 };
    const solver = await startMethod(method, paperProblem(SUPERCRITICAL, { front }));
    for (const time of [0, 3]) {
      const snapshot = solveTo(solver, time);
      for (const field of FIELDS) expect(Math.hypot(...snapshot[field])).toBe(0);
      expect(snapshot.faces).toHaveLength(snapshot.density.length + 1);
    }
  });

  test('moves each cell with its mass', async () => {
    const solver = await startMethod(method, paperProblem(GAS));
    const widths = (faces) => faces.slice(1).map((face, i) => face - faces[i]);
    const masses = widths(solver.read().faces);
    const { faces, density } = solveTo(solver, 40);
    expect(density[0]).toBeLessThan(-0.4);
    widths(faces).forEach((width, i) => expect((width * (1 + density[i])) / masses[i]).toBeCloseTo(1, 10));
  });

  test('runs an explicit fluid as the real one whose properties it has', async () => {
    const named = paperProblem(GAS);
    const explicit = problemOf({ ...named.scenario, fluid: named.fluid }, named.fluid);
    const [one, other] = [await startMethod(method, named), await startMethod(method, explicit)];
    expect(solveTo(other, 10).pressure).toEqual(solveTo(one, 10).pressure);
  });

  test('asks for a named fluid in place of one that is not real', async () => {
    const { scenario, fluid: real } = paperProblem(GAS);
    const fluid = { ...real, cp: 2 * real.cp };
    const started = startMethod(method, problemOf({ ...scenario, fluid }, fluid));
    await expect(started).rejects.toThrow(InputError);
    await expect(started).rejects.toThrow(`${method} needs a named fluid`);
  });

  const constant = (flux) => ({ kind: 'constant', flux });
  test.each([
    [{ name: 'co2', temperature: 304.2, density: 467.6 }, constant(-1e5), /CO₂ enters the two-phase region/],
    [{ name: 'co2', temperature: 280, pressure: 4.2e6 }, constant(-1e6), /CO₂ enters the two-phase region/],
    [{ name: 'water', temperature: 380, pressure: 1e5 }, constant(-1e5), /H₂O enters the two-phase region/],
    [GAS, constant(3e6), /leaves the range of its equations \(above 1100 K\)/],
    [GAS, constant(1e14), /above 1100 K/],
    [GAS, constant(-3e5), /below the triple point, 216.592 K/],
    [{ name: 'sf6', temperature: 400, pressure: 149.9e6 }, constant(1e7), /above 150 MPa/],
  ])('stops %j under %j, saying why, where and when', async (fluid, rear, reason) => {
    const problem = paperProblem(fluid, { front: { kind: 'insulated' }, rear });
    const solver = await startMethod(method, problem);
    const stop = stopOf(solver, 2000);
    expect(stop).toBeInstanceOf(RunStopped);
    expect(stop.message).toMatch(reason);
    expect(stop.message).toMatch(/at t = \S+ .?s, \S+ .?m from the \w+ wall; /);
    for (const field of FIELDS) expect(solver.read()[field].every(Number.isFinite)).toBe(true);
    expect(stopOf(solver, 2000)).toBe(stop);
    const earlier = (0.9 * stop.time) / problem.pipe.scales.time;
    if (rear.flux !== 1e14) expect(stopOf(await startMethod(method, problem), earlier)).toBeUndefined();
  });

  test('stops a gas when its wall cell reaches 1100 K, not before', async () => {
    const solver = await startMethod(method, paperProblem(GAS, { front: constant(1e6) }));
    expect(stopOf(solver, 2000).message).toMatch('from the front wall');
    expect(305 * (1 + solver.read().temperature[0])).toBeGreaterThan(1099);
    expect(305 * (1 + solver.read().temperature[0])).toBeLessThan(1100.01);
  });

  test('runs a saturated vapour that is heated away from the dome', async () => {
    const fluid = { name: 'co2', temperature: 280, saturated: 'vapour' };
    const solver = await startMethod(method, paperProblem(fluid));
    expect(solveTo(solver, 70).temperature.at(-1)).toBeGreaterThan(0);
  });
});

test.each([
  [GAS, 0.3],
  [SUPERCRITICAL, 0.02],
])('the two methods agree on %j when the uniform grid resolves the layer', async (fluid, rise) => {
  const { length, walls } = scaledSetting(fluid, 2000, rise, 60);
  const problem = paperProblem(fluid, { length, front: walls.pulse, grid: { cells: 60, courant: 1 } });
  const [acoustic, isobaric] = await Promise.all(
    ['nonlinear', 'boukari-nonlinear'].map(async (method) => solveTo(await startMethod(method, problem), 36)),
  );
  const centres = ({ faces }) => faces.slice(1).map((face, i) => (face + faces[i]) / 2);
  const graded = centres(isobaric);
  const resample = (values) =>
    centres(acoustic).map((x) => {
      const i = Math.min(
        graded.length - 2,
        graded.findLastIndex((centre) => centre <= x),
      );
      return values[i] + ((values[i + 1] - values[i]) * (x - graded[i])) / (graded[i + 1] - graded[i]);
    });
  expect(acoustic.density[0]).toBeLessThan(-0.2);
  for (const field of FIELDS)
    expect(mismatch(resample(isobaric[field]), acoustic[field]), field).toBeLessThan(0.02);
});
