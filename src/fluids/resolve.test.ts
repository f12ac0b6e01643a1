import { describe, expect, test } from 'vitest';
import { InputError } from '../physics/errors';
import { fluidGroups } from '../physics/fluid';
import { CATALOGUE, FLUID_IDS } from './catalogue';
import { describeFluid, resolveFluid } from './resolve';

/** Within half a unit of the last printed digit. */
function expectDigits(value, printed) {
  const [mantissa, exponent = '0'] = printed.split('e');
  const unit = 10 ** (Number(exponent) - (mantissa.split('.')[1] ?? '').length);
  expect(Math.abs(value - Number(printed)) / unit, `${value} against ${printed}`).toBeLessThanOrEqual(0.5);
}

const supercritical = { name: 'co2', temperature: 305, pressure: 7.4e6 };
const gas = { name: 'co2', temperature: 305, pressure: 1e5 };
const coldWater = { name: 'water', temperature: 280, pressure: 1e5 };

describe('check values', () => {
  test.each([
    [
      supercritical,
      {
        density: '321.08325',
        cp: '16328.205',
        cv: '1268.8708',
        soundSpeed: '184.16441',
        expansion: '0.13686984',
      },
    ],
    [gas, { density: '1.7435038', cp: '857.31396', soundSpeed: '271.43346', expansion: '3.3292555e-3' }],
    [coldWater, { density: '999.91036', cp: '4200.9447', soundSpeed: '1434.2746', expansion: '4.384615e-5' }],
  ])('%j has the printed thermodynamic properties', (spec, values) => {
    const fluid = describeFluid(spec);
    for (const [key, printed] of Object.entries(values)) expectDigits(fluid[key], printed);
  });

  test('xenon at 291 K and 8,000 mol/m³ has the printed molar properties', () => {
    const molarMass = 0.131293;
    const fluid = describeFluid({ name: 'xenon', temperature: 291, density: 8000 * molarMass });
    expectDigits(fluid.pressure, '5986014');
    expectDigits(fluid.cv * molarMass, '28.692');
    expectDigits(fluid.cp * molarMass, '3063.309');
    expectDigits(fluid.soundSpeed, '125.648');
  });

  test.each([
    [supercritical, { viscosity: 2.342145e-5, conductivity: 0.0658787 }],
    [gas, { viscosity: 1.5242e-5, conductivity: 0.0171584 }],
    [{ name: 'co2', temperature: 310, density: 400 }, { conductivity: 0.07304 }],
    [
      { name: 'water', temperature: 298.15, density: 998 },
      { viscosity: 889.7351e-6, conductivity: 0.60771287 },
    ],
    [
      { name: 'water', temperature: 647.35, density: 322 },
      { viscosity: 42.961579e-6, conductivity: 1.44376 },
    ],
    [{ name: 'sf6', temperature: 400, density: 278.47 }, { viscosity: 24.4272e-6 }],
    [{ name: 'sf6', temperature: 310, density: 1200 }, { conductivity: 0.048705 }],
    [
      { name: 'nitrogen', temperature: 126.195, density: 11180 * 0.02801348 },
      { viscosity: 18.2978e-6, conductivity: 0.6758 },
    ],
    [
      { name: 'xenon', temperature: 300, density: 1e-9 },
      { viscosity: 23.1561e-6, conductivity: 0.0054993 },
    ],
    [{ name: 'xenon', temperature: 300, density: 6 }, { viscosity: 23.3186e-6 }],
    [{ name: 'xenon', temperature: 300, density: 1200 }, { conductivity: 0.0227675 }],
    [{ name: 'xenon', temperature: 300, density: 2500 }, { viscosity: 206.449e-6 }],
  ])('%j has the published transport properties to 1e-4', (spec, values) => {
    const fluid = resolveFluid(spec);
    for (const [key, value] of Object.entries(values))
      expect(Math.abs(fluid[key] / value - 1), key).toBeLessThan(1e-4);
  });
});

// The table prints 0.046 and 0.753 for the expansion of liquid water; the reference equation gives these.
test.each([
  [coldWater, 4200.945, 1434.274, 0.0438, 1.0, 14.337, 1.362],
  [
    { name: 'water', temperature: 372.756, saturated: 'liquid' },
    4215.223,
    1543.501,
    0.7485,
    1.118,
    2.95,
    1.676,
  ],
  [
    { name: 'water', temperature: 372.756, saturated: 'vapour' },
    2078.449,
    471.994,
    2.903,
    1.337,
    206.965,
    199.941,
  ],
  [gas, 857.314, 271.433, 3.329, 1.291, 87.422, 114.791],
  [supercritical, 16328.205, 184.164, 136.873, 12.868, 0.729, 0.126],
])('%j reproduces its row of Table 1 of Takács et al.', (spec, ...row) => {
  const fluid = resolveFluid(spec);
  const { gamma, diffusivity } = fluidGroups(fluid);
  const computed = [
    fluid.cp,
    fluid.soundSpeed,
    1e3 * fluid.expansion,
    gamma,
    (1e7 * fluid.viscosity) / fluid.density,
    1e7 * diffusivity,
  ];
  row.forEach((printed, i) =>
    expect(Math.abs(computed[i] - printed), `column ${i}`).toBeLessThan(Math.max(1e-3, 1e-4 * printed)),
  );
});

test('a resolved fluid has exactly the keys of an explicit one', () => {
  expect(Object.keys(resolveFluid(supercritical))).toEqual([
    'temperature',
    'pressure',
    'density',
    'cp',
    'soundSpeed',
    'expansion',
    'conductivity',
    'viscosity',
    'bulkViscosityRatio',
    'criticalTemperature',
    'criticalDensity',
  ]);
});

test('bulk viscosity is assumed unless given', () => {
  const steam = { name: 'water', temperature: 400, pressure: 1e5 };
  const specs = [
    supercritical,
    gas,
    coldWater,
    steam,
    { ...gas, name: 'n2' },
    { ...gas, bulkViscosityRatio: 0 },
  ];
  expect(specs.map((spec) => resolveFluid(spec).bulkViscosityRatio)).toEqual([6, 0.4, 3, 0, 0, 0]);
});

test('the phase follows the side of the saturation curve and of the critical point', () => {
  const water = (temperature) => ({ name: 'water', temperature, pressure: 101_325 });
  const phases = [water(373.12), water(373.13), gas, supercritical].map((spec) => describeFluid(spec).phase);
  expect(phases).toEqual(['liquid', 'vapour', 'vapour', 'supercritical']);
});

test('water contracts on warming below 4 °C', () => {
  expect(resolveFluid({ ...coldWater, temperature: 277 }).expansion).toBeLessThan(0);
  expect(resolveFluid({ ...coldWater, temperature: 277.3 }).expansion).toBeGreaterThan(0);
});

test.each(FLUID_IDS)('%s has properties 1 µK above its critical point, but none at it', (name) => {
  const {
    criticalTemperature: temperature,
    criticalDensity: density,
    criticalPressure: pressure,
  } = CATALOGUE[name];
  expect(fluidGroups(resolveFluid({ name, temperature: temperature + 1e-6, density })).gamma).toBeGreaterThan(
    1e5,
  );
  expect(() => resolveFluid({ name, temperature, density })).toThrow(/the critical point of/);
  expect(() => resolveFluid({ name, temperature, pressure })).toThrow(/the critical point of/);
});

const boiling = resolveFluid({ name: 'co2', temperature: 290, saturated: 'liquid' });

test.each([
  [
    { temperature: 290, density: 400 },
    /400 kg\/m³, a two-phase state.*at most 171\.9\d+ kg\/m³.*at least 804\.6\d+ kg/,
  ],
  [{ temperature: 290, pressure: boiling.pressure }, /two-phase.*saturated "liquid" or "vapour"/],
  [{ temperature: 200, pressure: 1e5 }, /temperature is 200 K, outside the range.*216\.592 K.*1100 K/],
  [{ temperature: 1101, density: 1 }, /temperature is 1,101 K, outside the range/],
  [{ temperature: NaN, density: 1 }, /outside the range/],
  [{ temperature: 305, pressure: 9e8 }, /pressure is 900 MPa, outside the range.*800 MPa/],
  [{ temperature: 305, pressure: 0 }, /pressure is 0 Pa, outside the range/],
  [{ temperature: 305, density: 5000 }, /density is 5,000 kg\/m³, outside the range.*800 MPa/],
  [{ temperature: 305, density: -1 }, /outside the range/],
  [{ temperature: 305, saturated: 'liquid' }, /no saturated phases.*304\.1282 K/],
  [{ temperature: 305 }, /only a temperature; use exactly one/],
  [{ temperature: 305, pressure: 1e5, density: 2 }, /pressure and density; use exactly one/],
  [{ name: 'n2', temperature: 64, pressure: 2.2e9 }, /no stable, finite properties.*lower pressure/],
])('%j is refused with its cause and what is allowed', (state, message) => {
  const resolve = () => resolveFluid({ name: 'co2', ...state });
  expect(resolve).toThrow(InputError);
  expect(resolve).toThrow(message);
});

test('a saturated phase is accepted again by its density', () => {
  expect(resolveFluid({ name: 'co2', temperature: 290, density: boiling.density }).cp).toBe(boiling.cp);
});
