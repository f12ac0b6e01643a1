// Runs the benchmarks of buoyant flow on three grids each, and prints the table of docs/validation.md.
// It fails unless every value is within 1 % on the finest grid, and converges to within 0.3 %.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const source = fileURLToPath(new URL('../fixtures/convection.ts', import.meta.url));
const { adiabaticRoll, cavity, earth, onset, roll } = (await runnerImport(source, { logLevel: 'error' }))
  .module;

const [TOLERANCE, LIMIT_TOLERANCE] = [0.01, 0.003];

const side = (exponent, rows, nusselt, u, v) => ({
  rows,
  measure: (cells) => Object.values(cavity(10 ** '⁰¹²³⁴⁵⁶'.indexOf(exponent), cells)),
  expected: { [`Heated from the side, Ra 10${exponent}: Nu`]: nusselt, 'The same: u': u, 'The same: v': v },
});
const single = (what, value, rows, measure) => ({
  rows,
  measure: (cells) => [measure(cells)],
  expected: { [what]: value },
});
const threshold = (what, value, rows, layout) =>
  single(what, value, rows, (count) => onset(value, { ...layout, rows: count }));

/** `rows` is the finest grid. The others have a half and a quarter as many. */
const CASES = [
  side('³', 64, 1.118, 3.649, 3.697),
  side('⁴', 96, 2.243, 16.178, 19.617),
  side('⁵', 128, 4.519, 34.73, 68.59),
  side('⁶', 192, 8.825, 64.83, 220.6),
  threshold('Onset in a square', 2585.02, 64, {}),
  threshold('The same, half the gap adiabatic', 2585.02, 64, { adiabatic: 0.5 }),
  threshold('Onset in a box twice as wide', 2013.21, 64, { aspect: 2 }),
  {
    ...threshold('Onset in a box 20 times as wide', 1707.76, 48, { aspect: 20, until: 30 }),
    // The figure is that of endless plates. Side walls can only raise it.
    converges: (limit) => limit > 0 && limit <= TOLERANCE,
  },
  single('Heated from below, Ra 10⁴: Nu', 2.158, 64, roll),
  single('`adiabatic`: Nu', 1 + 1.158 / 2, 64, adiabaticRoll),
  {
    rows: 128,
    measure(cells) {
      const { at1, at10, at40 } = earth(cells);
      return [at1.mean, at10.layering, at40.layering];
    },
    expected: {
      '`earth`: mean at 1 s, mK': 0.4645,
      '`earth`: upper half less lower at 10 s, mK': 0.2196,
      'The same at 40 s': 0.3151,
    },
  },
];

const isClose = (limit) => Math.abs(limit) <= LIMIT_TOLERANCE;
const percent = (share) => `${share < 0 ? '−' : '+'}${Math.abs(100 * share).toFixed(2)}`;

console.log(
  '| Check | Expected | Rows | Measured | Error in % on ¼, ½ and all of those rows | Extrapolated |',
);
console.log('| --- | --- | --- | --- | --- | --- |');
for (const { rows, measure, expected, converges = isClose } of CASES) {
  const results = [rows / 4, rows / 2, rows].map((count) => measure(count));
  Object.entries(expected).forEach(([what, value], k) => {
    const errors = results.map((result) => result[k] / value - 1);
    const limit = (4 * errors[2] - errors[1]) / 3;
    const holds = Math.abs(errors[2]) <= TOLERANCE && converges(limit);
    if (!holds) process.exitCode = 1;
    const columns = [
      what,
      value,
      rows,
      results[2][k].toPrecision(5),
      errors.map(percent).join(', '),
      percent(limit),
    ];
    console.log(`| ${columns.join(' | ')}${holds ? '' : ', **missed**'} |`);
  });
}
