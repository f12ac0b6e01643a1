import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../../fixtures/arbitraries';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { finish } from '../../../physics/finish';
import { checkChamber } from '../../library';
import { chamberProblemOf, prepareChamber } from '../../scenario';
import { parseChamberScenario } from '../../schema';
import { onGrid, stableGrid } from '../fixes';
import { verdictOn } from './check';
import { loadStarts, measureChamberMethod } from './methodError';
import { restriction } from './restriction';

/** The clock has no say in these tests. */
const measure = (starts, problem, method) =>
  finish(measureChamberMethod(starts, problem, method, { milliseconds: 1e9 }));
const warningOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code);
const withFix = ({ scenario }, { changes }) =>
  prepareChamber(parseChamberScenario({ ...scenario, ...changes }));

/** The error by its definition, at many evenly spread steps, against a solver with `factor` times the cells each way. */
function trueError(solver, reference, { cells, rows, step, duration }, factor = 1) {
  const steps = Math.round(duration / step);
  const largest = { temperature: [0, 0], pressure: [0, 0] };
  for (let at = steps % Math.ceil(steps / 150); at <= steps; at += Math.ceil(steps / 150)) {
    for (const [field, [gap, norm]] of Object.entries(largest)) {
      const own = runTo(solver, at * step).read(field);
      const truth = new Float64Array(cells * rows);
      runTo(reference, at * step)
        .read(field)
        .forEach((value, i) => {
          truth[
            Math.floor(i / (cells * factor ** 2)) * cells + Math.floor((i % (cells * factor)) / factor)
          ] += value / factor ** 2;
        });
      largest[field] = [
        Math.max(gap, Math.hypot(...truth.map((value, i) => value - own[i]))),
        Math.max(norm, Math.hypot(...truth)),
      ];
    }
  }
  return Math.max(...Object.values(largest).map(([gap, norm]) => gap / norm));
}

test.each([
  ['splitting', 0.205],
  ['rk4', 0.454],
])(
  'after 0.45 crossings of the ring, %s is off by about its independent figure of %f',
  async (method, figure) => {
    const problem = referenceChamber('ring', { duration: (0.45 * 1e-3) / 184.164 });
    const starts = await loadStarts(method);
    const verdict = verdictOn(problem, measure(starts, problem, method));
    // That figure is over the norm at its own time, and the verdict's over the largest, which comes during the pulse.
    const exact = starts.exact(problem);
    const { step } = problem.chamber;
    const norms = Array.from({ length: 62 }, (_, i) =>
      Math.hypot(...runTo(exact, (i + 1) * step).read('pressure')),
    );
    expect(verdict.methodError / ((figure * norms.at(-1)) / Math.max(...norms))).toBeCloseTo(1, 1);
    expect(verdict.modelError).toBeNull();
    expect(warningOf(verdict, 'inaccurate').fix.label).toBe('Use Exact');
  },
);

test('cell means of a quadratic are taken exactly to a grid whose faces lie elsewhere', () => {
  const meanOf = (i, count) => (((i + 1) / count) ** 3 - (i / count) ** 3) * count;
  const field = (cells, rows) =>
    Float64Array.from(
      { length: cells * rows },
      (_, i) => meanOf(i % cells, cells) * meanOf(Math.floor(i / cells), rows),
    );
  const taken = restriction({ cells: 13, rows: 8 }, { cells: 6, rows: 4 })(field(13, 8));
  field(6, 4).forEach((value, i) => expect(taken[i]).toBeCloseTo(value, 12));
});

const heating = fc.record({
  method: fc.constantFrom('splitting', 'symmetric', 'rk4'),
  cells: fc.integer({ min: 11, max: 26 }),
  crossings: fc.constantFrom(0.6, 1.5, 4),
  span: fc.constantFrom(0.15, 0.4, 1, 2.5),
  kind: fc.constantFrom('pulse', 'sine', 'constant'),
  radius: fc.constantFrom(0, 0.03, 0.08, 0.15),
  x: fc.constantFrom(0, 0.3, 0.5),
});

function heated(name, { cells, crossings, span, kind, radius, x }, walls) {
  const { chamber, scenario } = referenceChamber(name);
  const { time, length } = chamber.scales;
  const signal = {
    pulse: { kind, heat: 1e-10, duration: span * time },
    sine: { kind, amplitude: 1e-3, frequency: 0.5 / (span * time) },
    constant: { kind, flux: 1e-3 },
  }[kind];
  const source = radius
    ? { left: { kind: 'insulated' }, heaters: [{ x, y: 0.4, radius: radius * length, signal }] }
    : { left: signal, heaters: [] };
  const problem = referenceChamber(name, {
    chamber: { ...source, ...walls },
    duration: crossings * time,
    grid: { cells, courant: 0.6 },
  });
  return chamberProblemOf(
    { ...problem.scenario, grid: stableGrid(problem, ['splitting', 'symmetric', 'rk4']) },
    scenario.fluid,
  );
}

function expectPromise(verdict, error, counts) {
  const warns = !!warningOf(verdict, 'inaccurate');
  if (error > 0.1) expect(warns, `${error}: ${verdict.summary}`).toBe(true);
  if (error < 0.02) expect(warns, `${error}: ${verdict.summary}`).toBe(false);
  counts.over += error > 0.1;
  counts.under += error < 0.02;
}

test('against the exact solution, an error over 10 % always warns, and one under 2 % never', async () => {
  const counts = { over: 0, under: 0 };
  await fc.assert(
    fc.asyncProperty(heating, async (choice) => {
      const problem = heated('wire', choice, {});
      const starts = await loadStarts(choice.method);
      const error = trueError(starts.own(problem), starts.exact(problem), problem.chamber);
      expectPromise(verdictOn(problem, measure(starts, problem, choice.method)), error, counts);
    }),
    SEEDED,
  );
  expect(Math.min(counts.over, counts.under)).toBeGreaterThanOrEqual(3);
});

test('so it is between sticking walls and thermostats, where the truth is a run with four times the cells each way', async () => {
  const counts = { over: 0, under: 0 };
  const top = fc.constantFrom({ kind: 'insulated' }, { kind: 'temperature', rise: 0, riseTime: 0 });
  await fc.assert(
    fc.asyncProperty(heating, top, async (choice, top) => {
      const problem = heated('walls', choice, { top, width: 2e-5 });
      const starts = await loadStarts(choice.method);
      const { cells, rows, courant } = problem.scenario.grid;
      const fine = onGrid(problem, { cells: 4 * cells, rows: 4 * rows, courant: courant / 4 });
      const error = trueError(starts.own(problem), starts.own(fine), problem.chamber, 4);
      expectPromise(verdictOn(problem, measure(starts, problem, choice.method)), error, counts);
    }),
    { ...SEEDED, numRuns: 16 },
  );
  expect(Math.min(counts.over, counts.under)).toBeGreaterThanOrEqual(2);
});

test('where a finer run is too slow, coarser ones tell the error: a box whose walls barely matter errs as with slip', async () => {
  const heaters = [{ x: 0.4, y: 0.5, radius: 2.5e-5, signal: { kind: 'pulse', heat: 2e-6, duration: 1e-6 } }];
  const starts = await loadStarts('splitting');
  const [sliding, sticking] = [true, false].map((slip) =>
    measure(
      starts,
      referenceChamber('ring', { chamber: { slip, heaters }, duration: 8e-6, grid: { cells: 201 } }),
      'splitting',
    ),
  );
  expect(sticking.otherGrid).toEqual({ cells: 100, rows: 100 });
  expect(sticking.error / sliding.error).toBeGreaterThan(0.9);
  expect(sticking.error / sliding.error).toBeLessThan(2);
});

test('without an exact solution, the fix for an inaccurate run is a grid that is not', async () => {
  const problem = heated(
    'walls',
    { cells: 10, crossings: 1.5, span: 0.4, kind: 'pulse', radius: 0.05, x: 0.3 },
    { top: { kind: 'insulated' } },
  );
  const verdict = await checkChamber(problem);
  expect(verdict.summary).toMatch(/about \d+ % off/);
  expect(verdict.summary).toContain(`judging by a run on 20 × ${2 * problem.chamber.rows} cells`);
  const fixed = await withFix(problem, warningOf(verdict, 'inaccurate').fix);
  expect((await checkChamber(fixed)).methodError).toBeLessThan(0.1);
});

test.each([
  [
    'air cooled below absolute zero',
    'walls',
    { chamber: { left: { kind: 'pulse', heat: -2, duration: 7e-8 } } },
  ],
  [
    'CO₂ cooled until it condenses',
    'wire',
    { chamber: { left: { kind: 'pulse', heat: -300, duration: 1e-6 } } },
  ],
])('%s is out of range, and is not after the fix', async (_, name, changes) => {
  const problem = referenceChamber(name, changes);
  const { fix } = warningOf(await checkChamber(problem), 'out-of-range');
  expect(warningOf(await checkChamber(await withFix(problem, fix)), 'out-of-range')).toBeUndefined();
});

test.each([
  ['nothing heats', referenceChamber('wire', { chamber: { heaters: [] } })],
  ['the run blows up', referenceChamber('wire', { grid: { courant: 1 } })],
])('there is no figure if %s', async (_, problem) => {
  const { methodError, summary } = await checkChamber(problem);
  expect([methodError, summary.slice(0, 11)]).toEqual([null, 'Not checked']);
});

test('nor is there one when time runs out', async () => {
  const problem = referenceChamber('walls', { duration: 1 });
  const findings = finish(
    measureChamberMethod(await loadStarts('splitting'), problem, 'splitting', { milliseconds: 20 }),
  );
  expect(verdictOn(problem, findings)).toMatchObject({
    methodError: null,
    summary: expect.stringMatching(/^Not checked/),
  });
});
