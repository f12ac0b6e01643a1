import { describe, expect, test } from 'vitest';
import { expectTrue } from '../../../../fixtures/lessonClaims';
import { readingsOf, readingsWithoutRuns } from '../../../../fixtures/scenes';
import { expectSane, expectWellFormed, WITHHELD } from '../../../../fixtures/words';
import { Readings } from '../../../pipe/analysis/readings';
import { amended, isAsSetUp, scenarioOf } from '../scene/scene';
import { kelvins, wordsOf } from '../scene/wording';
import { checkWithin, controlOf, entriesOf, moved, standingOf } from './controls/ranges';
import { PIPE_CONTROLS } from './controls/pipe';
import { sceneOf, stopAt, STOPS } from './course';

const FRAMES = 96;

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
  const words = wordsOf(step.setting, await readingsWithoutRuns(scene));
  return WITHHELD.test(words) ? wordsOf(step.setting, await readingsOf(scene, FRAMES)) : words;
}

describe.each(STOPS.filter(({ step, revealed }) => step && !revealed))('$page', ({ page, step }) => {
  test('is set up within its ranges, before and after the answer', () => {
    for (const revealed of [false, true])
      for (const [id, range] of entriesOf(step.controls))
        expect(() =>
          checkWithin(
            controlOf(step.scene, id),
            controlOf(step.scene, id).read(scenarioOf(sceneOf(step, revealed))),
            range,
          ),
        ).not.toThrow();
  });

  // course.test.ts has the run of the step as it is set up, and checks the same claims on it.
  const corners = cornersOf(step.controls).filter(
    (corner) => !isAsSetUp(sceneOf(step, true), scenarioOf(sceneAt(step, true, corner))),
  );

  test.each(corners)('stays true at %j', async (corner) => {
    const scene = sceneAt(step, true, corner);
    expect(standingOf(sceneOf(step, true), step.controls, scenarioOf(scene))).not.toBe('elsewhere');
    expectWellFormed(await settingAt(step, corner));
    const r = await readingsOf(scene, FRAMES);
    const words = wordsOf(step.answer, r);
    expectWellFormed(words);
    expectTrue(page, r, words);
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
    expect(() => checkWithin(PIPE_CONTROLS.length, 1e-7, [2e-4, 4e-3])).toThrow(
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
