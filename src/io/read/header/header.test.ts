import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHeading } from '../heading';
import { examineFile, readFile } from '../readFile';

const sample = (name) => readFileSync(`fixtures/files/${name}`);
const read = (text, answers) => readFile(Buffer.from(text), answers);
const numbers = ({ contents, question }) =>
  question ?? [contents.times, ...contents.series.map(({ values }) => values)];

const A = [304.35, 304.55, 304.85];
const B = [304.2, 304.4, 304.7];
const P = [7.4e6, 7.41e6, 7.42e6];
const HALVES = [0, 0.5, 1];
const BRIEF = [0, 0.0005, 0.001];

test.each([
  ['labview.lvm', {}, [HALVES, A, [7.405e6, 7.415e6, 7.425e6]]],
  ['toa5.dat', {}, [[0, 1, 2], A]],
  ['comsol-two-points.txt', {}, [BRIEF, B, [304.1, 304.2, 304.3]]],
  ['openfoam-T', { 'column-2': 'K', 'column-3': 'K' }, [BRIEF, B, [304.1, 304.2, 304.3]]],
  ['fluent.out', { 'column-3': 'K' }, [BRIEF, B]],
  ['origin-comments-row.dat', {}, [HALVES, B, P]],
  ['paraview.csv', { 'column-1': 's', 'column-2': 'K', 'column-3': 'Pa' }, [HALVES, B, P]],
  ['r-row-names.txt', {}, [HALVES, B, P]],
  ['short-rows.csv', {}, [[0, 1, 2], B, P]],
  ['dt-column.csv', {}, [HALVES, B]],
  ['unit-after-comma.csv', {}, [[0, 1, 2], A]],
])('%s is read, and asks only for %j', (name, answers, expected) => {
  const given = {};
  for (const [id, answer] of Object.entries(answers)) {
    expect(readFile(sample(name), given).question?.id).toBe(id);
    given[id] = answer;
  }
  expect(numbers(readFile(sample(name), given))).toEqual(expected);
});

test('a WebBook table without its header is told so, with or without its phases', () => {
  const text = sample('webbook-no-header.txt').toString();
  expect(() => read(text)).toThrow('its header line is missing');
  expect(() => read(text.replaceAll('\n', '\tsupercritical\n'))).toThrow('its header line is missing');
});

test('LabVIEW may give the interval in place of the times', () => {
  const text = sample('labview.lvm')
    .toString()
    .replace(/^\d\.\d+/gm, '');
  expect(numbers(read(text)).slice(0, 2)).toEqual([HALVES, A]);
  expect(numbers(read(text.replaceAll('.', ','))).slice(0, 2)).toEqual([HALVES, A]);
});

/** The sample again, as a further segment that starts at 1.5 s. */
function inTwoSegments(change = (segment) => segment) {
  const text = sample('labview.lvm').toString();
  const further = text
    .slice(text.indexOf('\t\nChannels'))
    .replace(/^X0.*/m, 'X0\t1.5E+0\t1.5E+0')
    .replace(/^\d\.\d+/gm, (time) => (Number(time) + 1.5).toFixed(6));
  return text + change(further);
}

test('LabVIEW’s segments make one table, with their times or with an interval each', () => {
  const both = [...A, ...A];
  expect(numbers(read(inTwoSegments())).slice(0, 2)).toEqual([[0, 0.5, 1, 1.5, 2, 2.5], both]);
  const slower = inTwoSegments((segment) => segment.replace(/^Delta_X.*/m, 'Delta_X\t2\t2'));
  expect(numbers(read(slower.replace(/^\d\.\d+/gm, ''))).slice(0, 2)).toEqual([
    [0, 0.5, 1, 1.5, 3.5, 5.5],
    both,
  ]);
});

test.each([
  ['Deg C', 'Deg F', 31],
  ['Temperature', 'Wall', 36],
])('a segment with %s changed to %s is refused', (from, to, line) => {
  const text = inTwoSegments((segment) => segment.replace(from, to));
  expect(() => read(text)).toThrow(`line ${line}: this segment has other channels or units`);
});

test('OpenFOAM’s probes of a vector are refused as such', () => {
  const text = '# Probe 0 (0 0 0)\n# Time 0\n0 (0 0 0)\n0.5 (0.2 0 0)\n';
  expect(() => read(text)).toThrow('line 3: these probes hold vectors');
});

test.each([
  'comment,t (s),T (K),\n0,304.2,\n0.5,304.4,\n1,304.7,',
  'Temps (s);T (K)\n0;304,2\n0,5;304,4\n1;304,7',
  't (s),P (W),T (K)\n0,1,304.2\n0.5,1,304.4\n1,1,304.7',
  't (s) T (K) comment\n0 304.2\n0.5 304.4 on\n1 304.7',
  '# Probe 0 (0 0 0)\n#  Probe  0\n#  Time\n0 304.2\n0.5 304.4\n1 304.7',
  'Time,Temperature\nclock,cell\ns,K\n0,304.2\n0.5,304.4\n1,304.7',
  '% Time (s)   Temperature (K), cell probe\n0 304.2\n0.5 304.4\n1 304.7',
])('%j holds one temperature', (text) => {
  expect(numbers(read(text, text.includes('Probe') ? { 'column-2': 'K' } : {}))).toEqual([HALVES, B]);
});

test('a remark below a name may tell the place', () => {
  expect(readFile(sample('origin-comments-row.dat')).contents.series[0].probe).toBe(1);
});

test.each([
  ['marker,t (s),T (K)\n0,304.2\n0.5,304.4\n1,304.7', 'short-rows'],
  ['t (s)\tT (K)\n1\t0\t304.2\n2\t0.5\t304.4\n3\t1\t304.7', 'long-rows'],
])('%j could be aligned in two ways', (text, id) => {
  expect(read(text).question.id).toBe(id);
  expect(numbers(read(text, { [id]: 'first' }))).toEqual([HALVES, B]);
});

test.each(['comment', 'sample'])('a first column called %s may hold the rows’ names, or numbers', (name) => {
  const text = `${name},t (s),T (K)\nx,0,304.2,5\ny,0.5,304.4,6\nz,1,304.7,7`;
  expect(read(text).question.id).toBe('long-rows');
  expect(numbers(read(text, { 'long-rows': 'last' }))).toEqual([HALVES, B]);
});

test('a column of extremes is not a time in minutes', () => {
  expect(parseHeading('Max (min)', 0).quantity).toBeUndefined();
  expect(parseHeading('Dauer (min)', 0).quantity).toBe('time');
});

describe('the user’s answer', () => {
  const TEXT = 'time (s),T (K),p (Pa)\nclock,U (V),sensor\n7,0,31.2\n8,500,31.4\n9,1000,31.7';
  const ROLES = { 'column-1': 'ignore', 'column-2': 'time:ms', 'column-3': 'temperature:°C' };

  test.each([1, 2, 'none'])('beats every guess, with header=%s', (header) => {
    const result = read(TEXT, { header, ...ROLES });
    expect(numbers(result)).toEqual([HALVES, A]);
    expect(result.preview.headerLine).toBe(header === 'none' ? undefined : header);
  });

  test('of a new time column replaces the guessed one', () => {
    const text = 't (s),U (V),T (K)\n7,0,304.2\n8,0.5,304.4\n9,1,304.7';
    expect(numbers(read(text, { 'column-2': 'time:s' }))).toEqual([HALVES, B]);
    expect(read(text, { 'column-2': 'time' }).question.id).toBe('column-2');
  });

  test('keeps a column that would be left out', () => {
    const text = 't (s),T (K),T max (K)\n0,304.2,304.35\n0.5,304.4,304.55\n1,304.7,304.85';
    expect(numbers(read(text, { 'column-3': 'temperature' }))).toEqual([HALVES, B, A]);
  });

  test('finds a header below any number of lines', () => {
    const text = `${'remark\n'.repeat(1500)}t (s),T (K)\n0,304.2\n0.5,304.4\n1,304.7`;
    expect(numbers(read(text, { header: 1501 }))).toEqual([HALVES, B]);
  });

  test.each([
    [{ header: 'top' }, 'header is "top"'],
    [{ header: 9 }, 'line 9 is empty'],
    [{ header: 5 }, 'line 5 has no rows of numbers below it'],
    [{ 'column-2': 'time:K' }, 'column-2 is "time:K"; use a unit of time'],
    [{ 'column-2': 'colour' }, 'column-2 is "colour"'],
  ])('%j is refused', (answers, message) => expect(() => read(TEXT, answers)).toThrow(message));

  test('can still be given when the file is refused', () => {
    const { refusal, outline } = examineFile(Buffer.from('Run\nt (s),P (W)\n0,1\n1,2'), {});
    expect(refusal.message).toContain('no column holds');
    expect(outline).toMatchObject({
      header: 2,
      lines: [1, 2, 3, 4].map((line) => ({ line })),
      columns: [
        { quantity: 'time', unit: 's', sample: '0' },
        { heading: 'P (W)', sample: '1' },
      ],
    });
  });
});

const quoted = (cells) => cells.map((cell) => `"${cell}"`);
/** Each gives the rows of cells that a program writes, for columns of a name and a unit. */
const WRITERS = {
  LabVIEW: (names, units, rows) => [
    ['LabVIEW Measurement'],
    ['Time', '09:00:00.5'],
    ['***End_of_Header***'],
    ['Y_Unit_Label', ...units.slice(1)],
    ['X_Dimension', ...units.slice(1).fill('Time')],
    ['***End_of_Header***'],
    ['X_Value', ...names.slice(1), 'Comment'],
    ...rows,
  ],
  Origin: (names, units, rows) => [names, units, names.map((_, i) => (i ? 'sample' : '')), ...rows],
  logger: (names, units, rows) => [
    quoted(['TOA5', 'Bench', 'CR1000X']),
    quoted([...names, 'RECORD', 'Batt', 'Wind']),
    quoted([...units, 'RN', 'Volts', 'knots']),
    quoted([...names.map(() => 'Smp'), '', 'Min', 'Avg']),
    ...rows.map((row, i) => [...row, i, 12, 3]),
  ],
  R: (names, units, rows) => [
    quoted(names.map((name, i) => `${name}_${units[i]}`)),
    ...rows.map((row, i) => [`"${i + 1}"`, ...row]),
  ],
  COMSOL: (names, units, rows) => [
    ['% Model: cell.mph'],
    [`% ${names.map((name, i) => `${name} (${units[i]})${i ? `, Point: ${i}` : ''}`.padEnd(24)).join(' ')}`],
    ...rows.map((row) => [row.map((cell) => String(cell).padEnd(24)).join(' ')]),
  ],
};

test('a table gives the same numbers whichever program wrote it', () => {
  const column = fc.record({
    kind: fc.constantFrom(
      ['Temperature', 'K', 1, 0],
      ['Cell', 'degC', 1, 273.15],
      ['Pressure', 'bar', 1e5, 0],
      ['p', 'kPa', 1e3, 0],
    ),
    values: fc.array(
      fc.integer({ min: 3000, max: 4000 }).map((n) => n / 100),
      { minLength: 3, maxLength: 3 },
    ),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(WRITERS)),
      fc.array(column, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('\t', ',', ';'),
      fc.subarray(['Cell 2, run 7', 'Rate: 1000', '']),
      (writer, columns, separator, above) => {
        const [names, units] = ['Time', 's'].map((first, i) => [
          first,
          ...columns.map(({ kind }) => kind[i]),
        ]);
        const rows = HALVES.map((time, i) => [time, ...columns.map(({ values }) => values[i])]);
        const lines = WRITERS[writer](names, units, rows).map((cells) => cells.join(separator));
        expect(numbers(read([...above, ...lines].join('\n')))).toEqual([
          HALVES,
          ...columns.map(({ kind: [, , factor, offset], values }) =>
            values.map((value) => expect.closeTo(value * factor + offset, 6)),
          ),
        ]);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});
