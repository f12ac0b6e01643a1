import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readingsOf, readingsWithoutRuns } from '../../../../fixtures/scenes';
import { eigenvalues } from '../../../schemes/eigenvalues';
import { gridWavenumber, stepChange } from '../../../schemes/mode';
import { rk4 } from '../../../schemes/rk4';
import { moved } from './controls/ranges';
import { sceneOf, stopAt } from './course';
import { SUPERCRITICAL } from './fluids';

const page = readFileSync(new URL('../../../../docs/teaching.md', import.meta.url), 'utf8');
const answers = [...page.matchAll(/^\| (\d+) +\| \*\*([\d.]+) ?(.*?)\*\*/gm)].map((match) => match.slice(1));
const UNITS = { '': 1, '%': 0.01, kPa: 1e3, Pa: 1, s: 1, ms: 1e-3, K: 1, 'J/m²': 1, µK: 1e-6, µm: 1e-6 };

const run = (preset, changes = {}, display = {}) => readingsOf({ preset, changes, display });
const splitting = { methods: ['splitting'] };

/** Each exercise as the solver does it, in SI units. */
const SOLUTIONS = {
  1: async () => (await run('piston', splitting)).shareAfterPulse,
  2: async () => (await run('piston', splitting)).at('pressure', 1),
  async 3() {
    const changes = { ...splitting, fluid: { ...SUPERCRITICAL, expansion: 0 }, length: 2e-3, duration: 100 };
    const r = await run('piston', changes);
    return r.timeToReach('temperature', 1, r.groups.finalRise / 2);
  },
  async 4() {
    const r = await run('staircase', { front: { kind: 'constant', flux: 25e3 } });
    return r.at('pressure', 1, 2 * r.groups.acousticTime);
  },
  async 5() {
    const r = await run('gas', splitting);
    return r.at('temperature', 1, r.pulse);
  },
  async 6() {
    const r = await run('speeding-up', {}, { timeScale: 'log' });
    return r.timeToReach('temperature', 1, r.drive / 2);
  },
  async 7() {
    const { pipe } = (await run('piston', splitting)).problem;
    const [mode, step] = [pipe.cells / 5, pipe.step / 100];
    const factors = eigenvalues(stepChange(rk4, pipe, gridWavenumber(mode, pipe.cells), step));
    return Math.max(...factors.map(({ re, im }) => Math.atan2(im, 1 + re))) / step / (mode * Math.PI);
  },
  8: async () =>
    (await run('wave', { ...splitting, grid: { cells: 200, courant: 0.95 } })).courantLimit.splitting,
  async 9() {
    // A pulse of one round trip rings the lowest mode, which soon outlasts the others.
    const front = { kind: 'pulse', heat: 1, duration: 7.41e-6 };
    const r = await run('piston', { methods: ['symmetric'], front, duration: 0.6 }, { extraTimes: [0.3] });
    return (2 * 0.3) / Math.log(r.soundEnergy(0.3) / r.soundEnergy(0.6));
  },
  async 10() {
    const r = await run('piston', { methods: ['exact'] });
    return (r.heat * 0.1) / (r.problem.fluid.expansion * r.wallPeak);
  },
  11: async () =>
    0.01 * (await readingsWithoutRuns(sceneOf(stopAt('space/3').step, true))).groups.adiabaticGradient,
  12: async () =>
    (
      await readingsWithoutRuns(moved(sceneOf(stopAt('wall/2').step, true), 'frequency', 1e5))
    ).penetrationDepth('temperature'),
};

test('every exercise on the teaching page has an answer and a solution', () => {
  const asked = [...page.matchAll(/^(\d+)\. /gm)].map(([, number]) => number);
  expect(answers.map(([number]) => number)).toEqual(asked);
  expect(Object.keys(SOLUTIONS)).toEqual(asked);
});

test.each(answers)('exercise %s comes to %s %s, to the last digit', async (number, printed, unit) => {
  const decimals = printed.split('.')[1]?.length ?? 0;
  expect(((await SOLUTIONS[number]()) / UNITS[unit]).toFixed(decimals)).toBe(printed);
});

test.each(['The piston effect', 'The start of thermoacoustics'])(
  'the lecture “%s” fills 50 minutes without a gap',
  (title) => {
    const plan = page.split(/^#+ /m).find((section) => section.startsWith(title));
    const slots = [...plan.matchAll(/^\| (\d+)–(\d+) /gm)].map(([, from, to]) => [+from, +to]);
    expect([...slots.map(([from]) => from), 50]).toEqual([0, ...slots.map(([, to]) => to)]);
  },
);
