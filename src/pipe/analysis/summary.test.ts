import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ABSURD } from '../../../fixtures/absurd';
import { anyWall, problems, SEEDED } from '../../../fixtures/arbitraries';
import { referenceProblem } from '../../../fixtures/load';
import { formatPercent, formatQuantity } from '../../physics/format';
import { METHODS, startMethod } from '../methods/methods';
import { wholeRun } from '../recording/frames';
import { Recorder } from '../recording/recorder';
import { framesOf } from '../recording/recording';
import { problemOf } from '../scenario';
import { noiseFloor } from './noise';
import { gridIndependenceOf } from './numerics/gridIndependence';
import { summarise } from './summary';
import { probeSamples } from './traces';

async function framesBy(method, problem) {
  const request = { method, window: wholeRun(problem.pipe, 'linear') };
  const recorder = new Recorder(await startMethod(method, problem), problem, request);
  Array.from(recorder.run());
  return recorder.take().flatMap(framesOf);
}

const sentenceOf = async (method, problem) =>
  summarise(problem, await framesBy(method, problem), METHODS[method].acoustic);

const lasting = ({ scenario, fluid, pipe }, crossings, changes = {}) =>
  problemOf({ ...scenario, duration: crossings * pipe.scales.time, ...changes }, fluid);

const step = referenceProblem('piston', {
  front: { kind: 'temperature', rise: 0.01, riseTime: 0 },
  grid: { cells: 60, courant: 0.9 },
});

test('the sentence has no absurd number, for any walls, at any time', () => {
  const property = fc.asyncProperty(
    problems({ front: anyWall, rear: fc.oneof(fc.constant({ kind: 'insulated' }), anyWall) }),
    fc.constantFrom(0.01, 0.1, 0.4, 0.8, 1, 1.3, 2.5, 6),
    fc.constantFrom(1, 4),
    fc.constantFrom('splitting', 'rk4', 'boukari'),
    async (problem, crossings, refinement, method) => {
      const grid = {
        cells: refinement * problem.pipe.cells,
        courant: problem.scenario.grid.courant / refinement,
      };
      const sentence = await sentenceOf(method, lasting(problem, crossings, { grid }));
      expect(sentence).toMatch(/^[A-Z].*\.$/);
      expect(sentence).not.toMatch(ABSURD);
      expect(sentence).not.toMatch(/10,000 %/);
    },
  );
  return fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test.each(['splitting', 'rk4', 'exact'])(
  'before X/a, %s has only noise at the far wall, and says when sound is due',
  async (method) => {
    const problem = lasting(step, 0.5);
    const crossing = problem.scenario.length / problem.fluid.soundSpeed;
    const frames = await framesBy(method, problem);
    expect(summarise(problem, frames, true)).toContain(
      `nothing has reached the far wall yet. Sound gets there after ${formatQuantity(crossing, 's')}.`,
    );
    const readings = probeSamples(frames, 'temperature', 1).y.map(Math.abs);
    expect(Math.max(...readings)).toBeLessThan(noiseFloor(frames, 'temperature', [1]) / 100);
  },
);

test('after X/a the far wall’s signal stands far above the noise floor', async () => {
  const frames = await framesBy('splitting', lasting(step, 3));
  const signal = Math.max(...probeSamples(frames, 'temperature', 1).y);
  expect(signal).toBeGreaterThan(1e3 * noiseFloor(frames, 'temperature', [1]));
});

test('a table that takes its heat back has no final warming to be a share of', async () => {
  const times = [0, 0.7, 2.1, 2.8].map((crossings) => crossings * step.pipe.scales.time);
  const front = { kind: 'table', times, flux: [0, 1e3, -1e3, 0] };
  expect(await sentenceOf('splitting', lasting(step, 4, { front }))).toContain('the middle of the pipe');
});

test('grids are not compared by a signal that has not arrived', () => {
  const study = gridIndependenceOf(lasting(step, 0.3), 'rk4');
  let next = study.next();
  while (!next.done) next = study.next();
  expect(next.value.deviations.temperature.map(({ ofSignal }) => ofSignal)).toEqual([NaN, NaN]);
});

test('a share of any size is written as a number that a reader can take in', () => {
  for (let power = -300; power <= 300; power++)
    for (const sign of [1, -1]) expect(formatPercent(sign * 2.4 * 10 ** power)).not.toMatch(ABSURD);
});
