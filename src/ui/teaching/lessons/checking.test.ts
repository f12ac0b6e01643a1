import { describe, expect, test } from 'vitest';
import { readingsOf } from '../../../../fixtures/scenes';
import { CATALOGUE } from '../../../fluids/catalogue';
import { amended, scenarioOf } from '../scene/scene';
import { UNKNOWN, wordsOf } from '../scene/wording';
import { sceneOf, stopAt } from './course';

/** A step's answer and its readings, after the user has changed part of the scenario. */
async function answerAfter(number, key, change) {
  const { step } = stopAt(`checking/${number}`);
  const [setting, answer] = await Promise.all(
    [step.setting, step.answer].map(async (text, revealed) => {
      const scene = sceneOf(step, Boolean(revealed));
      const changes = { [key]: { ...scenarioOf(scene)[key], ...change } };
      const r = await readingsOf(amended(scene, { changes }));
      return { r, words: wordsOf(text, r).replace(/\s+/g, ' ') };
    }),
  );
  expect(setting.words + answer.words).not.toContain(UNKNOWN);
  return answer;
}

const errorOf = (run, reference, field = 'temperature') =>
  run.gap(reference, field, 0.5) / reference.peak(field, 0.5);

describe('at the ends of its sliders, the lesson on checking stays true', { timeout: 60_000 }, () => {
  test.each([
    [0.001, 'hides in the first cell', 0.1, Infinity],
    [100, 'has outgrown a cell', 0, 0.02],
  ])('%f K above Tc, the layer “%s”', async (distance, moral, least, most) => {
    const temperature = CATALOGUE.xenon.criticalTemperature + distance;
    const { r, words } = await answerAfter(1, 'fluid', { temperature });
    expect(words).toContain(moral);
    expect(errorOf(r, r.of('exact'))).toBeGreaterThan(least);
    expect(errorOf(r, r.of('exact'))).toBeLessThan(most);
  });

  test.each([
    [10, 'Add cells', 0.1, Infinity],
    [2000, 'fine enough', 0, 0.02],
  ])('on %i cells, the advice is “%s”', async (cells, advice, least, most) => {
    const { r, words } = await answerAfter(2, 'grid', { cells });
    expect(words).toContain(advice);
    expect(errorOf(r, r.of('exact'))).toBeGreaterThan(least);
    expect(errorOf(r, r.of('exact'))).toBeLessThan(most);
    expect(errorOf(r.of('50 cells'), r.of('100 cells'))).toBeGreaterThan(0.05);
  });

  test.each([
    [1e-9, 'No number of cells cures that', 0.1, Infinity],
    [0.1, 'little sound to miss', 0, 0.1],
  ])('with a pulse of %f s, the moral is “%s”', async (duration, moral, least, most) => {
    const { r, words } = await answerAfter(3, 'front', { duration });
    expect(words).toContain(moral);
    expect(errorOf(r, r.of('exact'), 'pressure')).toBeGreaterThan(least);
    expect(errorOf(r, r.of('exact'), 'pressure')).toBeLessThan(most);
  });

  test.each([
    [{ rise: 1e-4 }, 'the linear model holds', 0.98, 1.02],
    [{ rise: 10 }, 'changes the fluid that it heats', 0, 0.9],
    [{ riseTime: 1e-9 }, 'changes the fluid that it heats', 0, 0.9],
    [{ riseTime: 0.1 }, 'changes the fluid that it heats', 0, 0.9],
  ])('with a step of %j, the moral is “%s”', async (change, moral, least, most) => {
    const { r, words } = await answerAfter(4, 'front', change);
    expect(words).toContain(moral);
    const ratio = r.of('boukari-nonlinear').at('temperature', 0.5) / r.at('temperature', 0.5);
    expect(ratio).toBeGreaterThan(least);
    expect(ratio).toBeLessThan(most);
  });
});
