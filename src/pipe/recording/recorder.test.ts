import { expect, test } from 'vitest';
import { peak, referenceProblem } from '../../../fixtures/load';
import { startMethod } from '../methods/methods';
import { solveTo } from '../methods/solver';
import { wholeRun } from './frames';
import { Recorder, RECORDING_BYTES } from './recorder';

async function record(problem, window = wholeRun(problem.pipe, 'linear'), method = 'splitting') {
  const recorder = new Recorder(await startMethod(method, problem), problem, { method, window });
  const progress = [...recorder.run()];
  return { batches: recorder.take(), progress };
}

const column = (batches, array, field, row) =>
  batches.flatMap((batch) =>
    Array.from(
      batch.times,
      (_, frame) => (batch[array] ?? batch.values)[(5 * frame + field) * batch.rows + row],
    ),
  );

test('the envelope holds the peak of every echo, however far apart the frames are', async () => {
  const { scales, step } = referenceProblem('wave').pipe;
  const problem = referenceProblem('wave', { duration: 5000 * scales.time });
  const { batches } = await record(problem);
  const frame = 20;
  const end = Math.round(batches[0].times[frame] / scales.time / step);
  const solver = await startMethod('splitting', problem);
  const roundTrip = Array.from(
    { length: 211 },
    (_, i) => solveTo(solver, (end - 210 + i) * step).pressure[99] * scales.pressure,
  );
  expect(column(batches, 'high', 2, 99)[frame] / Math.max(...roundTrip)).toBeCloseTo(1, 2);
  expect(Math.abs(column(batches, 'low', 2, 99)[frame] - Math.min(...roundTrip))).toBeLessThan(
    1e-3 * peak(roundTrip),
  );
});

test('a zoomed window far into the run has a frame at every step', async () => {
  const problem = referenceProblem('piston', { duration: 10 });
  const { scales, step } = problem.pipe;
  const { batches } = await record(problem, { from: 5, to: 5 + 4 * scales.time, scale: 'linear' });
  const times = batches.flatMap((batch) => [...batch.times]);
  expect(times.length).toBeGreaterThanOrEqual(400);
  expect((times[1] - times[0]) / scales.time / step).toBeCloseTo(1, 4);
});

test.each([
  [100, 3e5],
  [2000, 1e-5],
  [20_000, 2e-7],
])('%i cells for %f s stay within the bound on stored results', async (cells, duration) => {
  const { batches, progress } = await record(
    referenceProblem('piston', { duration, grid: { cells, courant: 0.9 } }),
  );
  const arrays = batches.flatMap((batch) => Object.values(batch).filter(ArrayBuffer.isView));
  expect(arrays.reduce((sum, array) => sum + array.byteLength, 0)).toBeLessThanOrEqual(RECORDING_BYTES);
  expect(progress.at(-1)).toBe(1);
});

test('on a large grid a probe still reads its own cell', async () => {
  const problem = referenceProblem('wave', {
    duration: 2e-8,
    grid: { cells: 1000, courant: 0.5 },
    probes: [0.4567],
  });
  const { batches } = await record(problem);
  const { scales } = problem.pipe;
  const row = batches[0].edges.indexOf(0.456);
  const expected = solveTo(
    await startMethod('splitting', problem),
    batches.at(-1).times.at(-1) / scales.time,
  );
  expect(batches[0].edges[row + 1]).toBe(0.457);
  expect(
    column(batches, 'values', 0, row).at(-1) / scales.temperature / expected.temperature[456],
  ).toBeCloseTo(1, 10);
});

test('a logarithmic window spreads its frames over all decades', async () => {
  const problem = referenceProblem('piston', { duration: 18.5 });
  const times = (await record(problem, wholeRun(problem.pipe, 'log'))).batches.flatMap((batch) => [
    ...batch.times,
  ]);
  for (let decade = 1e-6; decade < 10; decade *= 10) {
    expect(times.filter((time) => time >= decade && time < 10 * decade).length).toBeGreaterThan(60);
  }
});

test('on a logarithmic axis the early echoes keep their full height', async () => {
  const { scales, step } = referenceProblem('wave').pipe;
  const problem = referenceProblem('wave', { duration: 1e5 * scales.time });
  const { batches } = await record(problem, wholeRun(problem.pipe, 'log'));
  const times = batches.flatMap((batch) => [...batch.times].map((time) => time / scales.time));
  const highs = column(batches, 'high', 0, 99);
  const solver = await startMethod('splitting', problem);
  for (const echo of [1, 3, 5, 7, 9]) {
    const stepped = Array.from(
      { length: 60 },
      (_, i) => solveTo(solver, echo - 0.2 + i * step).temperature[99] * scales.temperature,
    );
    expect(peak(highs.filter((_, i) => Math.abs(times[i] - echo) < 0.9)) / peak(stepped)).toBeCloseTo(1, 5);
  }
});
