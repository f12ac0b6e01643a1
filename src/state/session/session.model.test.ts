import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createStore } from 'zustand';
import release from '../../../fixtures/release/storage.json';
import { withHeater } from '../../chamber/edits';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { PRESETS } from '../../pipe/presets';
import { prepare } from '../../pipe/scenario';
import { DEFAULT_DISPLAY } from '../app/display';
import { apparatusIdOf, loadApparatus } from '../scenario/apparatus';
import { createGestures } from '../scenario/gesture';
import { createHistory } from '../scenario/history';
import { bindAddress } from './addressBar';
import { startAutosave } from './autosave';
import { labelsOf, MOST_WORKS, readWorks, tablesOf } from './savedWork';
import { sessionOf } from './sessionLink';
import { createWorkspace } from './workspace';

const problem = await prepare(PRESETS.piston.scenario);
// Fetched ahead, so that opening a link takes no more than the microtasks that a step waits for.
const CORES = { pipe: await loadApparatus('pipe'), chamber: await loadApparatus('chamber') };
const ALL_PRESETS = { ...PRESETS, ...CHAMBER_PRESETS };
const microtasks = () => new Promise((done) => setImmediate(done));

/** A browser: its tabs share the time and `localStorage`. */
class Browser {
  time = Date.UTC(2026, 0, 5);
  ids = 0;
  localStorage = new Map();
  timers = new Set();

  async wait(ms = 0) {
    await microtasks();
    this.time += ms;
    for (const timer of this.timers) if (timer.at <= this.time && this.timers.delete(timer)) timer.call();
  }

  /** `original` is a tab to duplicate, with its history and its `sessionStorage`. */
  async open(hash = '', original) {
    const tab = new Tab(this, structuredClone(original?.entries) ?? [{ hash, state: null }], original);
    await tab.load();
    return tab;
  }
}

class Tab {
  writes = [];
  notices = {};

  constructor(browser, entries, original) {
    Object.assign(this, { browser, entries, index: original?.index ?? 0 });
    this.sessionStorage = new Map(original?.sessionStorage);
  }

  async load(wasReloaded = false) {
    const { browser, entries } = this;
    const here = () => entries[this.index];
    const area = (name) => this[name] ?? browser[name];
    const write = (state, hash = here().hash) => (entries[this.index] = { state, hash });
    this.events = new EventTarget();
    this.storage = {
      recall: (name, key) => area(name).get(key),
      remember: (name, key, text) =>
        text === undefined ? area(name).delete(key) : area(name).set(key, text),
    };
    const platform = {
      events: this.events,
      storage: this.storage,
      location: {
        get hash() {
          return here().hash;
        },
      },
      history: {
        get state() {
          return here().state;
        },
        replaceState: (state, _, hash) => (this.writes.push('replace'), write(state, hash)),
        pushState: (state, _, hash) => {
          this.writes.push('push');
          entries.length = ++this.index;
          write(state, hash);
        },
      },
      clock: {
        now: () => browser.time,
        after: (ms, call) => {
          const timer = { at: browser.time + ms, call, tab: this };
          browser.timers.add(timer);
          return () => browser.timers.delete(timer);
        },
      },
      newId: () => `id${browser.ids++}`,
      wasReloaded: () => wasReloaded,
      isEmbedded: () => false,
    };
    const notify = (topic, message) => (this.notices[topic] = message);
    const { gestureOf, followPresses } = createGestures(() => browser.time);
    followPresses(this.events);
    const history = createHistory({
      opening: { problem, preset: 'piston' },
      prepare: (scenario) => CORES[apparatusIdOf(scenario)].prepare(scenario),
      follow: async (_, edited) => edited,
      gestureOf,
    });
    const workspace = createWorkspace({
      history,
      display: createStore(() => DEFAULT_DISPLAY),
      playback: createStore(() => ({ time: 0, playing: false, speed: 1 })),
      prefersReducedMotion: () => true,
      clearResults: () => {},
      stableCourant: async (_, { grid }) => grid.courant,
      notify,
    });
    this.app = { ...history, ...workspace, ...startAutosave(workspace, platform) };
    await bindAddress(workspace, platform, notify);
  }

  fire(type) {
    this.events.dispatchEvent(new Event(type));
  }

  async act(action) {
    this.fire('click');
    await action(this.app);
    await this.browser.wait();
  }

  async go(by) {
    this.index += by;
    this.fire('popstate');
    await this.browser.wait();
  }

  /** A slow reload reads the address, and the old page then lives long enough to write another. */
  async reload(isSlow = false) {
    const { hash } = this.entries[this.index];
    if (isSlow) await this.browser.wait(1000);
    this.fire('pagehide');
    for (const timer of this.browser.timers) if (timer.tab === this) this.browser.timers.delete(timer);
    if (hash !== this.entries[this.index].hash) this.entries[this.index] = { hash, state: null };
    await this.load(true);
  }

  get session() {
    return this.app.currentSession();
  }

  get works() {
    this.fire('storage');
    return this.app.useSavedWork.getState().works;
  }
}

const withCells =
  (cells) =>
  ({ scenario }) => ({ grid: { ...scenario.grid, cells } });
const setCells = (tab, cells) => tab.act((app) => app.editScenario('', withCells(cells)));
const measured = (name) => ({ name, times: [0, 1], series: [] });
/** Each step of the lesson has a scenario with its own title. */
const openStep = (app, page) =>
  app.openScene({ ...PRESETS.wave.scenario, title: page }, { view: 'lessons', page });

const contentOf = ({ scenario, measurement, preset, edited }) => ({
  apparatus: apparatusIdOf(scenario),
  title: scenario.title,
  wire: scenario.chamber?.heaters[0].x,
  pressure: scenario.fluid.pressure,
  cells: scenario.grid.cells,
  duration: scenario.duration,
  measurement: measurement?.name,
  preset,
  edited,
});
const screenOf = (session) => ({
  content: contentOf(session),
  view: session.display.view,
  page: session.display.page,
  zoom: session.display.zoom,
  time: session.playback.time,
});
const savedIn = (tab) =>
  Promise.all(tab.works.map(async ({ link }) => contentOf((await sessionOf(link)).session)));
const sorted = (contents) => contents.map((content) => JSON.stringify(content)).sort();

describe('in any order', () => {
  /** The model of a tab: a stack each way for undo, and what was last on screen in each history entry. */
  const modelOf = (tab, screens = []) => ({
    now: { content: contentOf(tab.session), piece: {} },
    past: [],
    future: [],
    latest: { pipe: { content: opened(PRESETS.piston.scenario, 'piston'), piece: {} } },
    screens,
  });

  function step(model, change, piece) {
    model.past.push(model.now);
    model.future = [];
    model.now = {
      content: { ...model.now.content, ...change },
      piece: piece ?? model.now.piece,
      isOwn: !piece,
    };
  }

  function travel(model, from, to) {
    if (model[from].length === 0) return;
    model[to].push(model.now);
    model.now = model[from].pop();
  }

  function arrive(model, { content, page }, pageBefore) {
    const isOther = sorted([content])[0] !== sorted([model.now.content])[0];
    if (isOther || (page && page !== pageBefore)) step(model, content, {});
  }

  const opened = (scenario, preset) => {
    const { measurement, ...content } = contentOf({ scenario, preset, edited: false });
    return content;
  };

  const command = (name, values, run, check = () => true) =>
    values.map((value) => ({
      toString: () => `${name}(${value ?? ''})`,
      check: (world) => check(world.tabs[0], value),
      async run(world) {
        const { now, latest: left } = world.tabs[0].model;
        left[now.content.apparatus] = now;
        await run(world.tabs[0], value, world);
        const { tab, model } = world.tabs[0];
        const screen = screenOf(tab.session);
        expect(screen.content).toEqual(model.now.content);
        if (screen.page) expect(screen.content.title).toBe(screen.page);
        const { past, future } = tab.app.useScenario.getState();
        expect([past.length, future.length]).toEqual([model.past.length, model.future.length]);
        // The zoom is only ever set to the run's first half.
        if (screen.zoom.time) expect(screen.zoom.time[1] / screen.content.duration).toBeCloseTo(0.5, 9);
        model.screens[tab.index] = screen;
        model.latest[screen.content.apparatus] = model.now;
        const { latest } = tab.app.useScenario.getState();
        expect([latest.pipe.problem.scenario.version, latest.chamber?.problem.scenario.version ?? 2]).toEqual(
          [1, 2],
        );
        if (model.now.isOwn && screen.view !== 'lessons') world.works.set(model.now.piece, screen.content);
      },
    }));

  async function expectWorkSaved({ browser, tabs, works }) {
    await browser.wait(1000);
    const [saved, expected] = [sorted(await savedIn(tabs[0].tab)), sorted([...works.values()])];
    if (works.size <= MOST_WORKS) expect(saved).toEqual(expected);
    else expect(saved.filter((one) => expected.includes(one))).toHaveLength(MOST_WORKS);
  }

  const none = fc.constant(undefined);
  const cells = fc.integer({ min: 20, max: 60 });
  const commands = [
    command('edit', cells, async ({ tab, model }, cells) => {
      await setCells(tab, cells);
      step(model, { cells, edited: true });
    }),
    command('slowEditUndoRedo', cells, async ({ tab, model }, cells) => {
      const slowly = (problem) => microtasks().then(() => withCells(cells)(problem));
      await tab.act((app) => Promise.all([app.editScenario('', slowly), app.undo(), app.redo()]));
      step(model, { cells, edited: true });
    }),
    command(
      'stretch',
      fc.constantFrom(0.5, 2),
      async ({ tab, model }, factor, { browser }) => {
        await browser.wait(1000);
        await tab.act((app) => app.editPeclet(factor * app.useScenario.getState().problem.pipe.peclet));
        step(model, { duration: factor * model.now.content.duration, edited: true });
      },
      ({ model }) => model.now.content.apparatus === 'pipe',
    ),
    command('moveWire', fc.constantFrom(0.2, 0.7), async ({ tab, model }, x) => {
      const moved = ({ scenario }) => withHeater(scenario, 0, { x });
      await tab.act((app) => app.editScenario('', moved, { apparatus: 'chamber' }));
      if (model.now.content.apparatus === 'chamber') step(model, { wire: x, edited: true });
    }),
    command('switch', fc.constantFrom('pipe', 'chamber'), async ({ tab, model }, apparatus) => {
      const [{ index }, { fluid }, { content }] = [tab, tab.session.scenario, model.now];
      // An edit that was meant for the apparatus before comes too late.
      const late = (app) =>
        apparatus !== content.apparatus &&
        app.editScenario('', withCells(7), { apparatus: content.apparatus });
      await tab.act((app) => Promise.all([app.switchTo(apparatus), late(app)]));
      expect(tab.session.scenario.fluid).toEqual(fluid);
      if (apparatus === content.apparatus) return;
      expect(tab.index).toBe(index + 1);
      const left = model.latest[apparatus] ?? {
        content: opened(CHAMBER_PRESETS.ring.scenario, 'ring'),
        piece: {},
      };
      const { measurement, pressure } = content;
      const isSameFluid = left.content.pressure === pressure;
      // What follows from another fluid is tested by itself.
      const { title, duration } = tab.session.scenario;
      const fitted = !isSameFluid && { title, duration, pressure, edited: true };
      step(model, { ...left.content, measurement, ...fitted }, isSameFluid ? left.piece : {});
      model.now.isOwn = left.isOwn;
    }),
    command('zoom', none, ({ tab }) =>
      tab.act((app) => app.display.setState({ zoom: { time: [0, tab.session.scenario.duration / 2] } })),
    ),
    command('measure', fc.constantFrom('a', 'b', undefined), async ({ tab, model }, name) => {
      await tab.act((app) => app.setMeasurement(name && measured(name)));
      step(model, { measurement: name });
    }),
    command('undo', none, async ({ tab, model }) => {
      await tab.act((app) => app.undo());
      travel(model, 'past', 'future');
    }),
    command('redo', none, async ({ tab, model }) => {
      await tab.act((app) => app.redo());
      travel(model, 'future', 'past');
    }),
    command('preset', fc.constantFrom('piston', 'gas', 'dispersion', 'ring'), async ({ tab, model }, id) => {
      const { index } = tab;
      await tab.act((app) => app.openPreset(id));
      step(model, opened(ALL_PRESETS[id].scenario, id), {});
      expect(tab.index).toBe(index + 1);
    }),
    command('view', fc.constantFrom('explore', 'compare', 'lessons'), ({ tab }, view) =>
      tab.act((app) => app.display.setState({ view, page: '' })),
    ),
    command('lesson', fc.constantFrom('1.1', '1.2'), async ({ tab, model }, page) => {
      await tab.act((app) => openStep(app, page));
      step(model, { ...opened(PRESETS.wave.scenario), title: page }, {});
    }),
    ...[-1, 1].map((by) =>
      command(
        by < 0 ? 'back' : 'forward',
        none,
        async ({ tab, model }) => {
          const { page } = tab.session.display;
          await tab.go(by);
          expect(screenOf(tab.session)).toEqual(model.screens[tab.index]);
          arrive(model, model.screens[tab.index], page);
        },
        ({ tab }) => tab.index + by in tab.entries,
      ),
    ),
    command('reload', fc.boolean(), async (current, isSlow) => {
      const { tab, model } = current;
      await tab.reload(isSlow);
      expect(screenOf(tab.session)).toEqual(model.screens[tab.index]);
      current.model = modelOf(tab, model.screens);
    }),
    command('newTab', fc.boolean(), async (current, duplicates, { browser, tabs }) => {
      await browser.wait(1000);
      const tab = await browser.open('', duplicates ? current.tab : undefined);
      tabs.unshift({ tab, model: modelOf(tab, duplicates ? [...current.model.screens] : []) });
    }),
    command('switchTab', none, (_, __, { tabs }) => tabs.push(tabs.shift())),
    command('openWork', fc.nat(9), async ({ tab, model }, n, world) => {
      await expectWorkSaved(world);
      const saved = await savedIn(tab);
      if (saved.length === 0) return;
      await tab.act((app) => app.openSavedWork(tab.works[n % saved.length].id));
      arrive(model, { content: saved[n % saved.length] });
    }),
  ];

  test('edits, undo, presets, the switch, lessons, Back, reloads and other tabs show the right thing and lose nothing', () =>
    fc.assert(
      fc.asyncProperty(fc.commands(commands, { maxCommands: 40, size: 'max' }), async (sequence) => {
        const browser = new Browser();
        const tab = await browser.open();
        const tabs = [{ tab, model: modelOf(tab, [screenOf(tab.session)]) }];
        const world = { browser, tabs, works: new Map() };
        await fc.asyncModelRun(() => ({ model: world, real: undefined }), sequence);
        await expectWorkSaved(world);
      }),
      { seed: 12, numRuns: 150 },
    ));
});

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
