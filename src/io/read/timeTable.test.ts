import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../physics/errors';
import { readFile } from './readFile';

const read = (text, answers) => readFile(new TextEncoder().encode(text), answers);
const contents = (text, answers) => {
  const result = read(text, answers);
  return result.contents ?? result.question;
};
const CURVE = { kind: 'heating', times: [0, 0.0005, 0.002], flux: [0, 1250, -500] };

describe('a heating curve', () => {
  test.each([
    'time (ms),heat flux (kW/m²)\n0,0\n0.5,1.25\n2,-0.5',
    't [µs];q [W/m^2]\n0;0\n500;1.250,0\n2000;−500',
    'time_s\theat_flux_W_m2\n0\t0\n5e-4\t1250.\n2.0D-3\t-5E+2',
    't / ms, q in W cm-2\n0, 0\n.5, .125\n2, -.05',
    'TIME (MS)   HEAT FLUX (KW/M2)\n  0    0\n  0,5  1,25\n  2   -0,5',
    '# time (ms), flux (kW/m2)\n0 0\n0.5 1.25 # peak\n2 -0.5',
    'time_ms heat flux (kW/m²)\n0 0\n0.5 1.25\n2 -0.5',
    'Time,Flux\nms,kW/m²\n0,0\n0.5,1.25\n2,-0.5',
    '"time\n(ms)","flux\n(kW/m²)"\n"0","0"\n"0,5","1,25"\n"2","-0,5"',
    'sep=;\nZeit (ms);Wärmestromdichte (kW/m²);\n0;0;\n;;\n0,5;1,25;\n2;-0,5;\nEnde',
    'Heater, 1/2" pipe\nRate,1000\n3,4\n\n,t (ms),q (W/m²),note\n0,0,0,\n1,0.5,"1,250",on\n2,2,-500,"a\nb"',
    'time (ms)\t\tflux (kW/m²)\n---------\t\t----\n0\t\t\t0\n0.5\t\t\t1.25\n2\t\t\t-0.5',
    'heatFlux (kW/m²), "Time (Ms)"\n0, "0"\n1.25, "0.5"\n-0.5, "2"',
  ])('%j is the same curve', (text) => expect(contents(text)).toEqual(CURVE));

  test('the preview tells how the file was understood', () => {
    expect(read('Run 3\n\nt (ms);U (V);q (kW/m²)\n0;1;0\n# on\n0,5;1;2\nEnd').preview).toEqual({
      encoding: 'UTF-8',
      separator: 'semicolon',
      decimalMark: 'comma',
      headerLine: 3,
      columns: [
        { heading: 't (ms)', meaning: 'time', unit: 'ms' },
        { heading: 'U (V)' },
        { heading: 'q (kW/m²)', meaning: 'heat flux', unit: 'kW/m²' },
      ],
      skipped: [
        { line: 1, text: 'Run 3', reason: 'above the table' },
        { line: 5, text: '# on', reason: 'a comment' },
        { line: 7, text: 'End', reason: 'below the table' },
      ],
      skippedCount: 3,
      notes: [],
    });
  });

  const HEADER = 'time (s);flux (W/m²)\n';
  test.each([
    ['time,flux (W/m²)\n0,1\n2,3', 'line 1: "time" has no unit', 'ms', [0, 0.002], [1, 3]],
    ['time (s),flux (W)\n0,1\n2,3', 'has "W" where its unit should be', 'kW/m²', [0, 2], [1e3, 3e3]],
    ['time (s),flux (mw/m2)\n0,1\n2,3', 'could be in mW/m² or MW/m²', 'MW/m²', [0, 2], [1e6, 3e6]],
    [`${HEADER}0;1\n2;3\n1;2`, 'line 4: time runs backwards', 'sort', [0, 1, 2], [1, 2, 3]],
    [`${HEADER}0;1\n\n1;\n2;3`, 'line 4: "flux (W/m²)" has no value', 'skip-rows', [0, 2], [1, 3]],
    [`${HEADER}0;\n1;2\n2;3`, 'line 2: "flux (W/m²)" has no value', 'skip-rows', [1, 2], [2, 3]],
    [`${HEADER}0;1\n1;#N/A\n2;3`, 'line 3: "flux (W/m²)" is "#N/A"', 'skip-rows', [0, 2], [1, 3]],
    [`${HEADER}NaN;NaN\n0;1\n2;3`, 'line 2: "time (s)" is "NaN', 'skip-rows', [0, 2], [1, 3]],
    [`${HEADER}0;1\nlunch\n2;3`, 'line 3: "time (s)" is "lunch"', 'skip-rows', [0, 2], [1, 3]],
    [`${HEADER}0;0\n2;7,400`, 'line 3: "7,400" under "flux (W/m²)" could be', 'thousands', [0, 2], [0, 7400]],
    [`${HEADER}0;0\n2;7.400`, 'could be 7.4 or 7400', 'decimal', [0, 2], [0, 7.4]],
    [
      `${HEADER}0;1\n1;1\n1;0`,
      'line 4: the time 1 s is the same as on line 3',
      'jump',
      [0, 1, 1 + 1e-9],
      [1, 1, 0],
    ],
    [`${HEADER}0;1\n1;1\n1;0`, 'line 4', 'first', [0, 1], [1, 1]],
    [`${HEADER}-1;1\n1;3`, 'line 2: the time is -1 s', 'shift', [0, 2], [1, 3]],
    ['t (s),q (W/m²),T (K)\n0,1,305\n2,3,306', 'makes this a heating curve', 'heating', [0, 2], [1, 3]],
    ['t (s),q1 (W/m²),q2 (W/m²)\n0,1,5\n2,3,6', 'both hold heat flux', '3', [0, 2], [5, 6]],
  ])('%j is asked about: %s', (text, cause, answer, times, flux) => {
    const { question } = read(text);
    expect(question.cause).toContain(cause);
    expect(question.choices.map(({ value }) => value)).toContain(answer);
    expect(contents(text, { [question.id]: answer })).toEqual({ kind: 'heating', times, flux });
  });

  test('a table without a header is asked about column by column', () => {
    const text = 'My curve\n0,0\n0.5,1.25\n2,-0.5';
    expect(read(text).question.cause).toBe('line 2: column 1 has no heading');
    expect(read(text, { 'column-1': 'ms' }).question.id).toBe('column-2');
    expect(contents(text, { 'column-1': 'ms', 'column-2': 'kW/m2' })).toEqual(CURVE);
  });

  test.each([
    ['time (s),flux (W/m²)\n0,0\n0,5,1,25', 'line 3 has 4 cells'],
    ['time (s),flux (W/m²)\n0,0', 'at least two'],
    ['time (s),flux (W/m²)\n', 'no rows of numbers'],
    ['time (s),flux (W/m²)\n0,\n1,', 'line 2: "flux (W/m²)" has no value'],
    ['time (s),flux (W/m²)\n0,0\n1,"2\n3,4', 'line 3 has a stray quotation mark'],
    ['time (s),flux (MW/m²)\n0,0\n1,1e308', 'line 3: "flux (MW/m²)" is 1e+308, too large'],
    ['time (s),power (W)\n0,0\n1,1', 'no column holds a heat flux'],
  ])('%j is refused: %s', (text, message) => expect(() => read(text)).toThrow(message));

  test('lines keep their numbers across the megabytes of a large file', () => {
    const rows = Array.from({ length: 150_000 }, (_, i) => `"${i}","${i % 7}.5"`);
    const text = `time (s),flux (W/m²)\n${rows.join('\n')}\n`;
    expect(contents(text).times).toEqual([...rows.keys()]);
    expect(read(`${text}5,5`).question.cause).toContain('line 150002: time runs backwards');
  });
});

describe('a measurement', () => {
  test.each([
    ['T rear (°C)', [31.85, 31.95], true, [305, 305.1]],
    ['T rear (K)', [305, 305.1], true, [305, 305.1]],
    ['T_rear_degF', [32, 212], true, [273.15, 373.15]],
    ['T rear (mK)', [0, 100], false, [0, 0.1]],
    ['ΔT rear (°C)', [2, 3], false, [2, 3]],
    ['δt rear (k)', [2, 3], false, [2, 3]],
    ['deltaT rear (K)', [2, 3], false, [2, 3]],
    ['rear temperature rise (°F)', [9, 18], false, [5, 10]],
  ])('%s from %j is a temperature', (heading, cells, absolute, values) => {
    const { series } = contents(`time (s),${heading}\n0,${cells[0]}\n1,${cells[1]}`);
    expect(series).toMatchObject([{ quantity: 'temperature', absolute, values, probe: 1 }]);
  });

  test('pressures and temperatures share a file, which may start before the heating', () => {
    expect(
      contents('P (MPA),t (ms),dp x=0.25 (kPa),T x=2 mm (K),T error (K)\n7.4,-1,0,305,1\n7.5,1,12.5,306,1'),
    ).toEqual({
      kind: 'measurement',
      times: [-1e-3, 1e-3],
      series: [
        { name: 'P', quantity: 'pressure', absolute: true, values: [7.4e6, 7.5e6] },
        { name: 'dp x=0.25', quantity: 'pressure', absolute: false, values: [0, 12_500], probe: 0.25 },
        { name: 'T x=2 mm', quantity: 'temperature', absolute: true, values: [305, 306], distance: 0.002 },
      ],
    });
  });

  test('a temperature that starts at 0 °C could be ice water or a change', () => {
    const text = 'time (s),T (°C)\n0,0\n1,0.1';
    const { id } = read(text).question;
    expect(contents(text, { [id]: 'absolute' }).series[0].values).toEqual([273.15, 273.25]);
    expect(contents(text, { [id]: 'change' }).series[0].values).toEqual([0, 0.1]);
  });

  test('the r of T_r is not taken for Rankine', () => {
    expect(read('time_s,T_r\n0,305\n1,306').question.cause).toBe('line 1: "T_r" has no unit');
  });

  test.each([
    ['t (s),T rear (K)\ns,-', ['T rear']],
    ['t,T_c\ns,K', ['T_c']],
    ['T_S,T_1_K,V_M_S', ['T_1']],
  ])('the header %j names one series in K', (header, names) => {
    const rows = header.includes('V') ? '0,305,1\n1,306,1' : '0,305\n1,306';
    expect(contents(`${header}\n${rows}`).series).toMatchObject(
      names.map((name) => ({ name, values: [305, 306] })),
    );
  });

  test('a logger’s −999 is neither a temperature nor a sign that the column holds changes', () => {
    expect(read('t (s),T (°C)\n0,31\n1,-999').question.cause).toBe(
      'line 3: "T (°C)" is "-999", a code for no reading',
    );
    expect(contents('t (s),T (K)\n0,305\n1,-999', { gaps: 'skip-rows' }).series).toMatchObject([
      { absolute: true, values: [305] },
    ]);
    expect(() => read('t (s),T (°C)\n0,31\n1,-500')).toThrow('line 3: "T (°C)" is -500, below any absolute');
  });

  test('a probe without a unit is asked about, and a travelling x is not a probe’s place', () => {
    expect(read('t (s),front (K),rear\n0,305,305\n1,306,305').question.id).toBe('column-3');
    expect(contents('t (s),T (K),x (m)\n0,305,0\n1,306,1').series[0]).not.toHaveProperty('distance');
  });

  test('a column with gaps can be left out instead of its rows', () => {
    const { times, series } = contents('t (s),dT a (K),dT b (K)\n0,0,0\n1,1,', { gaps: 'skip-columns' });
    expect([times, series.map(({ name }) => name)]).toEqual([[0, 1], ['dT a']]);
  });

  test('a row for each time and position gives a series for each position', () => {
    const text =
      't_s,x_m,dT_K,drho_kg_m3,dp_Pa,v_m_s\n0,0.3,0,0,0,0\n0,0.1,0,0,0,0\n1,0.3,2,9,5,9\n1,0.11,4,9,6,9';
    expect(contents(text)).toEqual({
      kind: 'measurement',
      times: [0, 1],
      series: [
        { name: 'dT x=100 mm', quantity: 'temperature', absolute: false, values: [0, 4], distance: 0.1 },
        { name: 'dT x=300 mm', quantity: 'temperature', absolute: false, values: [0, 2], distance: 0.3 },
        { name: 'dp x=100 mm', quantity: 'pressure', absolute: false, values: [0, 6], distance: 0.1 },
        { name: 'dp x=300 mm', quantity: 'pressure', absolute: false, values: [0, 5], distance: 0.3 },
      ],
    });
    expect(() => read(`${text}\n2,0.1,0,0,0,0`)).toThrow('line 6: the time 2 s has other positions');
  });
});

const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('–', '\x96'), 'latin1'),
};

const habits = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   '),
  decimal: fc.constantFrom('.', ','),
  minus: fc.constantFrom('-', '–'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  above: fc.subarray(['Cell 2, run 7', '# time and temperature', '', 'Rate: 1000', '"Saved" today']),
  letterCase: fc.constantFrom('toString', 'toLowerCase', 'toUpperCase'),
  quoted: fc.boolean(),
  reversed: fc.boolean(),
  emptyRows: fc.boolean(),
});

function save(
  table,
  { encoding, separator, decimal, minus, newline, above, letterCase, quoted, reversed, emptyRows },
) {
  const lines = table.map((row) => {
    const cells = row.map((cell) => {
      if (typeof cell === 'number')
        return cell
          .toFixed(2)
          .replace('.', separator === ', ' ? '.' : decimal)
          .replace('-', minus);
      return cell.replace(/[a-z]/gi, (letter) => letter[letterCase]());
    });
    const written = cells.map((cell) =>
      quoted || (separator === ',' && cell.includes(',')) ? `"${cell}"` : cell,
    );
    return (reversed ? written.reverse() : written).join(separator);
  });
  return ENCODERS[encoding]([...above, ...lines, ''].join(emptyRows ? newline + newline : newline));
}

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);

test('a table gives the same numbers however it was saved', () => {
  const rows = fc.array(fc.tuple(hundredths(-2000, 2000), hundredths(20, 40)), {
    minLength: 2,
    maxLength: 8,
  });
  fc.assert(
    fc.property(rows, habits, (values, habit) => {
      const times = values.map((_, i) => expect.closeTo(i * 1.5e-6, 15));
      const curve = [['time (µs)', 'heat flux (kW/m²)'], ...values.map(([flux], i) => [1.5 * i, flux])];
      expect(readFile(save(curve, habit)).contents).toEqual({
        kind: 'heating',
        times,
        flux: values.map(([flux]) => Math.round(1000 * flux)),
      });
      const trace = [['t [µs]', 'T rear (°C)'], ...values.map(([, celsius], i) => [1.5 * i, celsius])];
      expect(readFile(save(trace, habit)).contents).toMatchObject({
        times,
        series: [
          { absolute: true, values: values.map(([, celsius]) => expect.closeTo(celsius + 273.15, 10)) },
        ],
      });
    }),
    { seed: 3, numRuns: 400 },
  );
});

test('a damaged table ends in sound numbers or an InputError, whatever is answered', () => {
  const sample = Buffer.from('Run\ntime (ms);T (°C);q (W/m²);x (m)\n0;31,5;0;1\n0,5;32;1,200;1\n2;33;5;1\n');
  const damage = fc.array(
    fc.tuple(fc.nat(sample.length - 1), fc.constantFrom(...Buffer.from('\0\n\t ,;."#-e19(x\xff', 'latin1'))),
  );
  fc.assert(
    fc.property(damage, fc.nat(), (edits, pick) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of edits) bytes[at] = byte;
      const answers = {};
      let result;
      try {
        while ((result = readFile(bytes, answers)).question) {
          const { id, cause, choices } = result.question;
          expect(cause).toMatch(/^line \d+/);
          expect(answers).not.toHaveProperty(id);
          answers[id] = choices[pick % choices.length].value;
        }
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      const { times, flux, series } = result.contents;
      expect(times.every((time, i) => i === 0 || time > times[i - 1])).toBe(true);
      for (const one of flux ? [{ values: flux }] : series) {
        expect(one.values.filter(Number.isFinite)).toHaveLength((one.times ?? times).length);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});
