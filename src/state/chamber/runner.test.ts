import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { instantsOf } from '../../chamber/recording/instants';
import { chamberProblemOf } from '../../chamber/scenario';
import { DEFAULT_DISPLAY } from '../app/display';
import { isAcoustic, planOf } from './plan';
import { createChamberRunner } from './runner';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const SLICES = 8;
const ring = { ...CHAMBER_PRESETS.ring.scenario, grid: { cells: 8, rows: 8, courant: 0.7 } };
const problemOf = (changes = {}) => chamberProblemOf({ ...ring, ...changes }, ring.fluid);
const wireAt = (x) =>
  problemOf({ chamber: { ...ring.chamber, heaters: [{ ...ring.chamber.heaters[0], x }] } });
const slow = problemOf({ chamber: { ...ring.chamber, slip: false }, duration: 1e6 * ring.duration });
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

/** A runner over workers that send a slice of history every `pace` ms, and a field after `delay` ms. */
function setUp({ problem = problemOf(), pace = 10, delay = 30, stopsAt = {} } = {}) {
  const page = {
    problem,
    display: DEFAULT_DISPLAY,
    time: ring.duration / 3,
    playing: false,
    isMoving: false,
  };
  const jobs = { running: new Set(), histories: 0, workers: new Set() };
  const results = createStore(() => ({ runs: [], ghost: undefined }));
  const fields = createStore(() => ({ problem: undefined, frames: {} }));
  const progress = createStore(() => ({ status: 'working', share: 0, secondsLeft: undefined }));
  const runner = createChamberRunner({
    results,
    fields,
    progress,
    plan: () => page.problem && planOf(page.problem, page.display),
    cursor: () => ({ ...page, field: page.display.field }),
    isMoving: () => page.isMoving,
    endWorker: (name) => jobs.workers.delete(name),
    async fetchField({ problem, method }, time, field, signal) {
      jobs.workers.add(method);
      await new Promise((resolve) => setTimeout(resolve, delay));
      signal.throwIfAborted();
      if (time > stopsAt[method]) throw new Error('blown up');
      return { time, field, of: problem.scenario.chamber };
    },
    startHistory({ scenario, method, window }, { signal, worker, onChunk }) {
      const { chamber } = chamberProblemOf(scenario, ring.fluid);
      const times = instantsOf(chamber, isAcoustic(method), window);
      const size = Math.ceil(times.length / SLICES);
      const ranges = { velocity: { bulk: [0, scenario.chamber.heaters[0].x] } };
      let sent = 0;
      const timer = setInterval(() => {
        const due = times.slice(sent * size, ++sent * size);
        const rows = due
          .filter((time) => !(time * chamber.scales.time > stopsAt[method]))
          .map((time) => ({ time, values: [], balance: { values: [] } }));
        const failure = rows.length < due.length ? { reason: 'blow-up', time: stopsAt[method] } : undefined;
        const done = sent === SLICES || !!failure;
        if (done) end();
        onChunk({ done, failure, progress: sent / SLICES, cost: 0, output: { batch: { rows, ranges } } });
      }, pace);
      const end = () => (clearInterval(timer), jobs.running.delete(timer));
      signal.addEventListener('abort', end);
      jobs.running.add(timer);
      jobs.workers.add(worker);
      jobs.histories++;
    },
  });
  function change(changes, display) {
    Object.assign(page, changes, { display: { ...page.display, ...display } });
    if ('problem' in changes || display) runner.requestRun();
    else runner.followCursor();
  }
  runner.requestRun();
  const state = () => ({ ...results.getState(), ...fields.getState(), ...progress.getState() });
  return { runner, change, state, page, jobs, results, fields };
}

test('the field at the cursor comes before the history, and the work is done when both are there', async () => {
  const { state, jobs, change } = setUp();
  await wait(29);
  expect(jobs.histories).toBe(0);
  await wait(2);
  expect(state().frames.splitting.time / ring.duration).toBeCloseTo(1 / 3, 1);
  expect(state().status).toBe('working');
  await wait(100);
  expect(state()).toMatchObject({ status: 'done', runs: [{ method: 'splitting', done: true }] });
  change({ time: 0 });
  expect(state().status).toBe('working');
  await wait(30);
  expect(state()).toMatchObject({ status: 'done', frames: { splitting: { time: 0 } } });
});

test('in a drag every field gets to finish, the newest is next, and the histories wait for the hand to rest', async () => {
  const { state, jobs, change, fields } = setUp({ delay: 50 });
  await wait(500);
  const shown = new Set();
  fields.subscribe(({ frames }) => shown.add(frames.splitting));
  for (let i = 1; i <= 60; i++) {
    change({ problem: wireAt(i / 100), isMoving: true });
    await wait(1000 / 60);
  }
  expect(shown.size).toBeGreaterThanOrEqual(19);
  expect(jobs.histories).toBe(1);
  expect(state()).toMatchObject({ isStale: true, isSlow: false });
  change({ isMoving: false });
  await wait(300);
  expect(state()).toMatchObject({ status: 'done', isStale: false, runs: [{ whole: { speed: 0.6 } }] });
  expect(state().frames.splitting.of.heaters[0].x).toBe(0.6);
  expect(jobs.histories).toBe(2);
});

test('Explore runs the first method, Compare adds exact where there is one, and Numerics none', async () => {
  const { state, change, jobs } = setUp();
  async function methodsIn(view, changes = {}) {
    change(changes, { view });
    await wait(500);
    const methods = state().runs.map(({ method }) => method);
    expect(Object.keys(state().frames)).toEqual(methods);
    expect([...jobs.workers]).toEqual(methods);
    return methods;
  }
  expect(await methodsIn('explore')).toEqual(['splitting']);
  expect(await methodsIn('compare')).toEqual(['splitting', 'rk4', 'exact']);
  expect(await methodsIn('lessons')).toEqual(['splitting', 'rk4']);
  expect(jobs.histories).toBe(3);
  expect(await methodsIn('compare', { problem: slow })).toEqual(['splitting', 'rk4']);
  expect(await methodsIn('numerics')).toEqual([]);
  expect(state().status).toBe('done');
});

test('beyond what a slow run has reached, the latest field is shown and playback waits', async () => {
  const { state, change, runner } = setUp({ problem: slow, pace: 1000 });
  change({ time: 0.6 * slow.scenario.duration });
  await wait(2500);
  expect(state().frames.splitting.time).toBe(state().runs[0].whole.times.at(-1));
  expect(state()).toMatchObject({ status: 'working', isSlow: true, share: 2 / SLICES });
  expect(runner.isBehind()).toBe(true);
  await wait(3000);
  expect(runner.isBehind()).toBe(false);
  // The checkpoints outlast a move of the line, and so does the field.
  change(
    {},
    {
      line: [
        [0, 0],
        [1, 1],
      ],
    },
  );
  await wait(1500);
  expect(state().frames.splitting.time / slow.scenario.duration).toBeCloseTo(0.6, 6);
});

test('cancelling keeps what was computed, up to where the plots then end, and a new request runs again', async () => {
  const { state, change, runner, jobs } = setUp({ problem: slow, pace: 1000 });
  change({ time: Infinity });
  await wait(2500);
  runner.cancelRun();
  await wait(5000);
  const [{ window, whole, done }] = state().runs;
  expect([state().status, done, jobs.running.size, runner.isBehind()]).toEqual([
    'cancelled',
    false,
    0,
    false,
  ]);
  expect(window.to).toBe(whole.times.at(-1));
  expect(state().frames.splitting.time).toBe(window.to);
  runner.requestRun();
  await wait(9000);
  expect(state()).toMatchObject({ status: 'done', runs: [{ done: true }] });
});

test('a method that has blown up shows its last field alone, and none beside those that go on', async () => {
  const { state, change } = setUp({ stopsAt: { splitting: ring.duration / 2 } });
  change({ time: Infinity });
  await wait(500);
  expect(state().runs[0].failure.reason).toBe('blow-up');
  expect(state().frames.splitting.time).toBe(state().runs[0].window.to);
  change({}, { view: 'compare' });
  await wait(500);
  expect(Object.keys(state().frames)).toEqual(['rk4', 'exact']);
  expect(state().status).toBe('done');
});

test('a zoomed window is recorded again, and the whole run is not', async () => {
  const { state, change, jobs } = setUp({ problem: slow });
  await wait(500);
  const { whole } = state().runs[0];
  change({}, { zoom: { time: [ring.duration, 2 * ring.duration] } });
  await wait(500);
  expect(state().runs[0].whole).toBe(whole);
  expect(state().runs[0].history.times.at(-1) / ring.duration).toBeCloseTo(2, 1);
  expect(jobs.histories).toBe(2);
});

test('a ghost that is pinned early gets its run’s end, and keeps it through an edit', async () => {
  const { state, change, runner } = setUp({ pace: 100 });
  await wait(400);
  runner.toggleGhost();
  expect(state().ghost.done).toBe(false);
  await wait(600);
  change({ problem: wireAt(0.1) });
  await wait(1000);
  expect(state()).toMatchObject({
    ghost: { done: true, whole: { speed: 0.4 } },
    runs: [{ whole: { speed: 0.1 } }],
  });
  runner.toggleGhost();
  expect(state().ghost).toBeUndefined();
});

test('whatever the user does, the screen never mixes scenarios or instants, ends up current, and frees all on leaving', async () => {
  const action = fc.oneof(
    fc.constantFrom(0.1, 0.2, 0.3).map((x) => [{ problem: wireAt(x) }]),
    fc.constant([{ problem: undefined }]),
    fc.constantFrom('explore', 'compare', 'numerics').map((view) => [{}, { view }]),
    fc.constantFrom('linear', 'log').map((timeScale) => [{}, { timeScale }]),
    fc.constantFrom(0, 0.5, 2).map((share) => [{ time: share * ring.duration }]),
    fc.boolean().map((isMoving) => [{ isMoving }]),
    fc.constant('cancel'),
  );
  const steps = fc.array(fc.tuple(action, fc.constantFrom(0, 5, 40, 300)), { maxLength: 12 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const { state, change, runner, jobs } = setUp();
    for (const [step, pause] of sequence) {
      if (step === 'cancel') runner.cancelRun();
      else change(...step);
      await wait(pause);
      const { runs, frames, problem } = state();
      for (const run of runs) expect(run.whole.speed).toBe(runs[0].problem.scenario.chamber.heaters[0].x);
      for (const { of, time } of Object.values(frames))
        expect([of, time]).toEqual([problem.scenario.chamber, Object.values(frames)[0].time]);
    }
    const last = wireAt(0.2);
    change({ problem: last, isMoving: false }, { view: 'explore' });
    await wait(2000);
    expect(state()).toMatchObject({ status: 'done', isStale: false, isSlow: false, runs: [{ done: true }] });
    expect([state().problem, state().runs[0].problem]).toEqual([last, last]);
    change({ problem: undefined });
    await wait(100);
    expect([state().runs, state().frames, jobs.workers.size, jobs.running.size]).toEqual([[], {}, 0, 0]);
    expect(vi.getTimerCount()).toBe(0);
  });
  await fc.assert(property, { seed: 16, numRuns: 100 });
});
