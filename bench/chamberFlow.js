import earth from '../fixtures/reference/chamber/earth.json';
import { FlowSolver } from '../src/chamber/methods/flow/flowSolver';
import { startChamberMethod } from '../src/chamber/methods/methods';
import { GRAVITY_PRESETS } from '../src/chamber/presets/gravity';
import { wholeRun } from '../src/chamber/recording/instants';
import { defaultLine } from '../src/chamber/recording/places';
import { Recorder } from '../src/chamber/recording/recorder';
import { SeekableRun } from '../src/chamber/recording/seekableRun';
import { TracedSolver } from '../src/chamber/tracers/tracedSolver';
import { prepareChamber } from '../src/chamber/scenario';
import { parseChamberScenario } from '../src/chamber/schema';
import { finish } from '../src/physics/finish';
import { stepping } from './chamberSound.js';
import { row } from './report.js';
import { race, timed } from './timing.js';

/** The app plays a run without sound in this many seconds. */
const PLAYING_TIME = 10;

/** Nanoseconds per cell and step over the first ten seconds of `earth`, with every change of step and its factorisation. */
const flowing = (cells) => async () => {
  const { chamber } = await prepareChamber(
    parseChamberScenario({ ...earth, grid: { ...earth.grid, cells }, duration: 10 }),
  );
  const solver = new FlowSolver(chamber, true);
  const time = timed(() => {
    while (solver.advance(chamber.duration) < chamber.duration);
  });
  return (time * 1e6) / (solver.march.work * cells ** 2);
};

/** Seconds for all that the app's workers compute of a preset: each method's run, its tracers, its film and its history. */
async function recording({ scenario }) {
  const problem = await prepareChamber(scenario);
  const { chamber } = problem;
  const places = { probes: scenario.probes, line: defaultLine(scenario.chamber), extraTimes: [] };
  let time = 0;
  for (const method of scenario.methods) {
    const run = new SeekableRun(
      new TracedSolver(await startChamberMethod(method, problem), chamber),
      chamber,
      false,
    );
    const recorder = new Recorder(run, {
      part: 'whole',
      window: wholeRun(chamber, 'linear', false),
      ...places,
    });
    time += timed(() => finish(recorder.run()));
  }
  return time / 1000;
}

export async function benchFlow() {
  for (const cells of [128, 256]) {
    const times = await race(flowing(cells), stepping('splitting', cells), 3);
    row(`\`convection\` per cell and step, ${cells}²`, '`splitting`', times, 'ns', { most: 15 });
  }
  for (const [id, preset] of Object.entries(GRAVITY_PRESETS))
    row(`recording the whole of \`${id}\``, 'playing it', [await recording(preset), PLAYING_TIME], 's', {
      most: 1,
    });
}
