import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOGUE, FLUID_IDS } from './catalogue';
import { densityAt } from './density';
import { temperatureAt } from './energy';
import { thermodynamicsAt } from './state';

const share = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => n / 1e9);

test.each(FLUID_IDS)('density and energy give back the temperature of %s, from any guess', (id) => {
  const { minTemperature, criticalTemperature, criticalPressure } = CATALOGUE[id];
  const temperatures = share.map((x) => minTemperature + x * (1.3 * criticalTemperature - minTemperature));
  const property = fc.property(temperatures, share, temperatures, (T, x, guess) => {
    const density = densityAt(id, T, 3 * criticalPressure * 1e-4 ** (x * x));
    expect(temperatureAt(id, density, thermodynamicsAt(id, T, density).energy, guess)).toBeCloseTo(T, 8);
  });
  fc.assert(property, { seed: 2000, numRuns: 1000 });
});

test('a state deep under the dome has no temperature as one phase', () => {
  const { energy, cv } = thermodynamicsAt('nitrogen', 127, 200);
  expect(temperatureAt('nitrogen', 200, energy - 40 * cv, 100)).toBeUndefined();
});
