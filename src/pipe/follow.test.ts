import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SEEDED } from '../../fixtures/arbitraries';
import { CATALOGUE } from '../fluids/catalogue';
import { inspect, simulate } from '../index';
import { finish } from '../physics/finish';
import { createHistory } from '../state/scenario/history';
import { measureMethod } from './analysis/verdict/methodError';
import { withWallOfKind } from './edits';
import { follow } from './follow';
import { loadMethods } from './methods/methods';
import { PRESET_IDS, PRESETS } from './presets';
import { prepare } from './scenario';

vi.stubGlobal('performance', { now: () => 0 });

async function opened(preset = 'piston') {
  const problem = await prepare(PRESETS[preset].scenario);
  const history = createHistory({ opening: { problem, preset }, prepare, follow, gestureOf: () => ({}) });
  const now = () => history.useScenario.getState().problem;
  const edit = async (change, options) => {
    await history.editScenario('', typeof change === 'function' ? change : () => change, options);
    return now().scenario;
  };
  return { edit, now, undo: history.undo };
}

const nearCritical = (name, distance) => {
  const { criticalTemperature, criticalDensity: density } = CATALOGUE[name];
  return { name, temperature: criticalTemperature + distance, density };
};
const toWall = (kind) => (problem) => withWallOfKind(problem, 'front', kind);

async function lastProfile(problem) {
  return (await simulate(problem, { times: [problem.scenario.duration] }).next()).value;
}

test.each([1e-6, 1e-2, 0.1])(
  'in a pipe of %d m the run lasts until the far wall has its share, 1 − 1/γ',
  async (length) => {
    const { edit, now } = await opened();
    await edit({ length });
    const { pressure } = await lastProfile(now());
    const mean = pressure.reduce((sum, value) => sum + value) / pressure.length;
    // All the heat is in: Δp = G Q/X.
    expect(mean / ((now().pipe.G * 30) / length)).toBeCloseTo(1, 2);
    expect(now().pipe.duration).toBeGreaterThanOrEqual(6);
  },
);

test.each(PRESET_IDS)(
  'a change of viscosity or probes keeps the duration and methods of %s',
  async (preset) => {
    const { edit } = await opened(preset);
    const { duration, methods, viscous } = PRESETS[preset].scenario;
    await edit({ probes: [0.3] });
    expect(await edit({ viscous: !viscous })).toMatchObject({ duration, methods });
  },
);

test('a wave keeps its number of crossings, and a run to equilibrium its share of the conduction time', async () => {
  for (const [preset, power] of [
    ['staircase', 1],
    ['equilibrium', 2],
  ]) {
    const { length, duration } = PRESETS[preset].scenario;
    const after = await (await opened(preset)).edit({ length: 3 * length });
    expect(after.duration / duration).toBeCloseTo(3 ** power, 4);
  }
});

test('what the user has set stays, until it is fitted again, and Undo brings it back', async () => {
  const { edit, now, undo } = await opened();
  await edit({ duration: 1e-3 });
  await edit({ methods: ['rk4'] });
  await edit({ length: 0.01 });
  const set = { duration: 1e-3, methods: ['rk4'] };
  expect(await edit(toWall('temperature'))).toMatchObject(set);
  const fitted = await edit({}, { fits: true });
  expect([fitted.duration > 100, fitted.methods]).toEqual([true, ['exact', 'rk4']]);
  expect((await edit({ length: 0.02 })).duration / fitted.duration).toBeCloseTo(4, 1);
  await undo();
  await undo();
  expect(await edit({ length: 0.03 })).toMatchObject(set);
  expect(now().scenario.probes).toEqual([0, 1, 0.5]);
});

test('a wall step in any cell, set up in either order, is run by an accurate method until the bulk has mostly followed', async () => {
  const starts = await loadMethods();
  const cell = fc.record({
    fluid: fc
      .tuple(fc.constantFrom('sf6', 'xenon', 'co2'), fc.constantFrom(0.1, 0.5, 5, 50))
      .map((it) => nearCritical(...it)),
    length: fc.constantFrom(1e-6, 3e-5, 1e-3, 1e-2, 0.1),
    isWallFirst: fc.boolean(),
  });
  const property = fc.asyncProperty(cell, async ({ fluid, length, isWallFirst }) => {
    const { edit, now } = await opened();
    const edits = [{ fluid, grid: { cells: 100, courant: 0.5 } }, { length }];
    for (const change of isWallFirst ? [toWall('temperature'), ...edits] : [...edits, toWall('temperature')])
      await edit(change);
    const { front, methods } = now().scenario;
    expect((await lastProfile(now())).temperature[50] / front.rise).toBeGreaterThan(0.7);
    if (methods[0] !== 'exact')
      expect(finish(measureMethod(starts, now(), methods[0])).error).toBeLessThan(0.1);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 16 });
});

test('the title describes the experiment until the user writes one, and again once that is emptied', async () => {
  const { edit } = await opened();
  expect((await edit({ grid: { cells: 50, courant: 1 } })).title).toBe(PRESETS.piston.scenario.title);
  await edit({ fluid: nearCritical('sf6', 0.5), length: 0.01 });
  const front = { kind: 'temperature', rise: 0.02, riseTime: 0.01 };
  expect((await edit({ front })).title).toBe('20 mK step in 10 mm of SF₆ at Tc + 0.5 K');
  await edit({ title: 'Cell B' });
  expect((await edit({ length: 0.005 })).title).toBe('Cell B');
  expect((await edit({ title: '' })).title).toBe('20 mK step in 5 mm of SF₆ at Tc + 0.5 K');
});

test('holding a wall of the opening case leaves its methods stable', async () => {
  const { edit, now } = await opened();
  await edit({ length: 0.01 });
  await edit(toWall('temperature'));
  expect(inspect(now()).warnings.map(({ code }) => code)).not.toContain('unstable');
});
