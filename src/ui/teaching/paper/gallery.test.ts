import { expect, test } from 'vitest';
import { readingsOf } from '../../../../fixtures/scenes';
import { expectSane, WITHHELD } from '../../../../fixtures/words';
import { finish } from '../../../physics/finish';
import { outcomeOf } from '../../../pipe/analysis/outcome';
import { startMethod } from '../../../pipe/methods/methods';
import { prepare } from '../../../pipe/scenario';
import { amended, scenarioOf } from '../scene/scene';
import { wordsOf } from '../scene/wording';
import { captionOf, ENTRIES, sceneOf } from './gallery';

async function remarkOf({ scene, remark = '' }, readings) {
  if (typeof remark !== 'object') return wordsOf(remark, readings);
  const problem = await prepare({ ...scenarioOf(scene), ...remark.changes });
  const solver = await startMethod(problem.scenario.methods[0], problem);
  return remark.text(readings, finish(outcomeOf(solver, problem.pipe)));
}

/** From theory, or from the independent implementation behind fixtures/reference. */
const QUOTES = {
  'Figure 1': ['γ = 12.87 '],
  'Table 2': ['rounded from 0.00683;', 'sound 1.1 % too fast'],
  'Figure 3': ['which ends 0.001 Tc'],
  'Figure 6': ['is within 1.6 %', 'here is 0.9886,'],
  'Figure 8': ['the splitting and 50 %'],
  'Figure 11': ['Re = 17,227,'],
  'Figure 12': ['which is 92.2 %', 'itself peaks at 5.02 K'],
  'Figure 13': ['and the rear 0.99888 '],
  'Figure 14': ['the rear by 8.54 K', 'wall warms by 580 K'],
  'Figure 15': ['final rise, 0.125 Tc', 'ends 37.95 K', 'ends 36.94 K'],
  'Figure 17': ['pressure reaches 12.6 kPa', 'by 7.29 K, not 8.54 K'],
};

/** A pulse of heat only compresses, so the true rear never falls below its starting temperature. */
function onlyRk4Dips(r) {
  const lowest = (run) => run.range('temperature', 1)[0] / r.problem.fluid.criticalTemperature;
  expect(lowest(r)).toBeGreaterThan(-1e-4);
  expect(lowest(r.of('rk4'))).toBeLessThan(-1e-3);
}

const CHECKS = {
  // One crossing, and a quarter of the pulse.
  'Figure 5': (_, words) =>
    expect(Math.abs(parseFloat(words.split('height at t =')[1]) - 1.025)).toBeLessThan(0.011),
  'Figure 7a': onlyRk4Dips,
  'Figure 7b': onlyRk4Dips,
  'Figure 14': (r) => expect(r.range('density', 0)[0]).toBeLessThan(-r.problem.fluid.density),
};

test('every expectation belongs to an entry', () => {
  const labels = ENTRIES.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(Object.keys({ ...QUOTES, ...CHECKS })));
});

test.each(ENTRIES)('$label has all its numbers, and the known ones are right', async (entry) => {
  const readings = await readingsOf(sceneOf(entry));
  const words = `${wordsOf(captionOf(entry, false), readings)} ${await remarkOf(entry, readings)}`.replace(
    /\s+/g,
    ' ',
  );
  expectSane(words);
  expect(words).not.toMatch(WITHHELD);
  for (const quote of QUOTES[entry.label] ?? []) expect(words).toContain(quote);
  CHECKS[entry.label]?.(readings, words);
});

test.each(ENTRIES)('$label claims nothing, and quotes no noise, under other settings', async (entry) => {
  const scene = sceneOf(entry);
  const { length, grid } = scenarioOf(scene);
  const captionWith = async (changes) => {
    const text = captionOf(entry, true);
    const words =
      typeof text === 'string' ? text : wordsOf(text, await readingsOf(amended(scene, { changes }), 32));
    expect(words).toMatch(/^The caption describes the paper’s settings/);
    expectSane(words);
    return words;
  };
  // A fifth of a crossing or so, and then a run that blows up.
  await captionWith({ duration: length / 1000 });
  const blownUp = await captionWith({ duration: length / 100, grid: { ...grid, courant: 1.6 } });
  if (entry.measured && scene.rows[0][0].kind !== 'fluid') expect(blownUp).toContain('A run stopped');
});
