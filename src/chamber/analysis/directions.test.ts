import { expect, test } from 'vitest';
import { PAPER_SUPERCRITICAL } from '../../fluids/paperFluids';
import { SCHEME_IDS } from '../../schemes/schemes';
import { chamberOf } from '../chamber';
import { chamberCourantLimit } from '../methods/stability';
import { CHAMBER_PRESETS } from '../presets';
import { amplificationIn, directionsOf, meanError, relativeSpeed } from './directions';

const { scenario } = CHAMBER_PRESETS.ring;
const boxOf = (rows, courant) =>
  chamberOf({
    ...scenario,
    fluid: PAPER_SUPERCRITICAL,
    chamber: { ...scenario.chamber, width: 1e-3, height: 1e-3, slip: true },
    grid: { cells: 64, rows, courant },
  });
const lossless = (rows, courant) => ({ ...boxOf(rows, courant), kappa: 0, mu: 0, nu: 0 });

/** The angle by which a step turns a wave whose frequency on the grid, times the step, is z. */
const TURN = {
  splitting: (z) => 2 * Math.asin(z / 2),
  symmetric: (z) => 2 * Math.asin(z / 2),
  rk4: (z) => Math.atan2(z - z ** 3 / 6, 1 - z ** 2 / 2 + z ** 4 / 24),
};

test.each(SCHEME_IDS.flatMap((id) => [64, 16, 200].map((rows) => [id, rows])))(
  '%s on 64 cells and %d rows has the speed of its closed form in every direction',
  (id, rows) => {
    for (const courant of [0.1, 0.7])
      for (const wavelength of [3, 6, 20]) {
        const h = courant / Math.max(64, rows);
        const k = (2 * Math.PI * Math.min(64, rows)) / wavelength;
        const { angles, speeds } = directionsOf(lossless(rows, courant), wavelength);
        angles.forEach((angle, i) => {
          const across = 128 * Math.sin((k * Math.cos(angle)) / 128);
          const up = 2 * rows * Math.sin((k * Math.sin(angle)) / (2 * rows));
          expect(speeds[id][i]).toBeCloseTo(TURN[id](h * Math.hypot(across, up)) / (h * k), 10);
        });
      }
  },
);

test('at 1/√2 the splitting is exact along the diagonal, and keeps half of RK4’s error along the axes', () => {
  const chamber = lossless(64, Math.SQRT1_2);
  const error = (id, wavelength, angle) => relativeSpeed(id, chamber, wavelength, angle) - 1;
  expect(error('splitting', 4, Math.PI / 4)).toBeCloseTo(0, 12);
  expect(error('splitting', 200, 0) / error('rk4', 200, 0)).toBeCloseTo(1 / 2, 3);
});

test('over all directions a long wave then keeps √(3/19) of RK4’s error', () => {
  // The errors go as (1 + cos 4θ)/4 and (3 + cos 4θ)/4.
  const { speeds } = directionsOf(lossless(64, Math.SQRT1_2), 200);
  expect(meanError(speeds.splitting) / meanError(speeds.rk4)).toBeCloseTo(Math.sqrt(3 / 19), 3);
});

test('a wave that a step turns by more than half a turn has no speed', () => {
  expect(relativeSpeed('splitting', lossless(64, 1.5), 3, 0)).toBeNaN();
});

test.each(SCHEME_IDS)('a factor of %s leaves the unit circle just at its stability limit', (id) => {
  const limit = chamberCourantLimit(id, boxOf(40, 0.5));
  expect(amplificationIn(id, boxOf(40, 0.9999 * limit)).worst).toBeUndefined();
  expect(amplificationIn(id, boxOf(40, 1.0001 * limit)).worst.size).toBeGreaterThan(1);
});
