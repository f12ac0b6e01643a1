import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fluidGroups } from '../physics/fluid';
import { CATALOGUE, FLUID_IDS } from './catalogue';
import { DENSITY_CEILING, densityAt } from './density';
import { ridgeAt } from './ridge';
import { isTwoPhase, saturationAt, saturationAtPressure } from './saturation';
import { isStable, stateAt, thermodynamicsAt } from './state';

const share = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => n / 1e9);
const logRange = (low, high) => share.map((x) => low * (high / low) ** x);
const eitherSide = (centre, nearest, farthest) =>
  fc.tuple(fc.constantFrom(-1, 1), logRange(nearest, farthest)).map(([sign, gap]) => centre + sign * gap);
const sweep = (...args) => fc.assert(fc.property(...args), { seed: 1996, numRuns: 500 });
const derivative = (f, x, h) => (8 * (f(x + h) - f(x - h)) - f(x + 2 * h) + f(x - 2 * h)) / (12 * h);
const gibbs = (state) => state.energy + state.pressure / state.density - state.temperature * state.entropy;
const expectNear = (value, expected, tolerance, scale = expected) =>
  expect(Math.abs((value - expected) / scale)).toBeLessThan(tolerance);

describe.each(FLUID_IDS)('%s', (id) => {
  const {
    criticalTemperature: Tc,
    criticalPressure: pc,
    criticalDensity,
    minTemperature,
    maxTemperature,
    maxPressure,
  } = CATALOGUE[id];
  const temperatures = fc.oneof(logRange(minTemperature, maxTemperature), eitherSide(Tc, 1e-3, 10));
  const pressures = fc.oneof(logRange(1, maxPressure), eitherSide(pc, 1, pc / 2));
  const subcritical = fc.oneof(
    fc.constant(minTemperature),
    logRange(minTemperature, Tc - 1),
    logRange(1e-3, 1).map((gap) => Tc - gap),
  );
  const states = fc.oneof(
    fc.tuple(temperatures, pressures).map(([T, p]) => [T, densityAt(id, T, p)]),
    logRange(1e-3, 100).map((gap) => [Tc + gap, criticalDensity]),
  );

  test('every temperature and pressure in range has a single-phase density that gives the pressure back', () => {
    sweep(temperatures, pressures, (T, p) => {
      const state = stateAt(id, T, densityAt(id, T, p));
      expectNear(state.pressure, p, 1e-10, p + 1 / state.compressibility);
      expect(isTwoPhase(id, T, state.density)).toBe(false);
      // Nitrogen this cold and compressed is a solid, and its equation gives cv < 0.
      if (!(id === 'nitrogen' && T < 71 && p > 1.9e9)) expect(isStable(state)).toBe(true);
    });
  });

  test('the search for a density reaches past the highest pressure', () => {
    sweep(temperatures, (T) => thermodynamicsAt(id, T, DENSITY_CEILING[id]).pressure > maxPressure);
  });

  test('the analytic derivatives obey the thermodynamic identities, also at the critical density', () => {
    sweep(states, ([T, density]) => {
      const state = thermodynamicsAt(id, T, density);
      const dT = Math.min(1e-5 * T, 1e-3 * Math.abs(T - Tc));
      const byT = (key) => derivative((x) => thermodynamicsAt(id, x, density)[key], T, dT);
      const byRho = (key) => derivative((x) => thermodynamicsAt(id, T, x)[key], density, 5e-5 * density);
      const slope =
        Math.abs(state.pressureByTemperature) + state.pressure / T + 1e-3 * density * Math.abs(state.cv);
      expectNear(byT('energy'), state.cv, 1e-4);
      expectNear(T * byT('entropy'), state.cv, 1e-4);
      expectNear(byT('pressure'), state.pressureByTemperature, 1e-4, slope);
      expectNear(-(density ** 2) * byRho('entropy'), state.pressureByTemperature, 1e-4, slope);
      expectNear(byRho('pressure'), state.pressureByDensity, 1e-4);
    });
  });

  test('γ from the Grüneisen parameter is cp/cv', () => {
    sweep(states, ([T, density]) => {
      const state = stateAt(id, T, density);
      if (state.cv > 0) expectNear(fluidGroups(state).gamma, state.cp / state.cv, 1e-10);
    });
  });

  test('saturated phases are distinct and stable, and share pressure and Gibbs energy', () => {
    sweep(subcritical, (T) => {
      const { liquidDensity, vapourDensity, pressure } = saturationAt(id, T);
      const [liquid, vapour] = [stateAt(id, T, liquidDensity), stateAt(id, T, vapourDensity)];
      expect(liquidDensity).toBeGreaterThan(1.005 * criticalDensity);
      expect(vapourDensity).toBeLessThan(0.995 * criticalDensity);
      expect(isStable(liquid) && isStable(vapour)).toBe(true);
      expectNear(liquid.pressure, pressure, 1e-10, pc);
      expectNear(gibbs(liquid), gibbs(vapour), 1e-10, pc / criticalDensity);
    });
  });

  test('the saturation curve has the slope of Clausius and Clapeyron, and inverts', () => {
    sweep(
      subcritical.filter((T) => T > minTemperature + 1e-4),
      (T) => {
        const { liquidDensity, vapourDensity, pressure } = saturationAt(id, T);
        const entropyGap =
          thermodynamicsAt(id, T, vapourDensity).entropy - thermodynamicsAt(id, T, liquidDensity).entropy;
        const slope = (saturationAt(id, T + 1e-4).pressure - saturationAt(id, T - 1e-4).pressure) / 2e-4;
        expectNear(slope, entropyGap / (1 / vapourDensity - 1 / liquidDensity), 1e-5);
        expectNear(saturationAtPressure(id, pressure).temperature, T, 1e-10);
      },
    );
  });

  test('a hair above the saturation pressure is liquid, and a hair below is vapour', () => {
    sweep(subcritical, (T) => {
      const { liquidDensity, vapourDensity, pressure } = saturationAt(id, T);
      expectNear(densityAt(id, T, pressure * (1 + 1e-11)), liquidDensity, 1e-5);
      expectNear(densityAt(id, T, pressure * (1 - 1e-11)), vapourDensity, 1e-5);
    });
  });

  test('the dome narrows steadily all the way to the critical point, and ends there', () => {
    let width = Infinity;
    for (let gap = 10; gap > 1e-10; gap /= 1.1) {
      const { liquidDensity, vapourDensity } = saturationAt(id, Tc - gap);
      expect(liquidDensity - vapourDensity).toBeGreaterThan(0);
      expect(liquidDensity - vapourDensity).toBeLessThan(width);
      width = liquidDensity - vapourDensity;
    }
    expect(width).toBeLessThan(1e-4 * criticalDensity);
    expect([saturationAt(id, Tc), saturationAtPressure(id, pc), saturationAtPressure(id, 1)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([1.001, 1.05, 1.5, 3])(
    'no state near it on the isobar at %f pc has a larger cp than the ridge',
    (ratio) => {
      const ridge = ridgeAt(id, ratio * pc);
      for (let x = 0.2; x < 2; x += 0.013) {
        const T = Tc + x * (ridge.temperature - Tc);
        expect(stateAt(id, T, densityAt(id, T, ratio * pc)).cp).toBeLessThan(ridge.cp * (1 + 1e-6));
      }
    },
  );
});

test('water, nitrogen and xenon boil at their normal boiling points', () => {
  expect(saturationAtPressure('water', 101_325).temperature).toBeCloseTo(373.124, 3);
  expect(saturationAtPressure('nitrogen', 101_325).temperature).toBeCloseTo(77.355, 3);
  expect(saturationAtPressure('xenon', 101_325).temperature).toBeCloseTo(165.05, 2);
});
