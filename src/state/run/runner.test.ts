import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import { referenceProblem } from '../../../fixtures/load';
import { PIPE } from '../../pipe/apparatus';
import { keep, takeSpare } from './loans';
import { createRunner } from './runner';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const FRAMES = 6;
const problems = [10, 20, 30, 40].map((cells) => referenceProblem('piston', { grid: { cells, courant: 1 } }));
const viewport = { timeScale: 'linear', zoom: {}, extraTimes: [] };

/**
 * A runner over workers that send a frame every `pace` ms. Each frame's values are its scenario's number of cells.
 * They take whatever memory has been given back, as in a drag.
 */
function setUp(pace, stopsAt = Infinity) {
  const page = { problem: problems[0], methods: ['splitting'], zoom: {}, isBroken: false, error: undefined };
  const jobs = { running: 0, started: 0 };
  const returned = [];
  const results = createStore(() => ({ runs: [], inspection: undefined, ghost: undefined }));
  const progress = createStore(() => ({ status: 'working', share: 0, secondsLeft: undefined }));
  const runner = createRunner({
    results,
    progress,
    report: (error) => (page.error = error),
    giveBack: (loan) => returned.push(loan),
    plan() {
      const { problem, methods, zoom, isBroken, isCoarse, isPlannedAtOnce } = page;
      const wanted = () => {
        if (isBroken) throw new Error('no plan');
        return methods.map((method) => ({
          problem,
          ...PIPE.requests(problem, method, { ...viewport, zoom, isCoarse }),
        }));
      };
      return {
        wanted: isPlannedAtOnce ? wanted() : new Promise((resolve) => setTimeout(resolve, 2)).then(wanted),
        inspect: () => new Promise((resolve) => setTimeout(() => resolve({ of: problem }), 7)),
      };
    },
    startRecording({ scenario, window }, { signal, onChunk }) {
      structuredClone(undefined, { transfer: takeSpare(returned) });
      let sent = 0;
      const timer = setInterval(() => {
        const time = window.from + ((window.to - window.from) * sent) / (FRAMES - 1);
        if (time > stopsAt * (1 + 1e-9)) {
          end();
          return onChunk({ done: true, progress: 1, cost: 0, failure: { reason: 'blow-up', time: stopsAt } });
        }
        const values = new Float64Array(5).fill(scenario.grid.cells);
        const batch = { rows: 1, times: [time], values, edges: Float64Array.of(0, 1) };
        const done = ++sent === FRAMES;
        if (done) end();
        onChunk({ done, progress: sent / FRAMES, cost: 0, output: { batches: [batch] } });
      }, pace);
      function end() {
        clearInterval(timer);
        signal.removeEventListener('abort', end);
        jobs.running--;
      }
      signal.addEventListener('abort', end);
      jobs.running++;
      jobs.started++;
    },
  });
  const change = (changes) => {
    Object.assign(page, changes);
    runner.requestRun();
  };
  return { page, jobs, results, progress, runner, change };
}

const isOf = ({ frames, problem }) => frames.every(({ values }) => values[0] === problem.pipe.cells);
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

const action = fc.oneof(
  fc.record({ problem: fc.constantFrom(...problems) }),
  fc.record({ methods: fc.constantFrom(['splitting'], ['rk4'], ['splitting', 'rk4']) }),
  fc.record({ zoom: fc.constantFrom({}, { time: [1e-5, 2e-5] }) }),
  fc.record({ isBroken: fc.boolean() }),
  fc.record({ isPlannedAtOnce: fc.boolean() }),
  fc.constantFrom('pin', 'cancel'),
);

test('after any edits, pins and cancellings, the newest request is shown whole, and never mixed with another', () => {
  const steps = fc.array(fc.tuple(action, fc.constantFrom(0, 3, 16, 120, 400)), { maxLength: 25 });
  const property = fc.asyncProperty(fc.constantFrom(1, 30, 150), steps, async (pace, steps) => {
    const { page, jobs, results, progress, runner, change } = setUp(pace);
    const faults = [];
    results.subscribe(({ runs, inspection, ghost }) => {
      const owners = new Set([...runs.map(({ problem }) => problem), ...(inspection ? [inspection.of] : [])]);
      if (owners.size > 1 || !runs.every(isOf) || (ghost && !isOf(ghost))) faults.push(runs);
    });
    let pinned;
    change({});
    for (const [step, pause] of steps) {
      if (step === 'pin') {
        pinned = pinned ? undefined : results.getState().runs[0];
        runner.toggleGhost();
      } else if (step === 'cancel') runner.cancelRun();
      else change(step);
      await wait(pause);
      const { runs, ghost } = results.getState();
      if (!runs.every(isOf) || (ghost && !isOf(ghost))) faults.push(runs);
    }
    change({ isBroken: false });
    await wait(5000);

    const { runs, ghost } = results.getState();
    expect([faults, page.error, jobs.running, progress.getState().status]).toEqual([
      [],
      undefined,
      0,
      'done',
    ]);
    expect(runs.map(({ method }) => method)).toEqual(page.methods);
    for (const run of runs) expect([run.problem === page.problem, run.whole.length]).toEqual([true, FRAMES]);
    expect(ghost?.problem).toBe(pinned?.problem);
    if (pinned) expect([ghost.method, ghost.done, ghost.whole.length]).toEqual([pinned.method, true, FRAMES]);
  });
  return fc.assert(property, { seed: 12, numRuns: 300 });
});

test('the jobs are sent before a subscriber to the progress gets its turn to draw', async () => {
  const { jobs, progress, change } = setUp(1);
  change({ isPlannedAtOnce: true });
  await wait(500);
  const started = [];
  progress.subscribe(() => queueMicrotask(() => started.push(jobs.started)));
  change({ problem: problems[1] });
  await wait(0);
  expect(started[0]).toBe(2);
});

test('a ghost pinned during a run is computed once, to its end, while the user edits on', async () => {
  const { jobs, results, runner, change } = setUp(150);
  change({});
  await wait(400);
  runner.toggleGhost();
  expect(results.getState().ghost.whole.length).toBeLessThan(FRAMES);
  change({ problem: problems[1] });
  await wait(2000);
  expect([results.getState().ghost.whole.length, jobs.started]).toEqual([FRAMES, 2]);
});

test('a run that has left the screen gives its memory to a later one, unless it is kept', async () => {
  const { results, change } = setUp(1);
  const shown = [];
  for (const problem of problems) {
    change({ problem });
    await wait(500);
    shown.push(results.getState().runs[0]);
    if (shown.length === 1) keep(shown[0]);
  }
  // The last but one has been given back, and waits for the next run.
  expect(shown.map(({ frames }) => frames[0].values.length)).toEqual([5, 0, 5, 5]);
});

test('a complete draft stays on screen until its refinement is complete too', async () => {
  const { results, change } = setUp(150);
  change({ isCoarse: true });
  await wait(2000);
  const counts = [];
  results.subscribe(({ runs }) => counts.push(runs[0].frames.length));
  change({ isCoarse: false });
  await wait(2000);
  expect(counts).toEqual([FRAMES]);
});

test('plots turn stale only in a wait long enough to notice, and stay so through a slow drag', async () => {
  for (const [pace, expected] of [
    [1, [false]],
    [300, [false, true, false]],
  ]) {
    const { progress, change } = setUp(pace);
    change({});
    await wait(3000);
    const seen = [false];
    progress.subscribe(({ isStale }) => isStale !== seen.at(-1) && seen.push(isStale));
    for (let i = 1; i < 100; i++) {
      change({ problem: problems[i % 4] });
      await wait(16);
    }
    await wait(3000);
    expect(seen).toEqual(expected);
  }
});

test('the plots of a cancelled run end where it did, and span the whole again when it is run again', async () => {
  const { results, runner, change } = setUp(150);
  const { duration } = problems[0].scenario;
  change({});
  await wait(500);
  runner.cancelRun();
  expect(results.getState().runs[0].window.to / duration).toBeCloseTo(2 / (FRAMES - 1), 9);
  change({});
  await wait(2000);
  expect(results.getState().runs[0].window.to / duration).toBeCloseTo(1, 9);
});

test('a run that blows up before its second frame is recorded again, and its plots end at the blow-up', async () => {
  const stopsAt = problems[0].scenario.duration / 1000;
  const { results, change } = setUp(1, stopsAt);
  change({});
  await wait(500);
  const [{ window, whole, failure }] = results.getState().runs;
  expect([whole.length, failure.time]).toEqual([FRAMES, stopsAt]);
  expect(window.to / stopsAt).toBeCloseTo(1, 9);
});

test('a plan that throws is reported, takes the old plots away, and stops no later run', async () => {
  const { page, results, change } = setUp(1);
  for (const [isBroken, count] of [
    [false, 1],
    [true, 0],
    [false, 1],
  ]) {
    change({ isBroken });
    await wait(500);
    expect([page.error?.message, results.getState().runs.length]).toEqual([
      isBroken ? 'no plan' : undefined,
      count,
    ]);
  }
});

test.each([0, 1, 5, 100, 5000])(
  'put to rest %d ms after a request, it keeps quiet, and keeps only the ghost',
  async (ms) => {
    const { jobs, results, progress, runner, change } = setUp(30);
    change({});
    await wait(5000);
    runner.toggleGhost();
    const { ghost } = results.getState();
    change({ problem: problems[1] });
    await wait(ms);
    runner.rest();
    const before = progress.getState();
    await wait(5000);
    expect(results.getState()).toEqual({ runs: [], inspection: undefined, ghost });
    expect([jobs.running, progress.getState() === before]).toEqual([0, true]);
    change({});
    await wait(5000);
    expect(results.getState().runs.map(({ whole }) => whole.length)).toEqual([FRAMES]);
  },
);
