import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFile } from '../readFile';

const read = (text, answers) => readFile(new TextEncoder().encode(text), answers);
const contents = (text, answers) => {
  const result = read(text, answers);
  return result.contents ?? result.question;
};
const sample = (name) => readFileSync(`fixtures/files/${name}`, 'utf8');
const log = (stamps, heading = 'Time') =>
  `${heading};T (K)\n${stamps.map((stamp) => `${stamp};305`).join('\n')}`;
const A = [304.35, 304.55, 304.85];
const B = [304.2, 304.4, 304.7];

test.each([
  ['percent-min-as-time.csv', [0, 300, 600], [{ values: A }]],
  ['graphtec-ms-as-time.csv', [0, 1.1, 2.2], [{ values: A }]],
  ['interval-as-time.csv', [0, 2, 5], [{ values: B }]],
  ['two-runs.csv', [0, 1, 2], [{ values: A }, { times: [0, 5, 10], values: [303.25, 303.75, 304.05] }]],
  ['gauge-name.csv', [0, 1, 2], [{ absolute: true, values: [7_401_325, 7_411_325, 7_421_325] }]],
  ['differential.csv', [0, 1, 2], [{ absolute: false, values: [1500, 1600, 1700] }]],
  ['iso.csv', [0, 0.5, 1], [{ values: A }]],
  ['clock.csv', [0, 1, 2], [{ values: A }]],
  ['benchlink.csv', [0, 2, 4.5], [{ values: A }]],
  ['arduino-rtc.csv', [0, 60, 120], [{ values: [304.4, 304.59, 304.9] }], { 'column-2': '°C' }],
  [
    'arduino-suffix.txt',
    [0, 2, 5],
    [{ values: [304.4, 304.59, 304.9] }, { values: [303.25, 303.35, 303.45] }],
  ],
  ['epoch.csv', [1735808400, 1735808400.5, 1735808401], [{ values: B }]],
  ['epoch.csv', [0, 0.5, 1], [{ values: B }], { start: 'shift' }],
  [
    'overload.csv',
    [0, 1, 2],
    [{ times: [0, 2], values: [304.35, 304.85] }, { values: [303.25, 303.35, 303.45] }],
    { gaps: 'skip-points' },
  ],
])('%s has the times %j', (name, times, series, answers = {}) => {
  expect(contents(sample(name), answers)).toMatchObject({ times, series });
});

test.each([
  ['iso.csv', 'count from "2025-01-02T09:00:00.000Z", on line 2'],
  ['epoch.csv', 'starts at 1735808400 s'],
  ['gauge-name.csv', '1 atm (101,325 Pa) is added'],
])('%s has a note', (name, note) => expect(read(sample(name)).preview.notes.join()).toContain(note));

describe('time stamps', () => {
  test.each([
    [['23:59:59', '00:00:01'], 2],
    [['11:59:59 PM', '12:00:01 AM'], 2],
    [['12:59:59', '1:00:01'], 2],
    [['23:00:00', '25:00:00'], 7200],
    [['59:59.5', '00:00.5'], 1],
    [['9:0:5', '9:0:10'], 5],
    [['12:00:00.500', '12:00:01'], 0.5],
    [['2024-02-28', '2024-03-01'], 172_800],
    [['2025-10-26T02:59:00+02:00', '2025-10-26T02:01:00+01:00'], 120],
    [['2025-01-02T09:00:00.000001', '2025-01-02T09:00:00.000003'], 2e-6],
    [['12/31/24 11:59 PM', '1/1/25 12:01 AM'], 120],
    [['22.01.25 23:59:59,5', '23.01.25 00:00:00,0'], 0.5],
    [['31-Jan-2025 23:59:59', '01-Feb-2025 00:00:00'], 1],
    [['31. März 2025 23:59', '1. April 2025 00:00'], 60],
    [['Fri Jan 31 23:59:59 2025', 'Sat Feb  1 00:00:00 2025'], 1],
    [['20250131T235959Z', '20250201T000000Z'], 1],
    [['2025-01-31_23-59-59', '2025-02-01_00-00-00'], 1],
    [['0 sec', '0.5 sec'], 0.5],
    [['0 ms', '1.5 s'], 1.5],
  ])('%j are %d s apart', (stamps, span) =>
    expect(contents(log(stamps))).toMatchObject({ times: [0, span] }),
  );

  test.each([
    [['01/02/2025 23:00', '02/02/2025 01:00'], 'column-1-dates', 'day-first', [0, 7200]],
    [['01/02/2025 23:00', '02/02/2025 01:00'], 'column-1-dates', 'month-first', [0, 30 * 86_400 + 7200]],
    [['10:00', '10:30'], 'column-1-clock', 'hours', [0, 1800]],
    [['10:00', '10:30'], 'column-1-clock', 'minutes', [0, 30]],
    [['10:00:00:50', '10:00:01:00'], 'column-1-clock', 'hundredths', [0, 0.5]],
    [['02:58:00', '02:59:00', '02:00:00'], 'clock-change', 'changed', [0, 60, 120]],
    [
      ['30.3.2025 1:58', '30.3.2025 1:59', '30.3.2025 3:00', '30.3.2025 3:01'],
      'clock-change',
      'changed',
      [0, 60, 120, 180],
    ],
    [['00:00:01', '00:00:00', '23:59:59', '23:59:58'], 'order', 'sort', [0, 1, 2, 3]],
    [['2025-02-28 09:00', '2025-02-30 09:00', '2025-03-01 09:00'], 'gaps', 'skip-rows', [0, 86_400]],
  ])('%j raise %s', (stamps, id, answer, times) => {
    expect(contents(log(stamps))).toMatchObject({ id });
    expect(contents(log(stamps), { [id]: answer })).toMatchObject({ times });
  });

  const pad = (number, width = 2) => String(number).padStart(width, '0');
  const DATES = [
    (y, m, d) => `${y}-${pad(m)}-${pad(d)}`,
    (y, m, d) => `${y}/${m}/${d}`,
    (y, m, d) => `${pad(d)}.${pad(m)}.${y}`,
    (y, m, d) => `${d}-${'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(3 * m - 3, 3 * m)}-${y}`,
    (y, m, d) => `${m}/${d}/${y}`,
    () => '',
  ];
  const habits = fc.record({
    date: fc.nat(DATES.length - 1),
    twelve: fc.boolean(),
    mark: fc.constantFrom('.', ':', 'column'),
    apart: fc.boolean(),
    separator: fc.constantFrom(',', ';', '\t', ' '),
    suffix: fc.constantFrom('', 'C', ' °C'),
  });

  test('give the same times however they were written', () => {
    const steps = fc.array(fc.integer({ min: 1, max: 600_000 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(fc.nat(800), fc.constantFrom(11.9, 23.9), steps, habits, (day, hour, gaps, habit) => {
        const elapsed = gaps.reduce((all, gap) => [...all, all.at(-1) + gap], [0]);
        const { twelve, mark, separator, suffix } = habit;
        const dated = habit.date < DATES.length - 1;
        const apart = habit.apart && dated;
        const rows = elapsed.map((ms) => {
          const at = new Date(Date.UTC(2024, 0, 1 + day) + hour * 3.6e6 + ms);
          const [h, milli] = [at.getUTCHours(), pad(at.getUTCMilliseconds(), 3)];
          const date = DATES[habit.date](at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate());
          const clock =
            `${twelve ? h % 12 || 12 : pad(h)}:${pad(at.getUTCMinutes())}:${pad(at.getUTCSeconds())}` +
            `${mark === 'column' ? '' : mark + milli}${twelve ? (h < 12 ? ' AM' : ' PM') : ''}`;
          const stamp = apart ? [date, clock] : [`${date} ${clock}`.trim()];
          return [...stamp, ...(mark === 'column' ? [milli] : []), `31.25${suffix}`, 40];
        });
        const header = [
          ...(apart ? ['Date'] : []),
          'Time',
          ...(mark === 'column' ? ['ms'] : []),
          suffix ? 'T' : 'T (°C)',
          'H (%)',
        ];
        const text = [header, ...rows].map((row) => row.join(separator)).join('\n');
        const answers = read(text).question?.id.endsWith('dates') && {
          [read(text).question.id]: habit.date === 2 ? 'day-first' : 'month-first',
        };
        expect(contents(text, answers || {}), text).toMatchObject({
          times: elapsed.map((ms) => ms / 1000),
          series: [{ values: elapsed.map(() => 304.4) }],
        });
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});

describe('the time', () => {
  test.each([
    ['Stamp,Elapsed (s),T (K)\n09:00:00,5.25,305\n09:00:02,7.5,305', [5.25, 7.5]],
    ['Stamp,Zeit (s),T (K)\n09:00:00,5.25,305\n09:00:02,7.5,305', [5.25, 7.5]],
    ['Stamp,EC (mS),T (K)\n09:00:00,5,305\n09:00:02,7,305', [0, 2]],
    ['Time T(C) dp(Pa)\n09:00:00 -5 +12\n09:00:01 -6 +13', [0, 1]],
    ['Time T(C)\n2025-10-26 02:59:59 +0200 31\n2025-10-26 02:00:00 +0100 31', [0, 1]],
    ['ms,T (K),Time\n100,305,09:00:00\n200,305,09:00:01', [0, 1.1]],
    ['Time,T (K)\n09:00:00,305\n09:00:01,305\nEnd 2025-01-02 09:00:03', [0, 1]],
    ['Date,t (s),T (K)\n2025-01-02,5,305\n2025-01-02,7,305', [5, 7]],
    ['Year,Month,Day,Hour,Minute,Second,T (K)\n2024,12,31,23,59,59,305\n2025,1,1,0,0,1,305', [0, 2]],
    ['t (s),T (K),Interval (s),p (bar)\n0,305,2,74\n2,305,2,74', [0, 2]],
  ])('of %j is %j', (text, times) => {
    expect(contents(text)).toMatchObject({ times });
    expect(contents(text).series.at(-1)).not.toHaveProperty('times');
  });

  test('is not a humidity, a counter or an interval', () => {
    expect(() => read('H (%),T (K)\n40,305\n41,305')).toThrow('no column holds time');
    expect(() => read('Time Step,T (K)\n1,305\n2,305')).toThrow('no column holds time');
    expect(contents('Interval (s),T (K)\n1,305\n2,305').id).toBe('time-column');
  });
});

describe('runs side by side', () => {
  test('keep their own times and lengths', () => {
    const run = fc
      .uniqueArray(fc.nat(99), { minLength: 1, maxLength: 5 })
      .map((it) => it.sort((a, b) => a - b));
    fc.assert(
      fc.property(fc.array(run, { minLength: 2, maxLength: 4 }), fc.boolean(), (runs, timeFirst) => {
        const pair = (time, value) => (timeFirst ? [time, value] : [value, time]);
        const rows = [0, 1, 2, 3, 4].map((row) =>
          runs.flatMap((times) => (row < times.length ? pair(times[row], 300 + times[row]) : ['', ''])),
        );
        const { times, series } = contents([runs.flatMap(() => pair('t (s)', 'T (K)')), ...rows].join('\n'));
        expect(series.map((one) => one.times ?? times)).toEqual(runs);
        expect(series.map(({ values }) => values.map((value) => value - 300))).toEqual(runs);
      }),
      { seed: 6, numRuns: 100 },
    );
  });

  test.each([
    ['t1 (s),t2 (s),T1 (K),T2 (K)\n0,0,305,306\n1,5,305,306', [0, 5]],
    ['Time,A (K),Time,B (K)\n09:00:00.0,305,09:00:00.2,306\n09:00:01.0,305,09:00:01.2,306', [0.2, 1.2]],
    ['Time,A (K),Time,B (K)\n09:00:00,305,14:00:00,306\n09:00:01,305,14:00:05,306', [0, 5]],
  ])('%j gives the second the times %j', (text, times) => {
    expect(contents(text)).toMatchObject({ times: [0, 1], series: [{}, { times }] });
  });
});

describe('values', () => {
  const column = (heading, cells) => `t (s),${heading}\n${cells.map((cell, i) => `${i},${cell}`).join('\n')}`;

  test.each(['9.9E+37', '-9.9e37', '9.91e37', '-9999', '-999.9', '-127', '-7999', '3276.7'])(
    '%s °C is a gap',
    (code) => {
      expect(contents(column('T (°C)', [31, code, 32]), { gaps: 'skip-rows' })).toMatchObject({
        times: [0, 2],
      });
    },
  );

  test.each([
    ['T (°C)', [-126.5, -127, -127.5]],
    ['dp (Pa)', [0, -999, 800]],
    ['p (kPa)', [9990, 9999, 9991]],
    ['q (W/m²)', [0, 9999, 0]],
  ])('%s may pass through %j', (heading, cells) =>
    expect(contents(column(heading, cells)).times).toEqual([0, 1, 2]),
  );

  test.each([
    ['p (barg)', 201_325],
    ['p (bar(g))', 201_325],
    ['"p (bar, gauge)"', 201_325],
    ['p gauge (bar)', 201_325],
    ['p (bar) (g)', 201_325],
    ['p_kPag', 102_325],
    ['p (psig)', 108_219.757],
    ['p (bar abs)', 100_000],
    ['dp (barg)', 100_000],
  ])('1 under %s is %d Pa', (heading, value) => {
    expect(contents(column(heading, [1, 1]))).toMatchObject({
      series: [{ values: [expect.closeTo(value), expect.closeTo(value)] }],
    });
  });

  test('a pressure with the subscript g is asked about', () => {
    expect(contents(column('p_g (bar)', [73, 74])).id).toBe('column-2-values');
  });

  test('a pressure gauge may read either pressure', () => {
    expect(contents(column('Pressure gauge (bar)', [73, 74])).id).toBe('column-2-values');
  });
});

test('a second run’s time without a unit is asked about, in German too', () => {
  const runs = 'Zeit (s);T1 (K);Zeit;T2 (K)\n0;305;0;306\n1;305;5;306';
  expect(contents(runs).id).toBe('column-3');
  expect(contents(runs, { 'column-3': 's' }).series[1].times).toEqual([0, 5]);
});
