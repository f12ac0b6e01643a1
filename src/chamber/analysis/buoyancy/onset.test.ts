import { expect, test } from 'vitest';
import { referenceChamber } from '../../../../fixtures/chambers';
import { criticalRayleigh } from './onset';
import { rayleighStanding } from './standing';
import { facingThermostats, onsetOf } from './thermostats';

test.each([
  [1, 2585.02],
  [2, 2013.21],
  [Infinity, 1707.76],
])('between sticking walls with insulated sides, a box of aspect %f turns over at %f', (aspect, onset) => {
  expect(criticalRayleigh({ aspect, slip: false, heldSides: 0 }) / onset).toBeCloseTo(1, 4);
});

test.each([1e-3, 0.2, 1, Math.SQRT2, 2.03, 5, 11.3, 13.4, 200])(
  'between slipping walls the onset at aspect %f is Rayleigh’s (k² + π²)³/k², for the best k that fits',
  (aspect) => {
    const wavenumbers = Array.from({ length: 200 }, (_, i) => ((i + 1) * Math.PI) / aspect);
    const onset = Math.min(...wavenumbers.map((k) => (k * k + Math.PI ** 2) ** 3 / (k * k)));
    expect(criticalRayleigh({ aspect, slip: true, heldSides: 0 }) / onset).toBeCloseTo(1, 3);
  },
);

test('in a tall slot the onset, formed with the width, is 16 π⁴ for held sides and 4.730⁴ for insulated ones', () => {
  const ofSlot = (heldSides) => criticalRayleigh({ aspect: 1e-3, slip: false, heldSides }) * 1e-12;
  expect(ofSlot(2) / (16 * Math.PI ** 4)).toBeCloseTo(1, 2);
  expect(ofSlot(0) / 4.730041 ** 4).toBeCloseTo(1, 2);
});

test('each held side steadies the layer', () => {
  const [none, one, both] = [0, 1, 2].map((heldSides) =>
    criticalRayleigh({ aspect: 1, slip: false, heldSides }),
  );
  expect(none < one && one < both).toBe(true);
});

const held = (rise) => ({ kind: 'temperature', rise, riseTime: 0 });
/** The adiabatic gradient takes up 51.7 mK, and each such gap adds 10⁴ to the Rayleigh number. */
const lost = 0.051697748;
const layer = (gap, changes = {}) =>
  referenceChamber('adiabatic', { chamber: { bottom: held(gap), top: held(0) }, ...changes });

test('the adiabatic gradient raises the onset by its own Rayleigh number', () => {
  const problem = layer(2 * lost);
  const { threshold, drive } = onsetOf(problem, facingThermostats(problem));
  expect(threshold / 12_585.02).toBeCloseTo(1, 4);
  expect(drive / (1e4 / 2585.02)).toBeCloseTo(1, 4);
});

test.each([
  [0.1, /^Stable: below the onset, which is 12,590 .*2,585 without/],
  [0.9, /^Past Rayleigh’s limit of 2,585 .* yet stable: .* the whole gap/],
  [1.25, /yet stable: .* 80 % of the gap/],
  [1.27, /^Just past the onset/],
  [2, /^1\.6 times the onset/],
  [-2, /^The lighter fluid is on top/],
])('a gap of %f times the adiabatic one: %s', (share, meaning) => {
  expect(rayleighStanding(layer(share * lost)).meaning).toMatch(meaning);
});

test('a fluid that shrinks as it warms turns over when heated from above', () => {
  const fluid = { ...layer(0).fluid, expansion: -1 / 300 };
  expect(rayleighStanding(layer(-2 * lost, { fluid })).meaning).toMatch(/^1\.6 times the onset/);
  expect(rayleighStanding(layer(2 * lost, { fluid })).meaning).toMatch(/on top/);
});
