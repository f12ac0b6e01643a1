import { expect, test } from 'vitest';
import { runTo } from '../../fixtures/chambers';
import { peak } from '../../fixtures/load';
import { ALL_FOLLOW } from '../scenario/follows';
import { whyNoFlow } from './analysis/buoyancy/weightless';
import { onGrid } from './analysis/fixes';
import { inspectChamber } from './analysis/inspect';
import { withEnclosure } from './edits';
import { followChamber } from './follow';
import { withSignalOfKind } from './heatingEdits';
import { startChamberMethod } from './methods/methods';
import { CHAMBER_PRESETS } from './presets';
import { refitChamber } from './refit';
import { prepareChamber } from './scenario';
import { parseChamberScenario } from './schema';

const preset = (id) => prepareChamber(CHAMBER_PRESETS[id].scenario);
const edit = async (before, changes, follows = ALL_FOLLOW, afresh = false) =>
  prepareChamber(
    parseChamberScenario(await followChamber(before, { ...before.scenario, ...changes }, follows, afresh)),
  );
const under = (problem, gravity) => edit(problem, withEnclosure(problem.scenario, { gravity }));
const codesOf = (problem) => inspectChamber(problem).warnings.map(({ code }) => code);
const settingsOf = ({ scenario: { methods, duration, grid } }) => ({ methods, duration, grid });

const inOrbit = await preset('ring');
const ring = await under(inOrbit, 9.81);

test('a pulse of sound stays with its scheme under gravity, and is offered a plume', async () => {
  expect(ring.scenario.methods).toEqual(inOrbit.scenario.methods);
  const { fix } = whyNoFlow(ring);
  const plume = await edit(ring, fix.changes, ALL_FOLLOW, fix.fits);
  expect([plume.scenario.methods[0], codesOf(plume), whyNoFlow(plume)]).toEqual([
    'convection',
    [],
    undefined,
  ]);
  // Within the run, the fluid has time to cross the chamber several times.
  const { duration, height } = plume.chamber;
  const coarse = onGrid(plume, { cells: 40, rows: 40, courant: 0.7 });
  const solver = runTo(await startChamberMethod('convection', coarse), duration / 4);
  expect((peak(solver.read('vy')) * duration) / height).toBeGreaterThan(3);
});

test('steady heating under gravity picks convection, and the same run serves the Moon and orbit', async () => {
  const earth = await edit(ring, withSignalOfKind(ring, 0, 'constant'));
  expect([earth.scenario.methods, codesOf(earth)]).toEqual([['convection', 'boukari'], []]);
  for (const gravity of [1.62, 0]) expect(settingsOf(await under(earth, gravity))).toEqual(settingsOf(earth));
});

test('a drag from orbit to Earth ends where a click does', async () => {
  const steady = await edit(inOrbit, withSignalOfKind(inOrbit, 0, 'constant'));
  expect(steady.scenario.methods[0]).toBe('splitting');
  const dragged = await under(await under(steady, 0.02), 9.81);
  expect(dragged.scenario.methods[0]).toBe('convection');
  expect(settingsOf(dragged)).toEqual(settingsOf(await under(steady, 9.81)));
});

test('a long duration picks convection, unless the user has picked a method; sound returns in orbit', async () => {
  const set = { duration: false, method: true };
  const long = await edit(ring, { duration: 10 }, set);
  expect(settingsOf(long)).toMatchObject({ methods: ['convection', 'boukari'], duration: 10 });
  const back = await under(long, 0);
  expect([back.scenario.methods, back.scenario.duration, codesOf(back)]).toEqual([['splitting'], 10, []]);
  expect((await edit(ring, { duration: 10 }, { ...set, method: false })).scenario.methods).toEqual(
    ring.scenario.methods,
  );
});

test('without viscosity the weightless twin stands in, and says so', async () => {
  const plume = await preset('plume');
  const inviscid = await edit(plume, { viscous: false });
  expect([inviscid.scenario.methods, codesOf(inviscid)]).toEqual([['boukari'], ['gravity-ignored']]);
  expect(settingsOf(await edit(inviscid, { viscous: true }))).toEqual(settingsOf(plume));
});

test.each(['plume', 'heated-below', 'side-wall', 'cavity'])(
  '%s raises no warning, nor does it when taken to water',
  async (id) => {
    const problem = await preset(id);
    const inWater = await edit(
      problem,
      await refitChamber(problem, { name: 'water', temperature: 300, pressure: 1e5 }),
    );
    expect([codesOf(problem), codesOf(inWater), whyNoFlow(inWater)]).toEqual([[], [], undefined]);
  },
);
