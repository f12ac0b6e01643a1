import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PRESETS } from '../../pipe/presets';
import { checkOf, createChecker, PATIENCE_MS, PAUSE_MS } from './checker';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const subject = (changes = {}, method = 'splitting') => ({
  scenario: { ...PRESETS.piston.scenario, ...changes },
  method,
});

function setUp(isBusy = () => false) {
  const jobs = [];
  const checker = createChecker({
    isBusy,
    run: (subject, signal, onChunk) =>
      jobs.push({
        ...subject,
        signal,
        report: (summary, done = true) => onChunk({ done, output: { summary } }),
      }),
  });
  const summaryOf = (subject) => checkOf(checker.useChecks.getState().checks, subject)?.verdict.summary;
  const watch = (...subjects) => {
    checker.watch(subjects);
    vi.advanceTimersByTime(PAUSE_MS);
  };
  return { checker, jobs, summaryOf, watch };
}

test('a drag is checked once, where it ends', () => {
  const { checker, jobs } = setUp();
  for (let length = 1; length <= 20; length++) {
    checker.watch([subject({ length })]);
    vi.advanceTimersByTime(PAUSE_MS - 1);
  }
  expect(jobs).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(jobs.map(({ scenario }) => scenario.length)).toEqual([20]);
});

test('a check waits for the pictures, but not for the end of a long run', () => {
  const { jobs, watch } = setUp(() => true);
  watch(subject());
  expect(jobs).toHaveLength(0);
  vi.advanceTimersByTime(PATIENCE_MS);
  expect(jobs).toHaveLength(1);
});

test('an edit stops the check, and its first figure is given for nothing else', () => {
  const { checker, jobs, summaryOf, watch } = setUp();
  watch(subject());
  jobs[0].report('so far', false);
  expect(summaryOf(subject())).toBe('so far');
  expect(summaryOf(subject({}, 'rk4'))).toBeUndefined();
  expect(summaryOf(subject({ length: 1 }))).toBeUndefined();
  checker.watch([subject({ length: 1 })]);
  expect(jobs[0].signal.aborted).toBe(true);
  expect(summaryOf(subject())).toBeUndefined();
});

test('a new title, probe or list of methods neither stops a check nor repeats it, and nor does Undo', () => {
  const { jobs, summaryOf, watch } = setUp();
  watch(subject());
  watch(subject({ title: 'Mine' }));
  expect(jobs[0].signal.aborted).toBe(false);
  jobs[0].report('first');
  watch(subject({ probes: [0.3], methods: ['splitting', 'exact'] }));
  expect(jobs).toHaveLength(1);
  watch(subject({ length: 1 }));
  jobs[1].report('second');
  watch(subject());
  expect(jobs).toHaveLength(2);
  expect(summaryOf(subject())).toBe('first');
});

test('methods are checked in turn, and one that an export waits for goes first', async () => {
  const { checker, jobs, watch } = setUp();
  watch(subject(), subject({}, 'rk4'), subject({}, 'boukari'));
  const waiting = checker.demand([subject({}, 'boukari')], new AbortController().signal);
  jobs[0].report('done');
  jobs[1].report('done');
  await waiting;
  expect(jobs.map(({ method }) => method)).toEqual(['splitting', 'boukari', 'rk4']);
});

test('a cancelled export stops the check that only it needed', async () => {
  const { checker, jobs } = setUp();
  const controller = new AbortController();
  const waiting = checker.demand([subject()], controller.signal);
  controller.abort();
  await waiting;
  expect(jobs[0].signal.aborted).toBe(true);
});
