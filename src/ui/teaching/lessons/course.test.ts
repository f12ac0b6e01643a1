import { describe, expect, test } from 'vitest';
import { AXIS, DIAGONAL, expectTrue } from '../../../../fixtures/lessonClaims';
import { readingsOf } from '../../../../fixtures/scenes';
import { expectWellFormed } from '../../../../fixtures/words';
import { resolveFluid } from '../../../fluids/resolve';
import { fluidGroups, pistonTime } from '../../../physics/fluid';
import { RunReadings } from '../../../pipe/analysis/readings';
import { wordsOf } from '../scene/wording';
import { LESSONS, sceneOf, stopAt, STOPS } from './course';
import { GAS, real, SUPERCRITICAL } from './fluids';

const known = new Map();

function readingsAt(page) {
  const { step, revealed } = stopAt(page);
  if (!known.has(page)) known.set(page, readingsOf(sceneOf(step, revealed)));
  return known.get(page);
}

const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

test('every page of the course has its own address', () => {
  expect(new Set(STOPS.map(({ page }) => page)).size).toBe(STOPS.length);
});

/** For each step, something that its answer says and its question must not. The numbers are theory's where there is one. */
const GIVEAWAYS = {
  'The puzzle': ['5.1 s', 'has 92 %', 'no heat reaches it', '12.5 kPa'],
  'The messenger': ['833 Pa', '41.7 Pa', '30.9 Pa', 'smooth, uniform rise'],
  'Toward the critical point': ['22.5 %', '41.7 Pa', 'critical speeding up', '3.8 s'],
  'Is fourth order better?': ['ripples', 'exact motion', 'errors cancel', 'weakest part'],
  'Stability and splitting': ['blows up', '99.53 mK', 'keeps 100 %', '0.9576'],
  'What the models leave out': ['infinitely fast', '41.7 Pa', '13.8 K', '477 K'],
  'Plausible, and wrong': ['method error', 'not converged', 'contains no sound', 'model error'],
  Rings: ['the grid is finer', 'unstable', 'still wins', 'keeps 52 %'],
  'Sound at a wall': ['2.6 periods', 'viscous penetration depth', 'ratio of 1.2', 'anticlockwise'],
  'Why they went to space': ['as much', 'hardly left', 'nothing moves', 'turns over, and carries'],
};

describe.each(LESSONS)('$title', ({ id, title, steps, takeaways }) => {
  test.each(steps.map((step, i) => [i + 1, step]))(
    'step %i has all its numbers, sound TeX and true claims',
    async (n, step) => {
      expectWellFormed(wordsOf(step.setting, await readingsAt(`${id}/${n}`)));
      const readings = await readingsAt(`${id}/${n}/answer`);
      const answer = wordsOf(step.answer, readings);
      expectWellFormed(answer);
      expectTrue(`${id}/${n}`, readings, answer);
      [step.question, ...step.choices, ...takeaways].forEach(expectWellFormed);
      expect(step.choices[step.correct]).toBeDefined();
    },
  );

  test.each(steps.map((step, i) => [i + 1, step]))(
    'step %i keeps its result for the answer',
    async (n, step) => {
      const plain = (...texts) => texts.join(' ').replaceAll('**', '').replace(/\s+/g, ' ');
      const words = GIVEAWAYS[title][n - 1];
      const setting = wordsOf(step.setting, await readingsAt(`${id}/${n}`));
      expect(plain(step.title, setting, step.question, ...step.choices)).not.toContain(words);
      expect(plain(wordsOf(step.answer, await readingsAt(`${id}/${n}/answer`)))).toContain(words);
    },
  );
});

const halfTime = (r) => r.timeToReach('temperature', 1, r.groups.finalRise / 2);
const errorOf = (r, name) => r.of(name).error(r.of('exact'), 'pressure');
const pressureRise = (r) => (r.groups.gruneisen * r.heat) / r.problem.scenario.length;
const effusivity = ({ conductivity, density, cp }) => Math.sqrt(conductivity * density * cp);
const warmed = (fluid, by) =>
  resolveFluid({ name: 'co2', temperature: fluid.temperature + by, pressure: fluid.pressure });

/** For each step: the words of the choice marked right, and what the solver must show for them to be true. */
const CLAIMS = {
  // Parker's half-rise time, 0.1388 X²/α.
  'puzzle/1': ['Several seconds', (r) => expectNear(halfTime(r), 0.1388 * r.groups.conductionTime, 2e-3)],
  'puzzle/2': [
    'While the heater is still on',
    (r, before) => {
      expect(halfTime(r)).toBeLessThan(r.pulse);
      expect(r.groups.diffusivity).toBe(before.groups.diffusivity);
    },
  ],
  'puzzle/3': [
    'thin hot layer',
    (r) => {
      expectNear(r.at('temperature', 0.05), r.at('temperature', 1), 1e-4);
      expect(r.at('temperature', 0)).toBeGreaterThan(5 * r.at('temperature', 1));
    },
  ],
  'puzzle/4': [
    'It rises',
    (r) => expectNear(r.at('density', 1), pressureRise(r) / SUPERCRITICAL.soundSpeed ** 2, 1e-3),
  ],
  'sound/1': [
    'spikes one sound crossing later',
    (r) => {
      const [crossing, spike] = [
        r.groups.acousticTime,
        (2 * r.groups.gruneisen * r.drive) / SUPERCRITICAL.soundSpeed,
      ];
      expect(r.peak('pressure', 1, 0, 0.9 * crossing)).toBeLessThan(1e-6 * spike);
      expectNear(r.peak('pressure', 1, crossing, 1.2 * crossing), spike, 0.02);
      expect(Math.abs(r.at('pressure', 1, 2 * crossing))).toBeLessThan(0.01 * spike);
    },
  ],
  'sound/2': ['average', (r) => expectNear(r.at('pressure', 1), pressureRise(r), 5e-3)],
  'sound/3': [
    'equal jumps',
    (r) => {
      const stair = (2 * r.groups.gruneisen * r.drive) / SUPERCRITICAL.soundSpeed;
      for (const [time, stairs] of [
        [1.3, 1],
        [2.7, 1],
        [3.3, 2],
        [4.7, 2],
        [6, 3],
      ])
        expectNear(r.at('pressure', 1, time * r.groups.acousticTime), stairs * stair, 0.02);
    },
  ],
  'sound/4': ['smooth rise', (r) => expectNear(r.peak('pressure', 1), pressureRise(r), 1e-3)],
  'critical/1': ['a fifth and a quarter', (r) => expectNear(r.shareAfterPulse, 0.225, 2e-3)],
  'critical/2': [
    'about the same',
    (r, before) => expectNear(r.at('pressure', 1), before.at('pressure', 1), 0.01),
  ],
  'critical/3': [
    'More quickly',
    (r) => {
      const runs = [10, 3, 1, 0.3].map((distance) => r.of(`Tc + ${distance} K`));
      const halves = runs.map((run) => run.timeToReach('temperature', 1, r.drive / 2));
      expect(halves).toEqual(halves.toSorted((a, b) => b - a));
      expect(runs[3].groups.conductionTime).toBeGreaterThan(runs[0].groups.conductionTime);
      // Onuki and Ferrell's curve passes one half at 0.591 piston times.
      runs.forEach(({ problem }, i) => expectNear(halves[i], 0.591 * pistonTime(problem.fluid, 1e-3), 0.02));
    },
  ],
  'critical/4': [
    'diffused along the pipe',
    (r) => {
      expectNear(r.at('density', 1, 1), r.at('density', 1, r.pulse), 0.01);
      const decay = 10 / Math.log(r.at('density', 1, 15) / r.at('density', 1, 25));
      expectNear(decay, r.groups.conductionTime / Math.PI ** 2, 0.01);
    },
  ],
  'ripples/1': ['Much worse', (r) => expect(errorOf(r, 'rk4')).toBeGreaterThan(10 * errorOf(r, 'splitting'))],
  'ripples/2': [
    'no better',
    (r, before) => {
      for (const method of ['rk4', 'splitting']) expectNear(errorOf(r, method), errorOf(before, 'rk4'), 0.05);
    },
  ],
  'ripples/3': [
    'Slower',
    (r) => {
      const arrival = (run) => run.timeToReach('pressure', 1, 0.9 * run.peak('pressure', 1));
      expect(arrival(r.of('rk4'))).toBeGreaterThan(arrival(r.of('exact')));
    },
  ],
  'ripples/4': ['About 4', (r) => expectNear(errorOf(r, '50 cells') / errorOf(r, '100 cells'), 4, 0.1)],
  'stability/1': [
    'zigzag',
    (r, before) => {
      expect(before.stoppedAt).toBeNaN();
      const stopped = new RunReadings(r.problem, r.runs[0].whole);
      const cells = [0.015, 0.025, 0.035].map((position) =>
        stopped.at('pressure', position, 0.95 * stopped.end),
      );
      expect(Math.max(cells[0] * cells[1], cells[1] * cells[2])).toBeLessThan(0);
      expect(r.stoppedAt).toBeLessThan(r.groups.acousticTime);
    },
  ],
  'stability/2': [
    'The reversible part',
    (r) => {
      const { temperature, density } = SUPERCRITICAL;
      expectNear(
        r.at('temperature', 1) / temperature,
        (r.groups.gruneisen * r.at('density', 1)) / density,
        1e-6,
      );
    },
  ],
  'stability/3': [
    'Only the splitting',
    (r) => {
      const start = r.soundEnergy(r.groups.acousticTime / 2);
      expectNear(r.soundEnergy(), start, 5e-3);
      expect(r.of('rk4').soundEnergy()).toBeLessThan(start / 2);
    },
  ],
  'stability/4': [
    'It falls',
    async (r, before) => {
      expect(before.courantLimit.splitting).toBeCloseTo(0.9886, 4);
      expect(r.courantLimit.splitting).toBeCloseTo(0.95763, 4);
      const viscous = await readingsOf({ preset: 'wave', changes: { ...r.problem.scenario, viscous: true } });
      expect(viscous.courantLimit.splitting).toBeGreaterThan(r.courantLimit.splitting);
    },
  ],
  'limits/1': [
    'Practically all',
    (r) => expect(r.gap(r.of('boukari'), 'temperature', 1)).toBeLessThan(1e-3 * r.groups.finalRise),
  ],
  'limits/2': [
    'before any sound',
    (r) => {
      const early = 0.9 * r.groups.acousticTime;
      expectNear(
        r.of('boukari').at('temperature', 1, early),
        r.groups.pistonShare * r.groups.finalRise,
        1e-3,
      );
      expect(Math.abs(r.at('temperature', 1, early))).toBeLessThan(1e-6 * r.groups.finalRise);
    },
  ],
  'limits/3': [
    'Much hotter',
    (r) => {
      expect(r.wallPeak).toBeCloseTo(5.02, 2);
      expect(r.of('boukari-nonlinear').wallPeak).toBeGreaterThan(2 * r.wallPeak);
      const hot = warmed(SUPERCRITICAL, 10);
      expect(hot.cp).toBeLessThan(SUPERCRITICAL.cp / 5);
      expect(hot.conductivity).toBeLessThan(SUPERCRITICAL.conductivity);
      expectNear(fluidGroups(hot).gruneisen, r.groups.gruneisen, 0.25);
    },
  ],
  'limits/4': [
    'Somewhat less hot',
    (r) => {
      expect(r.wallPeak).toBeCloseTo(580, 0);
      expectNear(r.of('boukari-nonlinear').wallPeak, 0.8 * r.wallPeak, 0.1);
      const [cold, hot] = [resolveFluid(real(GAS)), warmed(GAS, 400)];
      expect(effusivity(hot)).toBeGreaterThan(effusivity(cold));
      expect(fluidGroups(hot).gruneisen).toBeLessThan(fluidGroups(cold).gruneisen);
    },
  ],
  'checking/1': [
    'More than 10 %',
    (r) => expect(r.gap(r.of('exact'), 'temperature', 0.5)).toBeGreaterThan(0.1 * r.drive),
  ],
  'checking/2': [
    'more cells',
    async (r, before) => {
      const peak = before.peak('temperature', 0.5);
      expect(r.of('50 cells').gap(r.of('100 cells'), 'temperature', 0.5)).toBeGreaterThan(0.05 * peak);
      const { scenario } = before.problem;
      for (const change of [{ grid: { ...scenario.grid, courant: 0.45 } }, { methods: ['splitting'] }]) {
        const other = await readingsOf({ preset: 'lab-heater', changes: { ...scenario, ...change } });
        expect(before.gap(other, 'temperature', 0.5)).toBeLessThan(0.01 * peak);
      }
    },
  ],
  'checking/3': [
    'Not necessarily',
    (r, before) => {
      for (const grid of ['20 cells', '50 cells', '100 cells'])
        expectNear(before.of(grid).at('pressure', 0.5), pressureRise(r), 1e-6);
      expect(r.of('exact').peak('pressure', 0.5)).toBeGreaterThan(10 * r.peak('pressure', 0.5));
    },
  ],
  'checking/4': [
    'More slowly',
    (r) => {
      const half = (run) => run.timeToReach('temperature', 0.5, r.drive / 2);
      expect(half(r.of('boukari-nonlinear'))).toBeGreaterThan(1.5 * half(r));
    },
  ],
  // The errors of the rings are those of an independent implementation.
  'rings/1': [
    'Along the axes',
    (r) => {
      expectNear(r.error(AXIS), 0.55, 0.02);
      expectNear(r.error(DIAGONAL), 0.35, 0.05);
    },
  ],
  'rings/2': ['chessboard', (r, before) => expect(r.error()).toBeGreaterThan(5 * before.error())],
  'rings/3': [
    'diagonals only',
    (r) => {
      expectNear(r.error(DIAGONAL), 0.037, 0.05);
      expectNear(r.error(AXIS), 0.32, 0.02);
      expectNear(r.error(), 0.205, 0.01);
      expectNear(r.of('rk4').error(), 0.454, 0.01);
    },
  ],
  'rings/4': ['About half', (r) => expectNear(r.lag('splitting', 6, 0) / r.lag('rk4', 6, 0), 0.5, 0.05)],
  'wall/1': [
    'A few',
    (r, before) => {
      // Rott's root for this channel is −0.185 + 2.965 i, in crossings.
      expectNear(r.rott.rate * r.groups.acousticTime, 0.185, 3e-3);
      expectNear((2 * Math.PI * r.groups.acousticTime) / r.rott.period, 2.965, 2e-4);
      expect(Math.abs(before.ringing(0).rate)).toBeLessThan(r.rott.rate / 100);
    },
  ],
  // Over a lone wall, Stokes's layer swings most at 2.284 depths, by 6.9 % more than the flow outside.
  'wall/2': [
    'Part of the way',
    (r) => {
      const { x, y } = r.layer('velocity').computed;
      expectNear(Math.max(...y), 1.069, 0.01);
      expectNear(x[y.indexOf(Math.max(...y))], 2.284 * r.penetrationDepth('velocity'), 0.1);
    },
  ],
  'wall/3': [
    '1.2 times',
    (r) => expectNear(r.layer('temperature').measuredDepth / r.layer('velocity').measuredDepth, 1.2, 0.04),
  ],
  'wall/4': ['takes in work', (r) => expect(r.loop(1).work).toBeGreaterThan(20 * Math.abs(r.loop(0).work))],
  'space/1': [
    'Most of it',
    (r) => expect(r.of('boukari').at('temperature', 0)).toBeGreaterThan(0.7 * r.at('temperature', 0)),
  ],
  'space/2': [
    'still on',
    (r) => expect(r.at('temperature', 0, 1)).toBeGreaterThan(r.at('temperature', 0) / 2),
  ],
  // By linear stability, a square box turns over at 2585.02.
  'space/3': [
    'stays still',
    ({ heatedBelow: { rayleigh, nusselt } }) => {
      expect(rayleigh).toBeGreaterThan(10 * 2585.02);
      expectNear(nusselt, 1, 2e-3);
    },
  ],
  'space/4': [
    'Past the sum',
    ({ heatedBelow: { gap, cooling, rayleigh, nusselt } }) => {
      expect(gap).toBeLessThan(1.5 * (cooling + (gap * 2585.02) / rayleigh));
      expect(nusselt).toBeGreaterThan(1.2);
    },
  ],
};

test('every step has its right choice checked', () => {
  expect(Object.keys(CLAIMS)).toEqual(
    STOPS.filter(({ step, revealed }) => step && !revealed).map(({ page }) => page),
  );
});

test.each(Object.entries(CLAIMS).map(([page, claim]) => [page, ...claim]))(
  'in %s the solver bears out “%s”',
  async (page, words, check) => {
    const { choices, correct } = stopAt(page).step;
    expect(choices[correct]).toContain(words);
    await check(await readingsAt(`${page}/answer`), await readingsAt(page));
  },
);
