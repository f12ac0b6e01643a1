import { expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { ChamberStepper } from './stepper';

// Complex numbers are [real, imaginary].
const plus = ([a, b], [c, d], sign = 1) => [a + sign * c, b + sign * d];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (z, [c, d]) => times(z, [c, -d]).map((part) => part / (c * c + d * d));
const scaled = (z, factor) => z.map((part) => factor * part);
const cosh = ([a, b]) => [Math.cosh(a) * Math.cos(b), Math.sinh(a) * Math.sin(b)];
const sinh = ([a, b]) => [Math.sinh(a) * Math.cos(b), Math.cosh(a) * Math.sin(b)];
const root = ([a, b]) => scaled([Math.cos(Math.atan2(b, a) / 2), Math.sin(Math.atan2(b, a) / 2)], Math.hypot(a, b) ** 0.5);
const ONE = [1, 0];

/** The root of s² (1 + (γ − 1) f(1/Pe)) / (1 − f(ν)) = −π², with f(D) = tanh(z)/z and z = (H/2) √(s/D). */
function rottRate({ height, gamma, peclet, nu }) {
  let s = [0, Math.PI];
  const f = (diffusivity) => {
    const z = scaled(root(s), height / 2 / Math.sqrt(diffusivity));
    return over(sinh(z), times(z, cosh(z)));
  };
  for (let i = 0; i < 30; i++)
    s = times([0, Math.PI], root(over(plus(ONE, f(nu), -1), plus(ONE, scaled(f(1 / peclet), gamma - 1)))));
  return s;
}

/** The lowest mode's rate s and its complex velocity in each row, once the start has died away. */
function lowestMode(id, chamber) {
  const { cells, rows, step } = chamber;
  const solver = new ChamberStepper(id, chamber);
  const gap = Math.round(0.4 / step) * step;
  let looks = Array.from({ length: 8 }, (_, n) => {
    const vx = runTo(solver, (20 + n) * gap).read('vx');
    return Array.from({ length: rows }, (_, j) =>
      vx.subarray(j * cells, (j + 1) * cells).reduce((sum, u, i) => sum + u * Math.sin((Math.PI * (i + 0.5)) / cells), 0),
    );
  });
  // Differences in time keep the sound, and remove the slow flow of the cooling gas.
  while (looks.length > 4) looks = looks.slice(1).map((look, n) => look.map((u, j) => u - looks[n][j]));
  // Prony's method: y[n + 2] = p y[n + 1] − q y[n], where z² − p z + q = 0 has the root exp(s gap).
  const [a, b, c, d] = looks.map((look) => look[rows >> 1]);
  const [p, q] = [(b * c - a * d) / (b * b - a * c), (c * c - b * d) / (b * b - a * c)];
  const z = [p / 2, Math.sqrt(q - (p * p) / 4)];
  return {
    rate: [Math.log(q) / 2 / gap, Math.atan2(z[1], z[0]) / gap],
    velocity: looks[0].map((u, j) => [u, (u * z[0] - looks[1][j]) / z[1]]),
  };
}

const { chamber } = referenceChamber('channel');

test('Rott’s equation gives the channel the rate −0.185 + 2.965 i', () => {
  expect(rottRate(chamber)).toEqual([expect.closeTo(-0.185, 3), expect.closeTo(2.965, 3)]);
});

test.each(['splitting', 'rk4'])('sound in the channel dies away at Rott’s rate and with his profile, by %s', (id) => {
  const { rows, dy, height, nu } = chamber;
  const { rate, velocity } = lowestMode(id, chamber);
  expect(rate).toEqual([expect.closeTo(-0.188, 3), expect.closeTo(2.967, 3)]);

  const inverseDepth = scaled(root(rottRate(chamber)), nu ** -0.5);
  const profile = (j) =>
    plus(ONE, over(cosh(scaled(inverseDepth, (j + 0.5) * dy - height / 2)), cosh(scaled(inverseDepth, height / 2))), -1);
  const gaps = velocity.map((u, j) => Math.hypot(...plus(over(u, velocity[rows / 2]), over(profile(j), profile(rows / 2)), -1)));
  console.log(id, rate, Math.max(...gaps));
  expect(Math.max(...gaps)).toBeLessThan(0.02);
});

test('one row to a penetration depth damps the sound 14 % too much', () => {
  const rows = Math.round(chamber.height / Math.sqrt((2 * chamber.nu) / Math.PI));
  for (const r of [12,13,14]) console.log(rows, r, lowestMode('splitting', referenceChamber('channel', { grid: { rows: r } }).chamber).rate[0]/ rottRate(chamber)[0]);
  const { rate } = lowestMode('splitting', referenceChamber('channel', { grid: { rows } }).chamber);
  expect(rate[0] / rottRate(chamber)[0]).toBeCloseTo(1.14, 2);
});
