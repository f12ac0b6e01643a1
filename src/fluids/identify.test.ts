import { expect, test } from 'vitest';
import { referenceScenario } from '../../fixtures/load';
import { identify } from './identify';

const idOf = (fluid) => identify(fluid, fluid)?.id;

test.each(['piston', 'gas'])('the paper’s %s fluid is CO₂, with or without its critical point', (name) => {
  const { criticalTemperature, criticalDensity, ...bare } = referenceScenario(name).fluid;
  expect([idOf({ ...bare, criticalTemperature, criticalDensity }), idOf(bare)]).toEqual(['co2', 'co2']);
});

test('a handbook’s rounded figures for water at 20 °C are water', () => {
  const water = {
    temperature: 293.15,
    pressure: 101_325,
    density: 998,
    cp: 4184,
    soundSpeed: 1482,
    expansion: 2.07e-4,
    conductivity: 0.598,
    viscosity: 1.002e-3,
    bulkViscosityRatio: 3,
  };
  expect(idOf(water)).toBe('water');
});

test.each(['density', 'cp', 'soundSpeed', 'expansion', 'conductivity', 'viscosity'])(
  'with its %s a tenth larger, it is no real fluid, whatever critical point it claims',
  (key) => {
    const { fluid } = referenceScenario('piston');
    expect(idOf({ ...fluid, [key]: 1.1 * fluid[key] })).toBeUndefined();
  },
);
