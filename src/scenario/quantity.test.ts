import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../physics/errors';
import { formatNumber } from '../physics/format';
import { AmbiguousNumber, parseQuantity } from './quantity';

function choicesOf(text, unit, options) {
  try {
    parseQuantity(text, unit, options);
  } catch (error) {
    if (error instanceof AmbiguousNumber) return error.choices;
  }
}

test.each([
  '7.4',
  '7,4',
  '74 bar',
  '7.4e6 Pa',
  ' 7.4MPa ',
  '7.400',
  '7,400,000 Pa',
  '7 400 kPa',
  '7.4×10⁶ Pa',
])('%j in a field shown in MPa is 7.4 MPa', (text) => expect(parseQuantity(text, 'MPa')).toBe(7.4e6));

test.each([
  ['−30', 'J/m²', -30],
  ['1.7×10⁶', '', 1.7e6],
  ['1,7 x 10^-6', '', 1.7e-6],
  ['10⁷', '', 1e7],
  ['0,125', '', 0.125],
  ['1,234.5', '', 1234.5],
  ['1.234,5', '', 1234.5],
  ['.5', '', 0.5],
  ['5.', '', 5],
  ['95 %', '', 0.95],
  ['0.07', 'ms', 7e-5],
  ['5 us', 'ms', 5e-6],
  ['5 μs', 's', 5e-6],
  ['5 MS', 's', 5e-3],
  ['1.5 h', 's', 5400],
  ['2 days', 's', 172_800],
  ['31.85', '°C', 305],
  ['31.85 ºC', 'K', 305],
  ['305 K', '°C', 305],
  ['212 °F', 'K', 373.15],
  ['1 atm', 'kPa', 101_325],
  ['0.3 g/cm3', 'kg/m³', 300],
  ['2 W/cm²', 'kW/m²', 2e4],
  ['2 kW m^-2', 'W/m²', 2e3],
  ['16.3 J/g*K', 'J/(kg K)', 16_300],
  ['16.3 kJ/kg/°C', 'J/(kg K)', 16_300],
  ['1 cP', 'µPa s', 1e-3],
  ['1 mPa·s', 'µPa s', 1e-3],
  ['0.14 1/K', '1/K', 0.14],
  ['0.14 K⁻¹', '1/K', 0.14],
  ['0.14/°C', '1/K', 0.14],
  ['36 km/h', 'm/s', 10],
])('%j in a field shown in %j is %d in SI', (text, unit, value) => {
  expect(parseQuantity(text, unit)).toBe(value);
});

test('every prefix from p to G scales every shown unit', () => {
  const units = ['s', 'm', 'K', 'Pa', 'Hz', 'm/s', 'J/m²', 'W/m²', 'Pa s', 'J/(kg K)', 'W/(m K)'];
  for (const [i, prefix] of ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G'].entries()) {
    for (const unit of units) {
      const value = Number(`2.5e${3 * i - 12}`);
      expect(parseQuantity('2.5', prefix + unit)).toBe(value);
      expect(parseQuantity(`2.5 ${prefix}${unit}`, unit)).toBe(value);
    }
  }
});

test('a temperature difference has no offset', () => {
  expect(parseQuantity('2 °C', 'mK', { difference: true })).toBe(2);
  expect(parseQuantity('9 °F', 'K', { difference: true })).toBe(5);
});

test('a comma before three digits is asked about, except in a count', () => {
  expect(choicesOf('7,400', 'MPa')).toEqual([
    { label: '7.4 MPa', value: 7.4e6 },
    { label: '7400 MPa', value: 7.4e9 },
  ]);
  expect(parseQuantity('20,000', '', { integer: true })).toBe(20_000);
  expect(() => parseQuantity('20.5', '', { integer: true })).toThrow('not a whole number');
});

test('milli and mega are asked about when the letter case is lost', () => {
  expect(choicesOf('7.4 mpa', 'MPa').map(({ value }) => value)).toEqual([7.4e-3, 7.4e6]);
});

test.each([
  '',
  'abc',
  '1.2.3',
  '1,23,4',
  '7 4',
  '1e999',
  '1e',
  '--1',
  '5 K',
  '5 furlongs',
  '1+1',
  'NaN',
  '0x10',
  '5/',
])('%j is refused as a pressure', (text) => expect(() => parseQuantity(text, 'MPa')).toThrow(InputError));

test('numbers read back as JavaScript and the app write them', () => {
  const numbers = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
  fc.assert(
    fc.property(numbers, (value) => {
      expect(parseQuantity(String(-value), 'K')).toBe(-value);
      const shown = formatNumber(value).replaceAll(',', '');
      expect(parseQuantity(shown, '')).toBe(Number(value.toPrecision(3)));
    }),
    { seed: 1 },
  );
});

test('any text gives a finite number or an InputError', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0123456789.,-+eE×^⁶ /()kMPam') });
  fc.assert(
    fc.property(texts, (text) => {
      try {
        return Number.isFinite(parseQuantity(text, 'MPa'));
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});
