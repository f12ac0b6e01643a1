import labStep from '../fixtures/reference/scenarios/lab-step.json';
import { resolveFluid } from '../src/fluids/resolve';
import { PRESETS } from '../src/pipe/presets';
import { prepare } from '../src/pipe/scenario';
import { wholeRun } from '../src/pipe/recording/frames';
import { startMethod } from '../src/pipe/methods/methods';
import { Recorder, RECORDING_BYTES } from '../src/pipe/recording/recorder';
import { rk4 } from '../src/schemes/rk4';
import { solveTo } from '../src/pipe/methods/solver';
import { splitting } from '../src/schemes/splitting';
import { Stepper } from '../src/pipe/methods/stepper';
import { symmetric } from '../src/schemes/symmetric';
import { row, skipped } from './report.js';
import { compileBaseline, race, timed } from './timing.js';

const piston = PRESETS.piston.scenario;
const crossing = piston.length / piston.fluid.soundSpeed;
const CELL_STEPS = 2e7;

/** Nanoseconds per cell and step, as the C baseline runs: viscous, Co = 0.95, heated throughout, no leap. */
const stepping = (scheme, cells) => async () => {
  const steps = CELL_STEPS / cells;
  const duration = ((steps * 0.95) / cells) * crossing;
  const { pipe } = await prepare({
    ...piston,
    duration,
    front: { ...piston.front, duration },
    grid: { cells, courant: 0.95 },
  });
  return (timed(() => solveTo(new Stepper(scheme, pipe, { leap: false }), pipe.duration)) * 1e6) / CELL_STEPS;
};

/** All that Explore draws: frames and envelopes of every field. */
async function record(changes, scale = 'linear', method = 'splitting') {
  const problem = await prepare({ ...piston, ...changes });
  const request = { method, window: wholeRun(problem.pipe, scale) };
  const solver = await startMethod(method, problem);
  let batches;
  const time = timed(() => {
    const recorder = new Recorder(solver, problem, request);
    for (const run = recorder.run(); !run.next().done;);
    batches = recorder.take();
  });
  const arrays = batches.flatMap((batch) => Object.values(batch).filter(ArrayBuffer.isView));
  return { time, bytes: arrays.reduce((sum, array) => sum + array.byteLength, 0) };
}
const recording = (changes, scale, method) => async () => (await record(changes, scale, method)).time;

export async function benchSolver(folder) {
  const baseline = compileBaseline('splitting', folder);
  for (const cells of [100, 1000]) {
    const what = `\`splitting\` per cell and step, ${cells.toLocaleString('en')} cells`;
    if (baseline)
      row(
        what,
        'C, `-O3 -march=native`',
        await race(stepping(splitting, cells), baseline(cells, CELL_STEPS / cells)),
        'ns',
        {
          most: 3,
        },
      );
    else skipped(what, 'no C compiler (`cc`) was found');
  }
  for (const cells of [100, 1000]) {
    row(
      `tuned \`rk4\`, ${cells.toLocaleString('en')} cells`,
      '`splitting`',
      await race(stepping(rk4, cells), stepping(splitting, cells)),
      'ns',
    );
  }
  for (const scale of ['linear', 'log']) {
    const times = await race(recording({ duration: 5e6 * crossing }, scale), recording({}));
    row(`piston case to equilibrium (5×10⁸ steps), ${scale} time`, 'to t = 100', times, 'ms', { most: 15 });
  }
  row(
    '`exact` on a wall step in 1 cm of CO₂ (`lab-step`)',
    'the piston case',
    await race(recording(labStep, 'linear', 'exact'), recording({})),
    'ms',
    { most: 20 },
  );
  row('`splitting` on the same', 'the piston case', await race(recording(labStep), recording({})), 'ms', {
    most: 60,
  });
  const [large, usual] = await race(stepping(splitting, 1000), stepping(splitting, 100));
  row('one step of 1,000 cells', '100 cells', [large * 1000, usual * 100], 'ns', { most: 12 });
  // With a temperature wall on a grid this large there is no leap.
  const stepped = (crossings) => ({
    front: { kind: 'temperature', rise: 0.01, riseTime: 10 * crossing },
    grid: { cells: 250, courant: 0.9 },
    duration: crossings * crossing,
  });
  row(
    'ten times the stepped duration',
    'the usual',
    await race(recording(stepped(1000)), recording(stepped(100))),
    'ms',
    { most: 12 },
  );
  const { bytes } = await record({ grid: { cells: 2000, courant: 0.9 }, duration: 1 });
  row(
    'stored results, 2,000 cells and 6×10⁸ steps',
    'their bound',
    [bytes / 1e6, RECORDING_BYTES / 1e6],
    'MB',
    { most: 1 },
  );

  const fluid = { name: 'co2', temperature: 305, pressure: 7.4e6 };
  const nonlinear = async () => {
    const problem = await prepare({ ...piston, fluid, grid: { cells: 100, courant: 0.95 } });
    const solver = await startMethod('nonlinear', problem);
    const { duration, step, cells } = problem.pipe;
    return (timed(() => solveTo(solver, duration)) * 1e6) / ((duration / step) * cells);
  };
  row(
    '`nonlinear` per cell and step, its tables included',
    '`symmetric`',
    await race(nonlinear, stepping(symmetric, 100), 5),
    'ns',
    { most: 25 },
  );
  const states = () =>
    timed(() =>
      Array.from({ length: 1000 }, (_, i) => resolveFluid({ ...fluid, temperature: 290 + i / 33 })),
    );
  row(
    'one state of a real fluid, from T and p',
    'a frame at 60 Hz',
    await race(states, () => 1e6 / 60),
    'µs',
    { most: 0.1 },
  );
}
