import { expect, test } from 'vitest';
import { TimeLeft } from './timeLeft';

/** Each estimate given in the first `seconds` of work, with its time. */
function estimates(shareAt, seconds) {
  const timeLeft = new TimeLeft();
  return Array.from({ length: 10 * seconds }, (_, i) => i / 10)
    .map((time) => [time, timeLeft.update(time, shareAt(time))])
    .filter(([, left]) => left !== undefined);
}

test('steady work is told its true time left within two seconds, whatever it took to start', () => {
  const given = estimates((time) => Math.max(0, time - 0.3) / 20, 20);
  expect(given[0][0]).toBeLessThan(2);
  for (const [time, left] of given) expect(left).toBeCloseTo(20.3 - time, 6);
});

test('work whose steps keep growing, or that has not begun, gets no estimate', () => {
  expect(estimates((time) => 10 ** (0.6 * (time - 20)), 20)).toEqual([]);
  expect(estimates(() => 0, 20)).toEqual([]);
});

test('work that would truly take years is told so', () => {
  expect(estimates((time) => time / 1e9, 6).at(-1)[1]).toBeCloseTo(1e9, -2);
});
