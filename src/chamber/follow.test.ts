import { expect, test } from 'vitest';
import { PAPER_SUPERCRITICAL } from '../fluids/paperFluids';
import { ALL_FOLLOW, NONE_FOLLOW } from '../scenario/follows';
import { withEnclosure, withHeater, withoutHeater, withSize } from './edits';
import { withNewHeater, withWallOfKind } from './heatingEdits';
import { QUICK_CELL_STEPS } from './fit';
import { followChamber } from './follow';
import { prepareChamber } from './scenario';
import { parseChamberScenario } from './schema';

const crossing = 1e-3 / PAPER_SUPERCRITICAL.soundSpeed;
const ring = await prepareChamber(
  parseChamberScenario({
    version: 2,
    fluid: PAPER_SUPERCRITICAL,
    chamber: {
      width: 1e-3,
      height: 1e-3,
      slip: true,
      heaters: [
        { x: 0.4, y: 0.5, radius: 2e-5, signal: { kind: 'pulse', heat: 2e-6, duration: crossing / 10 } },
      ],
    },
    duration: 3 * crossing,
    grid: { cells: 256, courant: 0.7 },
  }),
);
const variant = (changes) => prepareChamber({ ...ring.scenario, ...changes });
const edit = async (before, edited, follows = ALL_FOLLOW, afresh = false) =>
  prepareChamber(await followChamber(before, edited, follows, afresh));
const cellSteps = ({ chamber: { cells, rows, duration, step } }) => (cells * rows * duration) / step;

test.each([{ width: 1e-2 }, { height: 1e-2 }, { width: 1e-2, height: 1e-2 }])(
  'at %j the run still lasts three crossings of the longer side',
  async (size) => {
    const { scenario } = await edit(ring, withSize(ring, size));
    expect(scenario.duration / (10 * crossing)).toBeCloseTo(3, 4);
  },
);

test('in another fluid the run still lasts about three crossings', async () => {
  const fluid = { name: 'water', temperature: 300, pressure: 1e5 };
  const { chamber } = await edit(ring, { ...ring.scenario, fluid });
  expect(chamber.duration).toBeGreaterThan(3);
  expect(chamber.duration).toBeLessThan(4);
});

test('a run on the clock of conduction grows with the square of the size', async () => {
  const slow = await variant({ duration: 10 });
  expect((await edit(slow, withSize(slow, { width: 2e-3 }))).scenario.duration).toBeCloseTo(40, 3);
});

test('moving a wire, or adding its like, leaves the duration; so does anything once it is set', async () => {
  for (const [edited, follows] of [
    [withHeater(ring.scenario, 0, { x: 0.9 }), ALL_FOLLOW],
    [withNewHeater(ring), ALL_FOLLOW],
    [withSize(ring, { width: 1e-2 }), NONE_FOLLOW],
  ])
    expect((await edit(ring, edited, follows)).scenario.duration).toBe(ring.scenario.duration);
});

test('a long run that can no longer leap is cut to what is quick to step', async () => {
  const slow = await variant({ duration: 10 });
  for (const edited of [
    withEnclosure(slow.scenario, { slip: false }),
    withWallOfKind(slow, 'top', 'temperature'),
  ])
    expect(cellSteps(await edit(slow, edited)) / QUICK_CELL_STEPS).toBeCloseTo(1, 2);
});

test('a stepped run that was slow already is not cut by an edit that makes it no slower', async () => {
  const slow = await variant({ ...withEnclosure(ring.scenario, { slip: false }), duration: 1e-3 });
  expect(cellSteps(slow)).toBeGreaterThan(QUICK_CELL_STEPS);
  expect((await edit(slow, withHeater(slow.scenario, 0, { x: 0.9 }))).scenario.duration).toBe(1e-3);
});

test('Fit brings back the pulse and its echoes', async () => {
  const slow = await variant({ duration: 10 });
  expect((await edit(slow, slow.scenario, ALL_FOLLOW, true)).chamber.duration).toBeCloseTo(3.1, 0);
});

test('the exact solution gives way to a scheme at walls that it does not cover, unless the user chose it', async () => {
  const exact = await variant({ methods: ['exact'] });
  const sticking = withEnclosure(exact.scenario, { slip: false });
  expect((await edit(exact, sticking)).scenario.methods).toEqual(['splitting']);
  expect((await edit(exact, sticking, NONE_FOLLOW)).scenario.methods).toEqual(['exact']);
});

const thermostat = { kind: 'temperature', rise: 0, riseTime: 0 };
const empty = withoutHeater(ring.scenario, 0);

test.each([
  [withSize(ring, { height: 2e-3 }), /^2 µJ\/m pulse from a wire in 1 mm × 2 mm of CO₂ at /],
  [withNewHeater(ring), /^2 wires in 1 mm × 1 mm/],
  [empty, /^No heating in/],
  [withEnclosure(ring.scenario, { top: thermostat, left: thermostat }), /from a wire and 2 thermostats in/],
  [
    withEnclosure(empty, { bottom: { ...thermostat, rise: 1e-3 }, top: thermostat, gravity: 9.81 }),
    /^1 mK step at the bottom and thermostat at the top in .*, on Earth$/,
  ],
])('the title describes an edited chamber (case %#)', async (edited, title) => {
  expect((await edit(ring, edited)).scenario.title).toMatch(title);
});

test('a title that the user wrote stays', async () => {
  const named = await variant({ title: 'My cell' });
  expect((await edit(named, withNewHeater(named))).scenario.title).toBe('My cell');
});
