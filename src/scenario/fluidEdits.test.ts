import { expect, test } from 'vitest';
import { CATALOGUE, FLUID_IDS } from '../fluids/catalogue';
import { identify } from '../fluids/identify';
import { PAPER_GAS, PAPER_SUPERCRITICAL } from '../fluids/paperFluids';
import { fluidText } from './describe';
import { lookUpFluid, substanceOf } from './fluid';
import { atCriticalDensity, atRoomConditions, atTemperature, holding, withSubstance } from './fluidEdits';

const setting = async (spec) => ({ scenario: { fluid: spec }, fluid: await lookUpFluid(spec) });
const changed = async (spec, id) => withSubstance(await setting(spec), id);
const room = { temperature: 293.15, pressure: 101_325 };

test.each([PAPER_SUPERCRITICAL, PAPER_GAS])('the paper’s fluid at $pressure Pa is CO₂', (fluid) => {
  expect(identify(fluid, fluid).id).toBe('co2');
  expect(fluidText({ ...fluid })).toMatch(/^CO₂ with the paper’s values at 305 K/);
});

test('an explicit fluid is known by its properties, not by the critical point that it carries', async () => {
  const { criticalTemperature, criticalDensity, ...water } = await lookUpFluid({ name: 'water', ...room });
  expect(substanceOf(await lookUpFluid(water))).toBe('water');
  expect(substanceOf(await lookUpFluid({ ...PAPER_SUPERCRITICAL, cp: 5000 }))).toBeUndefined();
});

test('the paper’s near-critical CO₂ becomes SF₆ at its critical density, as far above Tc', async () => {
  expect(await changed(PAPER_SUPERCRITICAL, 'sf6')).toEqual({
    fluid: { name: 'sf6', temperature: expect.closeTo(318.7232 + (305 - 304.1282), 9), density: 742.3 },
  });
});

test('water at 2 °C becomes nitrogen at 2 °C and the same pressure', async () => {
  const state = { temperature: 275.15, pressure: 1e5 };
  expect(await changed({ name: 'water', ...state }, 'nitrogen')).toEqual({
    fluid: { name: 'nitrogen', ...state },
  });
});

test('liquid nitrogen becomes water at room conditions, with a word why', async () => {
  expect(await changed({ name: 'nitrogen', temperature: 77, saturated: 'liquid' }, 'water')).toEqual({
    fluid: { name: 'water', ...room },
    remark: expect.stringContaining('do not reach 77 K'),
  });
});

test('near-critical water, set to 2 °C, is liquid at the pressure that it had', async () => {
  const hot = await setting((await changed(PAPER_SUPERCRITICAL, 'water')).fluid);
  const { fluid, remark } = await atTemperature(hot, 275.15);
  const cold = await lookUpFluid(fluid);
  expect(cold.pressure / hot.fluid.pressure).toBeCloseTo(1, 5);
  expect(cold.density).toBeGreaterThan(1000);
  expect(remark).toContain('pressure is held');
});

test('a temperature that allows the density keeps it, and a bulk viscosity that was set', async () => {
  const spec = { name: 'sf6', temperature: 320, density: 742.3, bulkViscosityRatio: 2 };
  expect(await atTemperature(await setting(spec), 319)).toEqual({ fluid: { ...spec, temperature: 319 } });
});

test.each(FLUID_IDS)('no choice of substance or state is refused, from any state of %s', async (name) => {
  const { criticalTemperature, criticalDensity, minTemperature, maxTemperature } = CATALOGUE[name];
  for (const state of [
    room,
    { temperature: criticalTemperature + 0.001, density: criticalDensity },
    { temperature: criticalTemperature - 0.5, saturated: 'vapour' },
    { temperature: minTemperature, saturated: 'liquid' },
    { temperature: maxTemperature, pressure: 1e8 },
  ]) {
    const from = await setting({ name, ...state });
    const next = [
      atRoomConditions(from),
      atCriticalDensity(from),
      ...['pressure', 'density', 'liquid', 'vapour'].map((held) => holding(from, held)),
      (await atTemperature(from, criticalTemperature + 5)).fluid,
    ];
    for (const id of FLUID_IDS) next.push((await withSubstance(from, id)).fluid);
    for (const fluid of next) expect((await lookUpFluid(fluid)).density).toBeGreaterThan(0);
    expect((await lookUpFluid(holding(from, 'pressure'))).density / from.fluid.density).toBeCloseTo(1, 2);
  }
});

test.each([
  ['density', { name: 'co2', temperature: 290, density: 467.6 }],
  ['temperature', { name: 'water', temperature: 273.15, pressure: 1e5 }],
])('a refused %s offers values that are accepted', async (key, spec) => {
  const { choices } = await lookUpFluid(spec).catch((error) => error);
  expect(choices.length).toBeGreaterThan(0);
  for (const { value } of choices) expect((await lookUpFluid({ ...spec, [key]: value }))[key]).toBe(value);
});
