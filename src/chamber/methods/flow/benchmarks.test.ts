// The quick benchmarks. `npm run validate` has them all, on finer grids; docs/validation.md names their sources.
import { expect, test } from 'vitest';
import { adiabaticRoll, cavity, earth, growthRate, onset, roll } from '../../../../fixtures/convection';

const expectWithin = (share, value, expected) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

test.each([
  [1e3, 24, 1.118, 3.649, 3.697],
  [1e4, 48, 2.243, 16.178, 19.617],
])(
  'a square heated from the side at Ra %d, on %i cells, gives de Vahl Davis’s values',
  (rayleigh, cells, ...expected) => {
    Object.values(cavity(rayleigh, cells)).forEach((value, k) => expectWithin(0.01, value, expected[k]));
  },
);

test.each([0, 0.5])(
  'a square heated from below starts to turn at Ra 2585, with the share %d of its gap adiabatic',
  (adiabatic) => {
    expectWithin(0.01, onset(2585.02, { rows: 32, adiabatic }), 2585.02);
  },
);

test('between slipping walls, a roll grows from the noise at the rate that Rayleigh’s theory gives', () => {
  // (σ + k²)(σ + Pr k²) = Ra Pr kx²/k², for one roll in a square.
  const [rayleigh, prandtl, k2] = [1200, 0.71, 2 * Math.PI ** 2];
  const rate = (Math.sqrt(((1 - prandtl) * k2) ** 2 + 2 * rayleigh * prandtl) - (1 + prandtl) * k2) / 2;
  expectWithin(0.01, growthRate({ rayleigh, rows: 32, slip: true }), rate);
});

test('heated from below at Ra 10⁴, a roll carries 2.158 times the heat, and half the excess with half the gap adiabatic', () => {
  expectWithin(0.01, roll(32), 2.158);
  expectWithin(0.01, adiabaticRoll(32), 1 + 1.158 / 2);
});

test('a warm wall in near-critical CO₂ matches the independent implementation', () => {
  const { at1, at10, at40 } = earth(64);
  expectWithin(0.01, at1.mean, 0.4645);
  expectWithin(0.01, at10.layering, 0.2196);
  expectWithin(0.01, at40.layering, 0.3151);
  [85, 174, 145].forEach((speed, k) => expectWithin(0.01, [at1, at10, at40][k].speed, speed));
});
