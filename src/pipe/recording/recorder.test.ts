import { expect, test } from 'vitest';
import { peak, referenceProblem } from '../../../fixtures/load';
import { startMethod } from '../methods/methods';
import { solveTo } from '../methods/solver';
import { wholeRun } from './frames';
import { Recorder, RECORDING_BYTES } from './recorder';
import { blocksOf, framesOf } from './recording';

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

/** Takes the frames after every `stride` yields and at the end, as a worker does after each slice. */
async function stream(problem, stride, spare = []) {
  const request = { method: 'splitting', window: wholeRun(problem.pipe, 'linear') };
  const recorder = new Recorder(await startMethod('splitting', problem), problem, request, { spare });
  const batches = [];
  let failure;
  try {
    for (let run = recorder.run(), count = 1; !run.next().done; count++)
      if (count % stride === 0) batches.push(...recorder.take());
  } catch (error) {
    failure = error.reason;
  }
  batches.push(...recorder.take());
  const frames = batches.flatMap(framesOf).map(({ time, rows, offset, values, low, high, edges }) => {
    const [own, ...bounds] = [values, low, high].map((array) => array.subarray(offset, offset + 5 * rows));
    return { time, numbers: [own, ...bounds.map((bound) => Float32Array.from(bound)), edges].map(String) };
  });
  return { blocks: batches.flatMap(blocksOf), frames, failure };
}

test.each([
  ['wave', 0.95, undefined],
  ['piston', 0.9, undefined],
  ['wave', 1.01, 'blow-up'],
])(
  '%s at Courant %f gives the same frames in used memory, however it is sliced',
  async (id, courant, failure) => {
    const problem = referenceProblem(id, { grid: { cells: 100, courant } });
    const fresh = await stream(problem, Infinity);
    expect([fresh.failure, fresh.frames.length > 1]).toEqual([failure, true]);
    for (const stride of [7, 300]) {
      const { blocks } = await stream(referenceProblem('wave'), Infinity);
      for (const block of blocks) new Uint8Array(block).fill(255);
      const used = await stream(problem, stride, [...blocks]);
      expect(used.frames).toEqual(fresh.frames);
      if (stride > 100 && !failure) expect(blocks).toContain(used.blocks[0]);
    }
  },
);

test('a short run hands on the spare memory that fits its grid, and only when it has ended', async () => {
  const { blocks } = await stream(referenceProblem('wave'), Infinity);
  const fitting = blocks.filter(({ byteLength }) => byteLength === blocks[0].byteLength);
  const problem = referenceProblem('wave', { duration: 5e-8 });
  const request = { method: 'splitting', window: wholeRun(problem.pipe, 'linear') };
  const spare = [...fitting, new ArrayBuffer(8)];
  const recorder = new Recorder(await startMethod('splitting', problem), problem, request, { spare });
  const run = recorder.run();
  run.next();
  expect(recorder.takeSpare()).toEqual([]);
  Array.from(run);
  const used = recorder.take().flatMap(blocksOf);
  const left = recorder.takeSpare();
  const places = (list) => list.map((block) => fitting.indexOf(block)).sort((a, b) => a - b);
  expect(places([...left, ...used.filter((block) => fitting.includes(block))])).toEqual([...fitting.keys()]);
  expect(left.length).toBeGreaterThan(fitting.length / 2);
});
