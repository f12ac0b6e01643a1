import { describe, expect, test } from 'vitest';
import { readingsOf } from '../../../../fixtures/scenes';
import { expectSane, expectWellFormed, WITHHELD } from '../../../../fixtures/words';
import { Readings } from '../../../pipe/analysis/readings';
import { prepare } from '../../../pipe/scenario';
import { amended, scenarioOf } from '../scene/scene';
import { kelvins, wordsOf } from '../scene/wording';
import { checkWithin, CONTROLS, entriesOf, moved, standingOf } from './controls';
import { sceneOf, stopAt, STOPS } from './course';

const FRAMES = 96;

const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const below = (value, limit) => expect(value).toBeLessThan(limit);
/** The words are there if, and only if, the fact is so. */
const saysIf = (words, phrase, fact) => expect(words.includes(phrase), phrase).toBe(fact);

const halfTime = (run, of = run.groups.finalRise) => run.timeToReach('temperature', 1, of / 2);
const pressureRise = (r) => (r.groups.gruneisen * r.heat) / r.problem.scenario.length;
const reflected = (r) => (2 * r.groups.gruneisen * r.drive) / r.problem.fluid.soundSpeed;
const errorOf = (r, name) => r.of(name).error(r.of('exact'), 'pressure');
const gapOf = (run, reference, field = 'temperature') =>
  run.gap(reference, field, 0.5) / reference.peak(field, 0.5);
const isAdiabatic = (r) => {
  const { temperature, density } = r.problem.fluid;
  near(r.at('temperature', 1) / temperature, (r.groups.gruneisen * r.at('density', 1)) / density, 1e-4);
};

/** For each step, what the solver must show for the words of its answer to be true, wherever its sliders are. */
const CLAIMS = {
  // Parker's half-rise time.
  'puzzle/1': (r) => near(halfTime(r), 0.1388 * r.groups.conductionTime, 0.03),
  'puzzle/2'(r) {
    below(halfTime(r), r.pulse);
    near(r.shareAfterPulse, r.groups.pistonShare, 0.02);
  },
  'puzzle/3': (r) => near(r.at('temperature', 0.5), r.at('temperature', 1), 0.005),
  'puzzle/4'(r) {
    below(0, r.at('density', 1));
    isAdiabatic(r);
  },
  'sound/1'(r) {
    const crossing = r.groups.acousticTime;
    below(r.peak('pressure', 1, 0, 0.9 * crossing), 1e-3 * reflected(r));
    near(r.peak('pressure', 1, 0, 3 * crossing), reflected(r), 0.1);
  },
  'sound/2': (r) => near(r.at('pressure', 1), pressureRise(r), 5e-3),
  'sound/3': (r) => near(r.at('pressure', 1, 2 * r.groups.acousticTime), reflected(r), 0.02),
  'sound/4': (r, words) =>
    saysIf(words, 'smooth, uniform rise', r.peak('pressure', 1) < 1.01 * pressureRise(r)),
  'critical/1'(r) {
    near(r.shareAfterPulse, r.groups.pistonShare, 0.01);
    below(r.pulse, r.groups.conductionTime / 10);
  },
  'critical/2': (r) => near(r.at('pressure', 1), pressureRise(r), 1e-3),
  'critical/3'(r) {
    below(halfTime(r.of('Tc + 0.3 K'), r.drive), halfTime(r.of('Tc + 10 K'), r.drive));
    below(halfTime(r, r.drive), r.groups.conductionTime / 100);
  },
  'critical/4'(r) {
    const constant = r.groups.conductionTime / Math.PI ** 2;
    const [from, to] = [2.5, 3.5].map(
      (count) => r.runs[0].whole.find(({ time }) => time > count * constant).time,
    );
    near((to - from) / Math.log(r.at('density', 1, from) / r.at('density', 1, to)), constant, 0.01);
  },
  'ripples/1'(r) {
    const [rk4, exact] = [r.of('rk4'), r.of('exact')];
    below(rk4.amplitude('pressure'), exact.amplitude('pressure'));
    below(rk4.range('pressure', 1)[0], -0.1 * exact.peak('pressure', 1));
  },
  'ripples/2'(r) {
    below(0.3, errorOf(r, 'rk4'));
    if (r.problem.scenario.grid.courant < 0.2) near(errorOf(r, 'splitting'), errorOf(r, 'rk4'), 0.05);
    else below(errorOf(r, 'splitting'), errorOf(r, 'rk4') / 2);
  },
  // The pulse is centred on the middle at the end, and its ripples lie behind it.
  'ripples/3'(r) {
    const sway = (from) =>
      Math.max(...[0, 1, 2, 3, 4].map((i) => Math.abs(r.of('rk4').at('pressure', from + 0.02 * i))));
    below(5 * sway(0.6), sway(0.22));
  },
  'ripples/4'(r) {
    const gain = errorOf(r, '50 cells') / errorOf(r, '100 cells');
    if (r.pulse > r.groups.acousticTime / 2) near(gain, 4, 0.15);
    else below(gain, 3);
  },
  'stability/1': (r, words) =>
    saysIf(words, 'is stopped after', r.problem.scenario.grid.courant > r.courantLimit.splitting),
  'stability/2': isAdiabatic,
  'stability/3'(r, words) {
    expect(words).toContain('keeps **100 %**');
    below(r.of('rk4').soundEnergy(), 0.995 * r.soundEnergy());
  },
  'stability/4'(r) {
    if (r.problem.scenario.viscous) below(0.99, r.courantLimit.splitting);
    else below(r.courantLimit.splitting, Math.min(1, r.courantLimit.symmetric));
  },
  'limits/1': (r) => below(r.gap(r.of('boukari'), 'temperature', 1), 0.05 * r.groups.finalRise),
  'limits/2'(r, words) {
    const early = 0.9 * r.groups.acousticTime;
    below(100 * Math.abs(r.at('temperature', 1, early)), r.of('boukari').at('temperature', 1, early));
    saysIf(words, 'misses the peaks', r.pulse < 2 * r.groups.acousticTime);
  },
  'limits/3'(r, words) {
    const real = r.of('boukari-nonlinear');
    const far = real.at('temperature', 1, r.pulse) / r.at('temperature', 1, r.pulse);
    saysIf(words, 'leaves the ridge', r.problem.fluid.expansion * r.wallPeak > 0.1);
    below(Math.abs(far - 1), Math.abs(real.wallPeak / r.wallPeak - 1) / 3);
  },
  'limits/4'(r) {
    const real = r.of('boukari-nonlinear');
    below(real.wallPeak, r.wallPeak);
    below(real.at('temperature', 1, r.pulse), r.at('temperature', 1, r.pulse));
  },
  'checking/1'(r, words) {
    saysIf(words, 'hides in the first cell', gapOf(r, r.of('exact')) > 0.1);
    saysIf(words, 'has outgrown a cell', gapOf(r, r.of('exact')) < 0.02);
  },
  'checking/2'(r, words) {
    saysIf(words, 'Add cells', gapOf(r, r.of('exact')) > 0.1);
    saysIf(words, 'fine enough', gapOf(r, r.of('exact')) < 0.02);
    below(0.05, gapOf(r.of('50 cells'), r.of('100 cells')));
  },
  'checking/3': (r, words) => saysIf(words, 'No number of cells cures that', r.pulse < r.groups.acousticTime),
  'checking/4'(r, words) {
    const ratio = r.of('boukari-nonlinear').at('temperature', 0.5) / r.at('temperature', 0.5);
    saysIf(words, 'the linear model holds', Math.abs(ratio - 1) < 0.02);
    saysIf(words, 'changes the fluid that it heats', ratio < 0.9);
  },
};

/** Every combination of the ends of a step's controls. */
const cornersOf = (ranges) =>
  entriesOf(ranges).reduce(
    (corners, [id, range]) => corners.flatMap((corner) => range.map((end) => ({ ...corner, [id]: end }))),
    [{}],
  );

const sceneAt = (step, revealed, corner) =>
  Object.entries(corner).reduce((scene, [id, value]) => moved(scene, id, value), sceneOf(step, revealed));

/** A setting that quotes no result needs no run. */
async function settingAt(step, corner) {
  const scene = sceneAt(step, false, corner);
  const words = wordsOf(step.setting, new Readings(await prepare(scenarioOf(scene)), []));
  return WITHHELD.test(words) ? wordsOf(step.setting, await readingsOf(scene, FRAMES)) : words;
}

describe.each(STOPS.filter(({ step, revealed }) => step && !revealed))('$page', ({ page, step }) => {
  test('is set up within its ranges, before and after the answer', () => {
    for (const revealed of [false, true])
      for (const [id, range] of entriesOf(step.controls))
        expect(() =>
          checkWithin(CONTROLS[id], CONTROLS[id].read(scenarioOf(sceneOf(step, revealed))), range),
        ).not.toThrow();
  });

  test.each(cornersOf(step.controls))('stays true at %j', async (corner) => {
    const scene = sceneAt(step, true, corner);
    expect(standingOf(sceneOf(step, true), step.controls, scenarioOf(scene))).not.toBe('elsewhere');
    expectWellFormed(await settingAt(step, corner));
    const r = await readingsOf(scene, FRAMES);
    const words = wordsOf(step.answer, r).replace(/\s+/g, ' ');
    expectWellFormed(words);
    expect(CLAIMS, 'a step needs its claims checked').toHaveProperty([page]);
    CLAIMS[page](r, words);
  });
});

describe('beyond a step’s ranges', () => {
  test.each([
    ['stability/3', { courant: 1.6 }, 'keeps', 'A run stopped'],
    ['limits/4', { heat: 1000 }, 'It warms by up to', 'A run stopped'],
    ['puzzle/1', { length: 0.01 }, 'It takes', 'does not give every number'],
  ])('%s at %j does not say “%s”', async (page, corner, claim, reason) => {
    const { step } = stopAt(page);
    const scene = sceneAt(step, true, corner);
    expect(standingOf(sceneOf(step, true), step.controls, scenarioOf(scene))).toBe('elsewhere');
    const words = wordsOf(step.answer, await readingsOf(scene, FRAMES));
    expect(words).not.toContain(claim);
    expect(words).toContain(reason);
    expectSane(words);
  });

  test('a change that no control of the step makes takes the scenario elsewhere', () => {
    const { step } = stopAt('puzzle/1');
    const scene = sceneOf(step, true);
    const standing = (changes) => standingOf(scene, step.controls, scenarioOf(amended(scene, { changes })));
    expect(standing({ title: 'Mine' })).toBe('set up');
    expect(standing({ length: 1e-3 })).toBe('varied');
    expect(standing({ length: 1e-3, duration: 1 })).toBe('elsewhere');
    expect(standing({ methods: ['rk4'] })).toBe('elsewhere');
  });

  test('a typed value is refused, with the range and the way on', () => {
    expect(() => checkWithin(CONTROLS.length, 1e-7, [2e-4, 4e-3])).toThrow(
      /Length goes from 200 µm to 4 mm.*full app/,
    );
  });

  test('neither a cancelled run nor rounding noise is quoted', async () => {
    const r = await readingsOf(sceneOf(stopAt('puzzle/4').step, true), FRAMES);
    const cancelled = new Readings(r.problem, [{ ...r.runs[0], whole: r.runs[0].whole.slice(0, 20) }]);
    expect(cancelled.at('temperature', 1)).toBeNaN();
    for (const value of [2.4e-286, 4.3e118]) expect(wordsOf(() => kelvins(value), r)).toMatch(WITHHELD);
  });
});
