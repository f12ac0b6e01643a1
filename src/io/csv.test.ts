import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { writeCsv } from './csv';
import { readFile } from './read/readFile';

const readBack = (table, answers) => readFile(new TextEncoder().encode(writeCsv(table)), answers).contents;
const time = { name: 'time', unit: 's', values: [0, 1 / 3] };

test('the title is a comment, units are in the header, and what is not a number is empty', () => {
  const columns = [time, { name: 'error', unit: '', values: Float64Array.of(-1e-7, NaN) }];
  expect(writeCsv({ title: 'CO₂', columns })).toBe(
    '\uFEFF# CO₂\ntime (s),error\n0,-1e-7\n0.3333333333333333,\n',
  );
});

test('no text starts a cell with a formula, whichever separator a spreadsheet assumes', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'=+-@,;"\t\r\n 1a') });
  fc.assert(
    fc.property(texts, texts, fc.constantFrom(',', ';', '\t'), (title, name, delimiter) => {
      const csv = writeCsv({
        title,
        columns: [
          { ...time, name },
          { ...time, name },
        ],
      });
      for (const cell of Papa.parse(csv, { delimiter }).data.flat()) expect(cell).not.toMatch(/^\s*[=+@-]/);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('a probe export reads back exactly, whatever its title', () => {
  const titles = fc.oneof(
    fc.string(),
    fc.constantFrom('=1+1', '<a href="x">y</a>', 'time (s), T (K), p (Pa)', '1,2,3', '"version": 2', 'N/A'),
  );
  const numbers = fc.array(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0),
    { minLength: 2, maxLength: 2 },
  );
  fc.assert(
    fc.property(titles, numbers, (title, values) => {
      // Instruments write numbers of this size for an overload, so they are kept only on request.
      const isOverload = values.some((value) => Math.abs(value) >= 1e30 && Math.abs(value) < 1e40);
      const table = { title, columns: [time, { name: 'ΔT front', unit: 'K', values }] };
      expect(readBack(table, isOverload ? { codes: 'keep' } : {})).toEqual({
        kind: 'measurement',
        times: time.values,
        series: [{ name: 'ΔT front', quantity: 'temperature', absolute: false, values, probe: 0 }],
      });
    }),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  (name) => name,
  (name) => `${name}, Boukari (nonlinear)`,
  (name) => `RK4: ${name}`,
  (name) => `${name} [exact]`,
])('of a full probe export, the temperatures and pressures are the measurement (naming %#)', (named) => {
  const fields = { ΔT: 'K', Δρ: 'kg/m³', Δp: 'Pa', v: 'm/s', q: 'W/m²' };
  const columns = Object.entries(fields).flatMap(([symbol, unit]) =>
    ['rear', 'x=0.25'].flatMap((place) =>
      ['', ' min', ' max'].map((edge) => ({
        name: named(`${symbol} ${place}`) + edge,
        unit,
        values: [5, 6],
      })),
    ),
  );
  expect(readBack({ title: '', columns: [time, ...columns] }).series).toEqual([
    { name: named('ΔT rear'), quantity: 'temperature', absolute: false, values: [5, 6], probe: 1 },
    { name: named('ΔT x=0.25'), quantity: 'temperature', absolute: false, values: [5, 6], probe: 0.25 },
    { name: named('Δp rear'), quantity: 'pressure', absolute: false, values: [5, 6], probe: 1 },
    { name: named('Δp x=0.25'), quantity: 'pressure', absolute: false, values: [5, 6], probe: 0.25 },
  ]);
});
