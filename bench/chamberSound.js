import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import ring from '../fixtures/reference/chamber/ring.json';
import earth from '../fixtures/reference/chamber/earth.json';
import { startChamberMethod } from '../src/chamber/methods/methods';
import { METHOD_BYTES } from '../src/chamber/recording/budget';
import { fieldFrameOf } from '../src/chamber/recording/fieldFrame';
import { wholeRun } from '../src/chamber/recording/instants';
import { defaultLine } from '../src/chamber/recording/places';
import { Recorder } from '../src/chamber/recording/recorder';
import { prepareChamber } from '../src/chamber/scenario';
import { parseChamberScenario } from '../src/chamber/schema';
import { finish } from '../src/physics/finish';
import { heldRun } from '../src/worker/heldRun';
import { row, skipped } from './report.js';
import { compileBaseline, race, timed } from './timing.js';

const crossing = ring.chamber.width / ring.fluid.soundSpeed;
const stepsOn = (cells) => Math.round(1e7 / cells ** 2);

const ringWith = ({ chamber, ...changes }) =>
  prepareChamber(parseChamberScenario({ ...ring, ...changes, chamber: { ...ring.chamber, ...chamber } }));

/** Nanoseconds per cell and step, as the C baseline runs: viscous, sticking walls, Co = 0.7, the left one heated throughout. */
export const stepping = (method, cells) => async () => {
  const duration = ((stepsOn(cells) * 0.7) / cells) * crossing;
  const problem = await ringWith({
    chamber: { slip: false, heaters: [], left: { kind: 'pulse', heat: 1, duration } },
    grid: { cells, courant: 0.7 },
    duration,
  });
  const solver = await startChamberMethod(method, problem);
  const end = problem.chamber.duration;
  const time = timed(() => {
    while (solver.advance(end) < end);
  });
  return (time * 1e6) / (stepsOn(cells) * cells ** 2);
};

export async function benchSteps(folder) {
  const baseline = compileBaseline('chamber', folder);
  for (const cells of [128, 256]) {
    const what = `\`splitting\` per cell and step, ${cells}² between sticking walls`;
    if (baseline) {
      const times = await race(stepping('splitting', cells), baseline(cells, stepsOn(cells)));
      row(what, 'C, `-O3 -march=native`', times, 'ns', { most: 1.25 });
    } else skipped(what, 'no C compiler (`cc`) was found');
  }
  for (const cells of [256, 512]) {
    const [large, small] = await race(stepping('splitting', cells), stepping('splitting', cells / 2), 5);
    const perStep = [(large * cells ** 2) / 1e3, (small * cells ** 2) / 4e3];
    row(`one step of ${cells}²`, `${cells / 2}²`, perStep, 'µs', { most: 5 });
  }
  row(
    '`rk4` per cell and step, 256²',
    '`splitting`',
    await race(stepping('rk4', 256), stepping('splitting', 256), 3),
    'ns',
  );
}

/** The bytes that this thread holds, after a full collection. WebAssembly's memory counts as external. */
function held() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const LARGEST = { chamber: { height: ring.chamber.width / 2 }, grid: { cells: 1024, courant: 0.7 } };
const pulse = ring.chamber.heaters[0].signal;
const EIGHT_WIRES = Array.from({ length: 8 }, (_, i) => ({
  x: (i + 0.5) / 8,
  y: 0.4,
  radius: (1 + i / 8) * 1e-6,
  signal: { ...pulse, duration: (1 + i / 8) * pulse.duration },
}));
const sticking = (cells, crossings) => ({
  chamber: { slip: false },
  grid: { cells, courant: 0.7 },
  duration: crossings * crossing,
});
const crowded = { ...LARGEST, chamber: { ...LARGEST.chamber, heaters: EIGHT_WIRES }, duration: 10 };

/** What, the method, the scenario, and how many instants of its history are recorded. */
const HOLDERS = [
  ['256², stepped for 3 crossings', 'splitting', sticking(256, 3)],
  ['256², stepped for 30 crossings', 'splitting', sticking(256, 30)],
  ['256², leapt for 10 s', 'splitting', { grid: { cells: 256, courant: 0.7 }, duration: 10 }],
  [
    '1,024 × 512, stepped',
    'splitting',
    { ...LARGEST, chamber: { ...LARGEST.chamber, slip: false }, duration: 0.2 * crossing },
  ],
  ['1,024 × 512, eight unlike thin wires', 'splitting', crowded, false],
  ['the same', 'exact', crowded, false],
  [
    '1,024 × 512',
    'convection',
    {
      ...earth,
      chamber: { ...earth.chamber, height: earth.chamber.width / 2 },
      grid: LARGEST.grid,
      duration: 1e-3,
    },
  ],
];

/** All that a method's worker holds once it has recorded the run and given a field, with the history itself. */
export async function benchMemory() {
  const before = held();
  for (const [what, method, changes, records = true] of HOLDERS) {
    const { chamber, scenario } = await ringWith(changes);
    const run = await heldRun({ scenario, method });
    const places = { probes: scenario.probes, line: defaultLine(scenario.chamber), extraTimes: [] };
    const recorder = new Recorder(run, { part: 'whole', window: wholeRun(chamber, 'linear'), ...places });
    if (records) finish(recorder.run());
    const time = chamber.duration / 3;
    const frame = fieldFrameOf(chamber, finish(run.seek('field', time)), time, 'pressure');
    const bytes = held() - before;
    // Read after the measurement, so that none of them is collected before it.
    if (!(run.bytes >= 0 && frame.values.length > 0 && (recorder.take() || !records)))
      throw new Error(`${what} gave nothing`);
    row(`memory of \`${method}\`: ${what}`, 'its bound', [bytes / 1e6, METHOD_BYTES / 1e6], 'MB', {
      most: 1,
    });
  }
}
