import { describe, expect, test } from 'vitest';
import release from '../../../fixtures/release/storage.json';
import {
  ALL_PRESETS,
  Browser,
  CORES,
  microtasks,
  openStep,
  problem,
  savedIn,
  setCells,
  withCells,
} from '../../../fixtures/sessions';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { PRESETS } from '../../pipe/presets';
import { labelsOf, readWorks, tablesOf } from './savedWork';

describe('undo', () => {
  test('takes the zoom, the cursor and the marked instants back with the Péclet number', async () => {
    const tab = await new Browser().open();
    tab.app.display.setState({ zoom: { time: [1, 2] }, extraTimes: [3] });
    tab.app.playback.setState({ time: 4 });
    const times = ({ display, playback } = tab.session) => [
      ...display.zoom.time,
      ...display.extraTimes,
      playback.time,
    ];
    for (const factor of [2, 4]) await tab.app.editPeclet(factor * problem.pipe.peclet);
    expect(times()).toEqual([4, 8, 12, 16]);
    await tab.app.undo();
    expect(times()).toEqual([1, 2, 3, 4]);
    await tab.app.redo();
    expect(times()).toEqual([4, 8, 12, 16]);
  });

  test('waits for a pending edit, and is not lost between two changes of one control', async () => {
    const tab = await new Browser().open();
    await setCells(tab, 30);
    const slowly = (problem) => microtasks().then(() => withCells(40)(problem));
    const { editScenario, undo } = tab.app;
    await Promise.all([editScenario('cells', slowly), undo(), editScenario('cells', withCells(50)), undo()]);
    expect(tab.session.scenario.grid.cells).toBe(30);
  });

  test('takes back a drag in one step, however long it rested', async () => {
    const tab = await new Browser().open();
    const slide = async (cells) => {
      await tab.app.editScenario('cells', withCells(cells));
      await tab.browser.wait(5000);
    };
    await slide(30);
    tab.fire('pointerdown');
    for (const cells of [40, 50]) await slide(cells);
    tab.fire('pointerup');
    await tab.app.undo();
    expect(tab.session.scenario.grid.cells).toBe(30);
  });

  test('of a lesson’s answer returns to its question', async () => {
    const { app } = await new Browser().open();
    await openStep(app, 'question');
    const alongside = () => app.display.setState({ page: 'answer' });
    await app.editScenario('', withCells(30), { byUser: false, alongside });
    await app.undo();
    expect(app.display.getState().page).toBe('question');
  });
});

test.each([
  ['dispersion', 'compare'],
  ['dispersion gas', 'explore'],
  ['dispersion reload gas', 'explore'],
  ['dispersion undo', 'explore'],
  ['dispersion gas undo', 'compare'],
  ['dispersion gas undo gas', 'explore'],
  ['compare dispersion gas', 'compare'],
  ['compare reload gas', 'compare'],
  ['numerics dispersion', 'numerics'],
  ['gas numerics undo', 'numerics'],
  ['lessons gas', 'explore'],
  ['ring-dispersion ring', 'explore'],
  ['dispersion chamber', 'explore'],
  ['fluid chamber', 'fluid'],
  ['paper chamber', 'explore'],
])('after "%s" the view is %s', async (actions, view) => {
  const tab = await new Browser().open();
  for (const name of actions.split(' ')) {
    if (name === 'reload') await tab.reload();
    else if (name === 'undo') await tab.act((app) => app.undo());
    else
      await tab.act((app) =>
        name in ALL_PRESETS
          ? app.openPreset(name)
          : name in CORES
            ? app.switchTo(name)
            : app.display.setState({ view: name }),
      );
  }
  expect(tab.session.display.view).toBe(view);
});

describe('the switch', () => {
  test('fits the ring to the fluid: as many crossings, and as small a swelling', async () => {
    const { app } = await new Browser().open();
    const scaled = () => {
      const { chamber, fluid, scenario } = app.useScenario.getState().problem;
      const { heat, duration } = scenario.chamber.heaters[0].signal;
      return [
        chamber.duration,
        duration / chamber.scales.time,
        (heat * fluid.expansion) / (fluid.density * fluid.cp),
      ];
    };
    await app.switchTo('chamber');
    const ring = scaled();
    await app.openPreset('gas');
    await app.switchTo('chamber');
    expect(app.currentSession().scenario.fluid).toBe(PRESETS.gas.scenario.fluid);
    scaled().forEach((value, i) => expect(value / ring[i]).toBeCloseTo(1, 1.9));
  });

  test('returns to each apparatus as it was looked at', async () => {
    const { app } = await new Browser().open();
    const line = [
      [0, 0],
      [1, 0.5],
    ];
    app.display.setState({ field: 'density' });
    await app.switchTo('chamber');
    expect(app.display.getState().field).toBe(CHAMBER_PRESETS.ring.show.field);
    app.display.setState({ line });
    await app.switchTo('pipe');
    expect(app.display.getState()).toMatchObject({ field: 'density', line: undefined });
    await app.switchTo('chamber');
    expect(app.display.getState().line).toBe(line);
  });
});

describe('the address', () => {
  test('is not written during play, and once when sliding pauses', async () => {
    const tab = await new Browser().open();
    tab.app.playback.setState({ playing: true });
    for (const ms of [0, 1000]) await tab.browser.wait(ms);
    tab.writes.length = 0;
    tab.app.playback.setState({ time: 1e-6 });
    for (const ms of [0, 1000]) await tab.browser.wait(ms);
    expect(tab.writes).toEqual([]);
    for (const cells of [30, 31, 32]) await setCells(tab, cells);
    await tab.browser.wait(1000);
    expect(tab.writes).toEqual(['replace']);
  });

  test('keeps the last edit of an entry that Back only passes through', async () => {
    const tab = await new Browser().open();
    await tab.act((app) => app.openPreset('gas'));
    await setCells(tab, 30);
    await tab.go(-1);
    await Promise.all([tab.go(1), tab.go(-1)]);
    await tab.go(1);
    expect(tab.session.scenario.grid.cells).toBe(30);
  });

  test('when damaged says so, opens the default and leaves saved work alone', async () => {
    const browser = new Browser();
    const first = await browser.open();
    await setCells(first, 48);
    await browser.wait(1000);
    const tab = await browser.open(first.entries[0].hash.slice(0, -9));
    expect(tab.notices.link).toMatch(/damaged or cut short.*still in the list/);
    expect(tab.session.scenario).toBe(PRESETS.piston.scenario);
    expect(await savedIn(tab)).toMatchObject([{ cells: 48 }]);
  });
});

describe('saved work', () => {
  test('is the latest ten pieces, each with a label of its own', async () => {
    const tab = await new Browser().open();
    for (let cells = 20; cells < 32; cells++) {
      await tab.act((app) => app.openPreset('gas'));
      await setCells(tab, cells);
      await tab.browser.wait(1000);
    }
    expect((await savedIn(tab)).map(({ cells }) => cells)).toEqual([31, 30, 29, 28, 27, 26, 25, 24, 23, 22]);
    expect(new Set(labelsOf(tab.works)).size).toBe(10);
  });

  test('of the first release is listed, and outlives new work along with its tables', async () => {
    const browser = new Browser();
    const link = release.localStorage['piston-lab:work'];
    browser.localStorage.set('work', link);
    const tab = await browser.open();
    expect(labelsOf(tab.works)).toEqual(['Rig 4 · an earlier visit']);
    await setCells(tab, 30);
    await tab.reload();
    expect(browser.localStorage.has('work')).toBe(false);
    expect(tab.works).toMatchObject([{ time: browser.time }, { name: 'Rig 4', link }]);
    expect(tablesOf(tab.works)).toHaveLength(2);
    expect(Object.keys(release.indexedDB[0].stores.tables)).toEqual(
      expect.arrayContaining(tablesOf(tab.works)),
    );
  });

  test.each(['{', '3', '[null, {"id": 1}]'])('stored as %s counts as none', (text) => {
    expect(readWorks({ recall: (_, key) => (key === 'works' ? text : undefined) })).toEqual([]);
  });
});
