import { expect, test } from 'vitest';
import { InputError } from '../physics/errors';
import { accuracyNote, CATALOGUE, findFluid, FLUID_IDS } from './catalogue';
import { thermodynamicsAt } from './state';

test.each([
  ['co2', ['co2', 'CO2', 'CO₂', 'carbon dioxide', ' Carbon-Dioxide ', 'R-744']],
  ['water', ['Water', 'H2O', 'h₂o', 'steam']],
  ['sf6', ['SF6', 'SF₆', 'sulfur hexafluoride', 'Sulphur_hexafluoride']],
  ['nitrogen', ['N2', 'N₂', 'NITROGEN']],
  ['xenon', ['Xe', 'XE', 'Xenon']],
])('%s is found by formula or name, in any case', (id, names) => {
  for (const name of names) expect(findFluid(name)).toBe(id);
});

test.each(['helium', '', 'constructor', 'CO'])('the unknown name "%s" gets the list of fluids', (name) => {
  expect(() => findFluid(name)).toThrow(InputError);
  expect(() => findFluid(name)).toThrow(
    `"${name}", an unknown fluid; use one of co2, water, sf6, nitrogen, xenon`,
  );
});

test.each(FLUID_IDS)('the listed critical point of %s is that of its equation', (id) => {
  const { criticalTemperature, criticalDensity, criticalPressure } = CATALOGUE[id];
  const state = thermodynamicsAt(id, criticalTemperature, criticalDensity);
  expect(state.pressure / criticalPressure).toBeCloseTo(1, 6);
  expect((state.pressureByDensity * criticalDensity) / criticalPressure).toBeCloseTo(0, 9);
});

test('accuracy is questioned within 0.1 K of the critical point, and only there', () => {
  expect(accuracyNote('co2', 304.2282, 467.6)).toMatch(/0\.1 K.*CO₂ lose accuracy/);
  expect(accuracyNote('co2', 304.05, 530)).toBeDefined();
  expect(accuracyNote('co2', 304.24, 467.6)).toBeUndefined();
  expect(accuracyNote('co2', 304.13, 1.7)).toBeUndefined();
});
