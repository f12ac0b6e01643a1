import { expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { abs, add, complex, div, exp, log, mul, ONE, scale, sqrt, sub } from '../../../physics/complex';
import { ChamberStepper } from './stepper';

const cosh = (z) => scale(add(exp(z), exp(scale(z, -1))), 1 / 2);
const tanh = (z) => div(sub(exp(z), cosh(z)), cosh(z));

/** The root of s² (1 + (γ − 1) f(1/Pe)) / (1 − f(ν)) = −π², with f(D) = tanh(z)/z and z = (H/2) √(s/D). */
function rottRate({ height, gamma, peclet, nu }) {
  let s = complex(0, Math.PI);
  const f = (diffusivity) => {
    const z = scale(sqrt(s), height / 2 / Math.sqrt(diffusivity));
    return div(tanh(z), z);
  };
  for (let i = 0; i < 30; i++)
    s = mul(complex(0, Math.PI), sqrt(div(sub(ONE, f(nu)), scale(f(1 / peclet), gamma - 1, 1))));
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
      vx
        .subarray(j * cells, (j + 1) * cells)
        .reduce((sum, u, i) => sum + u * Math.sin((Math.PI * (i + 0.5)) / cells), 0),
    );
  });
  // Differences in time keep the sound, and remove the slow flow of the cooling gas.
  while (looks.length > 4) looks = looks.slice(1).map((look, n) => look.map((u, j) => u - looks[n][j]));
  // Prony's method: y[n + 2] = p y[n + 1] − q y[n], where z² − p z + q = 0 has the root exp(s gap).
  const [a, b, c, d] = looks.map((look) => look[rows >> 1]);
  const [p, q] = [(b * c - a * d) / (b * b - a * c), (c * c - b * d) / (b * b - a * c)];
  const z = complex(p / 2, Math.sqrt(q - (p * p) / 4));
  return {
    rate: scale(log(z), 1 / gap),
    velocity: looks[0].map((u, j) => complex(u, (u * z.re - looks[1][j]) / z.im)),
  };
}

const { chamber } = referenceChamber('channel');

test('Rott’s equation gives the channel the rate −0.185 + 2.965 i', () => {
  expect(rottRate(chamber)).toEqual(complex(expect.closeTo(-0.185, 3), expect.closeTo(2.965, 3)));
});

test.each(['splitting', 'rk4'])(
  'sound in the channel dies away at Rott’s rate and with his profile, by %s',
  (id) => {
    const { rows, dy, height, nu } = chamber;
    const { rate, velocity } = lowestMode(id, chamber);
    expect(rate).toEqual(complex(expect.closeTo(-0.188, 3), expect.closeTo(2.967, 3)));

    const inverseDepth = scale(sqrt(rottRate(chamber)), nu ** -0.5);
    const profile = (j) =>
      sub(
        ONE,
        div(cosh(scale(inverseDepth, (j + 0.5) * dy - height / 2)), cosh(scale(inverseDepth, height / 2))),
      );
    const gaps = velocity.map((u, j) =>
      abs(sub(div(u, velocity[rows / 2]), div(profile(j), profile(rows / 2)))),
    );
    expect(Math.max(...gaps)).toBeLessThan(0.02);
  },
);

test('one row to a penetration depth damps the sound 14 % too much', () => {
  const rows = Math.floor(chamber.height / Math.sqrt((2 * chamber.nu) / rottRate(chamber).im));
  const { rate } = lowestMode('splitting', referenceChamber('channel', { grid: { rows } }).chamber);
  expect(rate.re / rottRate(chamber).re).toBeCloseTo(1.14, 2);
});
