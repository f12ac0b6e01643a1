import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile } from './readFile';

const read = (text, answers) => readFile(new TextEncoder().encode(text), answers);
const MOLAR_MASS = 0.131293;

/** Xenon as a van der Waals fluid, whose every property has a closed form. */
function xenon(temperature, density) {
  const [R, a, b] = [8.314462 / MOLAR_MASS, 0.425 / MOLAR_MASS ** 2, 5.105e-5 / MOLAR_MASS];
  const free = 1 - b * density;
  const byTemperature = (R * density) / free;
  const byDensity = (R * temperature) / free ** 2 - 2 * a * density;
  const expansion = byTemperature / (density * byDensity);
  const cv = 1.5 * R;
  const cp = cv + (temperature * expansion * byTemperature) / density;
  const pressure = temperature * byTemperature - a * density ** 2;
  const soundSpeed = Math.sqrt((cp / cv) * byDensity);
  const fluid = {
    temperature,
    pressure,
    density,
    cp,
    soundSpeed,
    expansion,
    conductivity: 0.02,
    viscosity: 5e-5,
  };
  return { fluid, cv, jouleThomson: (expansion * temperature - 1) / (density * cp) };
}

const STATES = [xenon(300, 100), xenon(305, 800), xenon(320, 1500)];

// Each unit is its name and what an SI value is in it.
const TEMPERATURES = [
  ['K', (T) => T],
  ['C', (T) => T - 273.15],
  ['F', (T) => 1.8 * T - 459.67],
  ['R', (T) => 1.8 * T],
];
const PRESSURES = [
  ['MPa', 1e-6],
  ['bar', 1e-5],
  ['atm', 9.869233e-6],
  ['torr', 7.500617e-3],
  ['psia', 1.450377e-4],
];
const DENSITIES = [
  ['kg/m3', 1],
  ['g/ml', 1e-3],
  ['lbm/ft3', 0.06242796],
  ['mol/l', 1e-3 / MOLAR_MASS],
  ['mol/m3', 1 / MOLAR_MASS],
  ['lb-mole/ft3', 6.242796e-5 / MOLAR_MASS],
];
const CAPACITIES = [
  ['J/g*K', 1e-3],
  ['cal/g*K', 2.390057e-4],
  ['Btu/lbm*R', 2.388459e-4],
  ['J/mol*K', MOLAR_MASS],
  ['cal/mol*K', 0.2390057 * MOLAR_MASS],
  ['Btu/lb-mole*R', 0.2388459 * MOLAR_MASS],
];
const SPEEDS = [
  ['m/s', 1],
  ['ft/s', 3.28084],
  ['mph', 2.236936],
];
const THROTTLING = [
  ['K/MPa', 1e6],
  ['K/bar', 1e5],
  ['F/psia', 1.8 * 6894.757],
];
const VISCOSITIES = [
  ['uPa*s', 1e6],
  ['Pa*s', 1],
  ['cP', 1e3],
  ['lbm/ft*s', 0.671969],
];
const UNITS = [TEMPERATURES, PRESSURES, DENSITIES, CAPACITIES, SPEEDS, THROTTLING, VISCOSITIES];
const MASS_UNITS = UNITS.map(([first]) => first);

function columnsOf({ fluid, cv, jouleThomson }, [T, p, rho, c, a, mu, eta] = MASS_UNITS) {
  const five = (value) => value.toPrecision(5).replace(/^\d+$/, '$&.');
  return [
    [`Temperature (${T[0]})`, five(T[1](fluid.temperature))],
    [`Pressure (${p[0]})`, five(p[1] * fluid.pressure)],
    [`Density (${rho[0]})`, five(rho[1] * fluid.density)],
    ['Volume (m3/kg)', five(1 / fluid.density)],
    ['Enthalpy (kJ/kg)', '-12.000'],
    [`Cv (${c[0]})`, five(c[1] * cv)],
    [`Cp (${c[0]})`, five(c[1] * fluid.cp)],
    [`Sound Spd. (${a[0]})`, five(a[1] * fluid.soundSpeed)],
    [`Joule-Thomson (${mu[0]})`, five(mu[1] * jouleThomson)],
    [`Viscosity (${eta[0]})`, five(eta[1] * fluid.viscosity)],
    ['Therm. Cond. (W/m*K)', five(fluid.conductivity)],
    ['Phase', 'supercritical'],
  ];
}

const write = (rows) =>
  [rows[0].map(([name]) => name), ...rows.map((row) => row.map(([, cell]) => cell))]
    .map((cells) => cells.join('\t'))
    .join('\n');
const table = (states, units) => write(states.map((state) => columnsOf(state, units)));
const molar = (density, capacity) => MASS_UNITS.with(2, DENSITIES[density]).with(3, CAPACITIES[capacity]);

function expectStates({ contents }, states) {
  expect(contents.rows).toHaveLength(states.length);
  states.forEach(({ fluid }, i) => {
    expect(contents.rows[i].bulkViscosityRatio).toBe(0);
    for (const key in fluid) expect(contents.rows[i][key] / fluid[key], key).toBeCloseTo(1, 3);
  });
}

test('a table gives the fluid and its expansion in any of the units that the WebBook offers', () => {
  const units = fc.tuple(...UNITS.map((choices) => fc.constantFrom(...choices)));
  const letterCase = fc.constantFrom('toString', 'toLowerCase', 'toUpperCase');
  fc.assert(
    fc.property(units, letterCase, fc.constantFrom('\t', ',', ' '), (chosen, change, separator) => {
      expectStates(read(table(STATES, chosen)[change]().replaceAll('\t', separator)), STATES);
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('one row fixes the molar mass when both density and heat capacity are per mole', () => {
  const reading = read(table([STATES[1]], molar(3, 3)));
  expectStates(reading, [STATES[1]]);
  expect(reading.preview.notes[0]).toMatch(/molar mass of 131\.[23]\d* g\/mol/);
});

test('the molar mass is asked for when one row fits two, and a wrong one is found out', () => {
  const text = table([STATES[0]], molar(0, 3));
  expect(read(text).question).toMatchObject({ id: 'molar-mass', kind: 'number', unit: 'kg/mol' });
  expectStates(read(text, { 'molar-mass': MOLAR_MASS }), [STATES[0]]);
  expect(() => read(text, { 'molar-mass': 0.044 })).toThrow(/line 2: cp\/cv is .* check the molar mass/);
  expect(() => read(text, { 'molar-mass': 131 })).toThrow('molar-mass is 131; use 0.001 to 2, in kg/mol');
});

test('rows that are undefined, infinite or inconsistent are left out with their reasons', () => {
  const rows = [...STATES, ...STATES].map((state) => columnsOf(state));
  rows[1][6][1] = 'infinite';
  rows[2][9][1] = 'undefined';
  rows[3][7][1] = '999.00';
  const reading = read(write(rows));
  expectStates(reading, STATES);
  expect(reading.contents.sources.map(({ line }) => line)).toEqual([2, 6, 7]);
  expect(reading.preview.skipped).toMatchObject([
    { line: 3, reason: 'the cp is not a number' },
    { line: 4, reason: 'the viscosity is not a number' },
    { line: 5, reason: expect.stringContaining('cp/cv is') },
  ]);
});

test('a viscosity that no row has is asked for', () => {
  const text = table(STATES).replaceAll('50.000', 'undefined');
  expect(read(text).question).toMatchObject({ id: 'viscosity', unit: 'Pa s' });
  expectStates(read(text, { viscosity: 5e-5 }), STATES);
});

test('liquid and vapour at one temperature are two states, on two lines or on one', () => {
  const boiling = [xenon(280, 1270), xenon(280, 470)];
  expectStates(read(table(boiling)), boiling);
  const side = (i, letter) =>
    columnsOf(boiling[i])
      .slice(2, -1)
      .map(([name, cell]) => [name.replace('(', `(${letter}, `), cell]);
  const { contents } = read(
    write([[...columnsOf(boiling[0]).slice(0, 2), ...side(0, 'l'), ...side(1, 'v')]]),
  );
  expect(contents.rows.map(({ density }) => density)).toEqual([1270, 470]);
  expect(contents.sources).toEqual([
    { line: 2, phase: 'liquid' },
    { line: 2, phase: 'vapour' },
  ]);
});

test('a bulk viscosity column is used', () => {
  const { contents } = read(write([[...columnsOf(STATES[0]), ['Bulk viscosity (uPa*s)', '100']]]));
  expect(contents.rows[0].bulkViscosityRatio).toBe(2);
});

test('a missing column is named', () => {
  expect(() => read(write([columnsOf(STATES[0]).toSpliced(7, 1)]))).toThrow('no column for the sound speed');
});
