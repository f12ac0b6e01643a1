import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELDS } from '../../physics/fields';
import { cellIndex } from '../chamber';
import { startChamberMethod } from '../methods/methods';
import { COMPONENTS } from '../methods/solver';
import { ChamberStepper } from '../methods/sound/stepper';
import { CHAMBER_PRESETS } from '../presets';
import { chamberProblemOf } from '../scenario';
import { allowance, hasTwoSolvers, METHOD_BYTES, solverBytesPerCell } from './budget';
import { fieldFrameOf } from './fieldFrame';
import { HistoryBuffer } from './historyBuffer';
import { instantsOf, wholeRun } from './instants';
import { Recorder } from './recorder';
import { SeekableRun } from './seekableRun';

const ring = CHAMBER_PRESETS.ring.scenario;
const crossing = ring.duration / 3;
const [wire] = ring.chamber.heaters;
const LINE = [
  [0, 0.3],
  [1, 0.7],
];

function problemWith({ cells = 16, rows = cells, crossings = 3, courant = 0.7, ...chamber } = {}) {
  const heaters = [{ ...wire, radius: 1e-4, signal: { ...wire.signal, duration: crossing } }];
  const scenario = {
    ...ring,
    chamber: { ...ring.chamber, heaters, ...chamber },
    duration: crossings * crossing,
  };
  return chamberProblemOf({ ...scenario, grid: { cells, rows, courant } }, ring.fluid);
}

function finish(work) {
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}

function solveTo(solver, time) {
  while (solver.advance(time) < time);
  return solver;
}

function recorderOf(run, { scale = 'linear', probes = [[0.8, 0.45]], part = 'whole', window, budget } = {}) {
  const request = {
    part,
    window: window ?? wholeRun(run.chamber, scale),
    probes,
    line: LINE,
    extraTimes: [],
  };
  const recorder = new Recorder(run, request, false, budget);
  const buffer = new HistoryBuffer(run.chamber, run.acoustic, request);
  function history() {
    const batch = recorder.take();
    if (batch) buffer.add(batch);
    return buffer.history;
  }
  return { work: recorder.run(), history };
}

function record(run, options) {
  const { work, history } = recorderOf(run, options);
  finish(work);
  return history();
}

const stepped = (chamber, bytes) =>
  new SeekableRun(new ChamberStepper('splitting', chamber), chamber, true, bytes);

/** Stands in for a solver of any size: each call goes a thousandth of the way, and every value is the time. */
function clockSolver({ cells, rows, duration }, { leaps = false } = {}) {
  const [state, field] = [new Float64Array(4 * (cells + 2) * (rows + 2)), new Float64Array(cells * rows)];
  const solver = {
    leaps,
    calls: 0,
    time: 0,
    advance: (time) => (
      solver.calls++,
      (solver.time = leaps ? time : Math.min(time, solver.time + duration / 1000))
    ),
    read: () => field.fill(solver.time),
    sample: (_, into) => into.fill(solver.time),
    // Views of one array count as checkpoints of their own, and cost the test nothing.
    save: () => ({ time: solver.time, state: state.subarray() }),
    restore: ({ time }) => (solver.time = time),
  };
  return solver;
}

test('a field reached from checkpoints, in any order and by any reader, is that of a direct solve', () => {
  const { chamber } = problemWith({ cells: 10, crossings: 40, slip: false });
  const run = stepped(chamber, { checkpoints: 40_000, film: 0 });
  const visit = fc.tuple(fc.constantFrom('whole', 'detail', 'field'), fc.integer({ min: 0, max: 570 }));
  fc.assert(
    fc.property(visit, ([reader, steps]) => {
      const time = steps * chamber.step;
      const direct = solveTo(new ChamberStepper('splitting', chamber), time);
      const expected = COMPONENTS.map((component) => direct.read(component).slice());
      const instant = finish(run.seek(reader, time));
      expect(COMPONENTS.map((component) => instant.read(component))).toEqual(expected);
      expect(run.bytes).toBeLessThanOrEqual(40_000);
    }),
    { seed: 16, numRuns: 30 },
  );
});

test('a history is the same when the field at the cursor keeps taking the solver from it', () => {
  const { chamber } = problemWith({ slip: false });
  const run = stepped(chamber);
  const { work, history } = recorderOf(run);
  for (let i = 0; !work.next().done; i++) finish(run.seek('field', ((i * 37) % 60) * chamber.step));
  expect(history()).toEqual(record(stepped(chamber)));
});

test('probes, the line and the field agree in every quantity, and the mean warming is the heat put in', () => {
  const left = { kind: 'constant', flux: 40 };
  const { chamber, fluid } = problemWith({ left, top: { kind: 'temperature', rise: 1e-3, riseTime: 0 } });
  const run = stepped(chamber);
  const probes = [...LINE, [0, 1], [0.5, 0.5]];
  const history = record(run, { probes });
  const time = instantsOf(chamber, true, wholeRun(chamber, 'linear')).at(-1);
  for (const field of FIELDS) {
    const { values } = fieldFrameOf(chamber, finish(run.seek('field', time)), time, field);
    const atProbes = [...history.probes[field].values.slice(-probes.length)];
    const along = history.along[field].values.slice(-history.along[field].places);
    probes.forEach((probe, i) => expect(atProbes[i] / values[cellIndex(chamber, probe)]).toBeCloseTo(1, 5));
    expect([along[0], along.at(-1)]).toEqual(atProbes.slice(0, 2).map(Math.fround));
  }
  const cv = fluid.cp / chamber.gamma;
  const warming = record(stepped(problemWith().chamber)).meanTemperature.at(-1);
  expect(warming / (wire.signal.heat / (fluid.density * cv * 1e-6))).toBeCloseTo(1, 2);
});

test('steady conduction between two thermostats, or from a heated wall to one, has Fourier’s flux in every cell', () => {
  const rise = 1e-3;
  const flux = (ring.fluid.conductivity * rise) / ring.chamber.height;
  const top = { kind: 'temperature', rise: 0, riseTime: 0 };
  for (const bottom of [
    { ...top, rise },
    { kind: 'constant', flux },
  ]) {
    const { chamber } = problemWith({ cells: 4, rows: 8, bottom, top });
    const theta = Float64Array.from(
      { length: 32 },
      (_, i) => (rise * (1 - ((i >> 2) + 0.5) / 8)) / ring.fluid.temperature,
    );
    const { values } = fieldFrameOf(chamber, { read: () => theta }, 1, 'heatFlux');
    for (const value of values) expect(value / flux).toBeCloseTo(1, 5);
  }
});

/** The least and greatest at a probe over every step between a history's instants. */
function trueEnvelope(chamber, { times }, field) {
  const solver = new ChamberStepper('splitting', chamber);
  const [cell, into] = [Int32Array.of(cellIndex(chamber, [0.8, 0.45])), new Float64Array(5)];
  let step = 0;
  return [...times].map((time) => {
    const seen = [];
    for (; step <= Math.round(time / chamber.scales.time / chamber.step); step++) {
      solveTo(solver, step * chamber.step).sample(cell, into);
      seen.push(into[COMPONENTS.indexOf(field)] * chamber.scales[field]);
    }
    return [Math.min(...seen), Math.max(...seen)];
  });
}

test.each(['linear', 'log'])(
  'in %s time, envelopes hold the extremes of every step to 2 % of the swing',
  (scale) => {
    const { chamber } = problemWith({ cells: 32, crossings: 400, slip: false });
    const history = record(stepped(chamber), { scale });
    const { low, high } = history.probes.pressure;
    const truth = trueEnvelope(chamber, history, 'pressure');
    const swing = truth.at(-1)[1] - truth.at(-1)[0];
    const misses = truth.slice(1).flatMap(([least, most], i) => [low[i + 1] - least, most - high[i + 1]]);
    expect(swing).toBeGreaterThan(0.05 * high.at(-1));
    expect(Math.min(...misses)).toBeGreaterThanOrEqual(-1e-9 * swing);
    expect(Math.max(...misses)).toBeLessThan(0.02 * swing);
  },
);

test('where a run leaps, the swing of a few round trips stands for the sound between them', async () => {
  const problem = problemWith({ cells: 12, crossings: 3000 });
  const { chamber } = problem;
  const solver = Object.assign(await startChamberMethod('splitting', problem), { leaps: true });
  const history = record(new SeekableRun(solver, chamber, true), { budget: 2e5 });
  const { low, high } = history.probes.temperature;
  const truth = trueEnvelope(chamber, history, 'temperature').slice(20);
  const widths = truth.map(([least, most], i) => (high[i + 20] - low[i + 20]) / (most - least));
  const mean = widths.reduce((sum, width) => sum + width) / widths.length;
  expect(Math.min(...widths)).toBeGreaterThan(0.4);
  expect(mean).toBeGreaterThan(0.7);
  expect(mean).toBeLessThan(1.2);
});

test('a history of a thousand million steps makes a few thousand stops', () => {
  const { chamber } = problemWith({ cells: 256, crossings: 3e6 });
  const solver = clockSolver(chamber, { leaps: true });
  const { work, history } = recorderOf(new SeekableRun(solver, chamber, true), { scale: 'log' });
  for (let i = 0; i < 6; i++) work.next();
  // The colours have their scale before the history has got anywhere.
  expect(history().ranges.temperature.full[1]).toBeGreaterThan(1e4 * chamber.scales.temperature);
  finish(work);
  expect(chamber.duration / chamber.step).toBeGreaterThan(1e9);
  expect(history().times.at(-1) / (3e6 * crossing)).toBeCloseTo(1, 6);
  expect(solver.calls).toBeLessThan(3000);
});

test('where the instants follow every step, there is no envelope', () => {
  const { values, low, high } = record(stepped(problemWith().chamber)).probes.pressure;
  expect(low).toBe(values);
  expect(high).toBe(values);
});

test('a blow-up keeps what came before it, and its end does not set the ranges', () => {
  const { chamber } = problemWith({ courant: 0.75, crossings: 20 });
  const run = stepped(chamber);
  const { work, history } = recorderOf(run);
  expect(() => finish(work)).toThrow(expect.objectContaining({ reason: 'blow-up' }));
  const { times, ranges, along } = history();
  expect(times.length).toBeGreaterThan(10);
  expect(ranges.pressure.full[1]).toBeLessThan(Math.max(...along.pressure.values) / 10);
  const time = 5 * chamber.step;
  const expected = solveTo(new ChamberStepper('splitting', chamber), time).read('pressure').slice();
  expect(finish(run.seek('field', time)).read('pressure')).toEqual(expected);
});

test.each([
  [256, 256, true],
  [362, 362, true],
  [1024, 512, true],
  [128, 128, false],
  [600, 600, false],
])(
  'on %i × %i cells a method keeps within 128 MB, however long it runs (sound: %s)',
  (cells, rows, acoustic) => {
    const { chamber } = problemWith({ cells, rows, crossings: 1e6, slip: false });
    const run = new SeekableRun(clockSolver(chamber), chamber, acoustic);
    const window = wholeRun(chamber, 'linear');
    const request = { window, probes: Array(16).fill([0, 0]), line: LINE, extraTimes: [] };
    const { probes, along } = new HistoryBuffer(chamber, acoustic, request).history;
    // Two histories, each with its envelopes.
    const columns = [...Object.values(probes), ...Object.values(along)];
    const histories = 2 * 3 * columns.reduce((sum, { values }) => sum + values.buffer.byteLength, 0);
    const solver = solverBytesPerCell(acoustic) * cells * rows;
    let most = 0;
    for (const time of instantsOf(chamber, acoustic, window)) {
      finish(run.seek('whole', time));
      most = Math.max(most, run.bytes);
    }
    for (const reader of ['detail', 'field', 'whole']) finish(run.seek(reader, chamber.duration / 499));
    most = Math.max(most, run.bytes);
    expect(most).toBeGreaterThan(allowance(chamber, acoustic).checkpoints / 2);
    expect(most + solver + histories).toBeLessThanOrEqual(METHOD_BYTES);
    if (hasTwoSolvers({ ...chamber, slip: true }, acoustic))
      expect(2 * solver + histories + 4 * 33 * cells * rows).toBeLessThanOrEqual(METHOD_BYTES);
  },
);

test('checkpoints spread over a run, so that no seek goes far', () => {
  const { chamber } = problemWith({ cells: 256, crossings: 1e4, slip: false });
  const solver = clockSolver(chamber);
  const run = new SeekableRun(solver, chamber, true);
  finish(run.seek('whole', chamber.duration));
  for (let share = 0.99; share > 0; share -= 0.07) {
    solver.calls = 0;
    finish(run.seek('field', share * chamber.duration));
    expect(solver.calls).toBeLessThan(1000 / 20);
  }
});

test('a smooth method is solved once: scrubbing and other probes come from its film', () => {
  const { chamber } = problemWith({
    cells: 128,
    crossings: 1e6,
    heaters: [],
    left: { kind: 'constant', flux: 1 },
  });
  const solver = clockSolver(chamber);
  const run = new SeekableRun(solver, chamber, false);
  const first = record(run);
  solver.calls = 0;
  const times = instantsOf(chamber, false, wholeRun(chamber, 'linear'));
  expect(record(run, { probes: [[0.1, 0.1]] }).probes.temperature).toEqual(first.probes.temperature);
  expect(finish(run.seek('field', times[100])).read('vx')[0]).toBe(Math.fround(times[100]));
  expect(times.length).toBeGreaterThan(250);
  expect(solver.calls).toBe(0);
});
