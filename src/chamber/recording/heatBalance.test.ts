import { expect, test } from 'vitest';
import { SIDES } from '../chamber';
import { startChamberMethod } from '../methods/methods';
import { CHAMBER_PRESETS } from '../presets';
import { prepareChamber } from '../scenario';
import { HistoryBuffer } from './historyBuffer';
import { wholeRun } from './instants';
import { defaultLine } from './places';
import { Recorder } from './recorder';
import { SeekableRun } from './seekableRun';

async function record(id, changes, method = 'convection') {
  const { scenario } = CHAMBER_PRESETS[id];
  const problem = await prepareChamber({
    ...scenario,
    ...changes,
    chamber: { ...scenario.chamber, ...changes.chamber },
  });
  const { chamber } = problem;
  const request = {
    part: 'whole',
    window: wholeRun(chamber, 'linear', false),
    probes: problem.scenario.probes,
    line: defaultLine(scenario.chamber),
    extraTimes: [],
  };
  const recorder = new Recorder(
    new SeekableRun(await startChamberMethod(method, problem), chamber, false),
    request,
  );
  Array.from(recorder.run());
  const buffer = new HistoryBuffer(chamber, false, request);
  buffer.add(recorder.take());
  return { ...problem, ...buffer.history };
}

const grid = (cells, rows) => ({ cells, rows, courant: 0.7 });

test('the heat through the four walls adds up to the rise of the mean temperature', async () => {
  const walls = {
    height: 0.03,
    left: { kind: 'temperature', rise: 3, riseTime: 2 },
    right: { kind: 'constant', flux: -2 },
    bottom: { kind: 'pulse', heat: 20, duration: 3 },
    top: { kind: 'temperature', rise: 1, riseTime: 1 },
  };
  const run = await record('cavity', { chamber: walls, grid: grid(24, 20), duration: 4 });
  const { fluid, chamber, times, wallHeat, meanTemperature } = run;
  const power = (i) => SIDES.reduce((sum, side) => sum + wallHeat[side][i], 0);
  let heat = 0;
  for (let i = 1; i < times.length; i++) heat += ((power(i - 1) + power(i)) / 2) * (times[i] - times[i - 1]);
  const capacity = ((fluid.density * fluid.cp) / chamber.gamma) * 0.05 * 0.03;
  expect(heat / capacity / meanTemperature.at(-1)).toBeCloseTo(1, 3);
  expect(wallHeat.right.at(-1)).toBeCloseTo(-2 * 0.03, 12);
});

test('compression alone warms the far probe until the plume arrives, and the parts add up', async () => {
  const run = await record('plume', { grid: grid(30, 54) });
  const { chamber, fluid, scenario, times, probes, warming } = run;
  const { width, height, heaters } = scenario.chamber;
  const compression =
    ((chamber.gamma - 1) * heaters[0].signal.heat) / (fluid.density * fluid.cp * width * height);
  const early = times.findIndex((time) => time >= heaters[0].signal.duration);
  expect(warming.compression.values[early] / compression).toBeCloseTo(1, 5);
  expect(probes.temperature.values[early] / compression).toBeCloseTo(1, 2);
  expect(Math.max(...warming.flow.values)).toBeGreaterThan(0.1 * compression);
  times.forEach((_, i) => {
    const sum = Object.values(warming).reduce((total, { values }) => total + values[i], 0);
    expect(sum).toBeCloseTo(probes.temperature.values[i], 12);
  });
});

test('a wall that swings faster than the instants follow is kept as a band', async () => {
  const left = { kind: 'sine', amplitude: 5, frequency: 400 };
  const { totals } = await record(
    'cavity',
    { chamber: { left }, grid: grid(4, 4), duration: 1.28 },
    'boukari',
  );
  for (const [bound, sign] of [
    [totals.left.high, 1],
    [totals.left.low, -1],
  ])
    expect(Math.min(...bound.slice(1).map((heat) => sign * heat))).toBeGreaterThan(0.97 * 5 * 0.05);
});

test('the cavity preset ends within 1 % of de Vahl Davis’s Nusselt number', { timeout: 60_000 }, async () => {
  const { fluid, scenario, wallHeat } = await record('cavity', {});
  const { left, right } = scenario.chamber;
  const nusselt = wallHeat.left.at(-1) / (fluid.conductivity * (left.rise - right.rise));
  expect(Math.abs(nusselt / 4.519 - 1)).toBeLessThan(0.01);
});
