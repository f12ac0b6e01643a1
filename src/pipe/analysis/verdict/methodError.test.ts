import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SEEDED } from '../../../../fixtures/arbitraries';
import { peak } from '../../../../fixtures/load';
import { CATALOGUE } from '../../../fluids/catalogue';
import { resolveFluid } from '../../../fluids/resolve';
import { finish } from '../../../physics/finish';
import { fluidGroups } from '../../../physics/fluid';
import { loadMethods } from '../../methods/methods';
import { solveTo } from '../../methods/solver';
import { problemOf } from '../../scenario';
import { courantLimits } from '../stability';
import { geometric } from '../trial';
import { measureMethod, onCells } from './methodError';
import { measuredWarnings } from './wording';

const starts = await loadMethods();
// The clock stands still, so that no verdict depends on the machine.
vi.stubGlobal('performance', { now: () => 0 });

const decades = (least, most) => fc.constantFrom(...geometric(least, most, 64));
const fluids = fc.oneof(
  fc.tuple(fc.constantFrom('co2', 'sf6', 'xenon'), decades(0.1, 30)).map(([name, distance]) => ({
    name,
    temperature: CATALOGUE[name].criticalTemperature + distance,
    density: CATALOGUE[name].criticalDensity,
  })),
  fc.constantFrom('water', 'nitrogen', 'co2').map((name) => ({ name, temperature: 300, pressure: 1e5 })),
);
const FLUX_KINDS = ['pulse', 'constant', 'sine', 'table'];

/** A wall that warms the fluid by about 10 nK within `time`, which is linear in any fluid. */
function wallOf(kind, time, capacity) {
  const heat = 1e-8 * capacity;
  const flux = heat / time;
  return {
    insulated: { kind },
    pulse: { kind, heat, duration: time },
    constant: { kind, flux },
    sine: { kind, amplitude: flux, frequency: 0.5 / time },
    table: { kind, times: [0.2 * time, time, 2 * time], flux: [0, flux, 0] },
    temperature: { kind, rise: 1e-8, riseTime: time },
    thermostat: { kind: 'temperature', rise: 0, riseTime: 0 },
  }[kind];
}

/** `timing` gives the signal's length and the run's, in s, from the times of sound and of conduction. */
function problemFrom({ spec, length, front, rear, cells }, timing) {
  const fluid = resolveFluid(spec);
  const { gamma, diffusivity } = fluidGroups(fluid);
  const [signal, duration] = timing(length / fluid.soundSpeed, length ** 2 / diffusivity);
  const capacity = (fluid.density * fluid.cp * length) / gamma;
  const scenario = {
    fluid: spec,
    viscous: true,
    length,
    duration,
    front: wallOf(front, signal, capacity),
    rear: wallOf(rear, 1.7 * signal, 0.3 * capacity),
    grid: { cells, courant: 1 },
    probes: [],
  };
  return stable(problemOf(scenario, fluid), cells);
}

function stable(problem, cells) {
  const limits = Object.values(courantLimits(onCells(problem, cells).pipe));
  return onCells(problem, cells, 0.9 * Math.min(...limits));
}

/** The mean over the middle cell of `cells`, from a profile taken as linear between its own cells' centres. */
function middleOf({ faces, ...fields }, field, cells) {
  const values = fields[field];
  const centres = values.map((_, i) => (faces ? (faces[i] + faces[i + 1]) / 2 : (i + 0.5) / values.length));
  if (values.length === cells) return values[cells >> 1];
  let sum = 0;
  for (let k = 0; k < 8; k++) {
    const x = ((cells >> 1) + (k + 0.5) / 8) / cells;
    const i = centres.findIndex((centre) => centre > x);
    sum +=
      values[i - 1] + ((values[i] - values[i - 1]) * (x - centres[i - 1])) / (centres[i] - centres[i - 1]);
  }
  return sum / 8;
}

/** The error by its definition, against a solver that shares nothing with `exact` and at times of its own. */
function independentError(problem, method, truth) {
  const { step, duration, cells } = problem.pipe;
  const even = Array.from({ length: 300 }, (_, i) => (duration * (i + 1)) / 300);
  const times = [...even, ...geometric(duration / 1e4, duration, 100)]
    .map((time) => Math.round(time / step) * step)
    .sort((a, b) => a - b);
  const [run, expected] = [starts[method](problem), truth].map((solver) =>
    times.map((time) => {
      const snapshot = solveTo(solver, time);
      return ['temperature', 'pressure'].map((field) => middleOf(snapshot, field, cells));
    }),
  );
  const error = (f) =>
    peak(run.map((row, i) => row[f] - expected[i][f])) / peak(expected.map((row) => row[f]));
  return Math.max(error(0), error(1));
}

function holdsThePromise(arbitrary, numRuns) {
  const seen = { over: 0, under: 0 };
  const property = fc.property(arbitrary, ({ problem, method, truth }) => {
    const expected = independentError(problem, method, truth());
    const findings = finish(measureMethod(starts, problem, method));
    const isRaised = measuredWarnings(findings).some(({ code }) => code === 'inaccurate');
    expect(findings.error).toBeTypeOf('number');
    expect(Math.abs(findings.error - expected)).toBeLessThan(0.01 + 0.1 * expected);
    if (expected >= 0.02 && expected <= 0.1) return;
    expect(isRaised).toBe(expected > 0.1);
    seen[isRaised ? 'over' : 'under']++;
  });
  fc.assert(property, { ...SEEDED, numRuns, endOnFailure: true });
  expect(Math.min(seen.over, seen.under)).toBeGreaterThanOrEqual(3);
}

const cell = {
  spec: fluids,
  length: decades(1e-6, 0.1),
  method: fc.constantFrom('splitting', 'symmetric', 'rk4', 'boukari'),
};

test('under slow heating by any walls, an error over 10 % is always announced and one under 2 % never', () => {
  const drawn = fc.record({
    ...cell,
    front: fc.constantFrom(...FLUX_KINDS, 'temperature', 'temperature'),
    rear: fc.constantFrom(...FLUX_KINDS, 'insulated', 'temperature', 'thermostat'),
    cells: fc.constantFrom(9, 16, 24),
    share: decades(1e-5, 0.1),
  });
  const cases = drawn.map((it) => {
    const problem = problemFrom(it, (sound, conduction) => {
      const signal = Math.max(500 * sound, it.share * conduction);
      return [signal, 6 * signal];
    });
    return { ...it, problem, truth: () => starts['boukari-nonlinear'](onCells(problem, 300)) };
  });
  holdsThePromise(cases, 30);
});

test('and so it is for sound', () => {
  const drawn = fc.record({
    ...cell,
    front: fc.constantFrom(...FLUX_KINDS),
    rear: fc.constantFrom(...FLUX_KINDS, 'insulated'),
    cells: fc.constantFrom(15, 40, 100),
    crossings: decades(0.2, 3),
  });
  const cases = drawn.map((it) => {
    const problem = problemFrom(it, (sound) => [it.crossings * sound, 3.3 * sound]);
    return { ...it, problem, truth: () => starts.symmetric(stable(problem, 800)) };
  });
  holdsThePromise(cases, 24);
});
