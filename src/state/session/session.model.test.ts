import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ALL_PRESETS,
  Browser,
  contentOf,
  microtasks,
  openStep,
  savedIn,
  setCells,
  withCells,
} from '../../../fixtures/sessions';
import { withHeater } from '../../chamber/edits';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { PRESETS } from '../../pipe/presets';
import { MOST_WORKS } from './savedWork';

const measured = (name) => ({ name, times: [0, 1], series: [] });
const screenOf = (session) => ({
  content: contentOf(session),
  view: session.display.view,
  page: session.display.page,
  zoom: session.display.zoom,
  time: session.playback.time,
});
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
