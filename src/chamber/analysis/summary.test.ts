import { expect, test } from 'vitest';
import { referenceChamber } from '../../../fixtures/chambers';
import { mean, peak } from '../../../fixtures/load';
import { formatQuantity } from '../../physics/format';
import { simulateChamber } from '../library';
import { inspectChamber } from './inspect';
import { chamberSummary } from './summary';

/** Sums up a run from as much of a history as a summary reads, with the line along the middle row. */
async function summaryOf(problem, stopped = false) {
  const { scenario, chamber } = problem;
  const { cells, rows } = chamber;
  const [times, means, speeds] = [[], [], []];
  let largest = 0;
  const asked = Array.from({ length: 201 }, (_, i) => (i * scenario.duration) / 200);
  for await (const { time, temperature, vx } of simulateChamber(problem, { times: asked })) {
    times.push(time);
    means.push(mean(temperature));
    speeds.push(...vx.slice((rows >> 1) * cells, ((rows >> 1) + 1) * cells).map(Math.abs));
    largest = Math.max(largest, peak(temperature));
  }
  const history = {
    times: new Float64Array(times),
    meanTemperature: new Float64Array(means),
    along: { velocity: { places: cells, high: new Float64Array(speeds) } },
    ranges: { temperature: { full: [0, largest] } },
  };
  return chamberSummary(problem, history, 'splitting', stopped);
}

const wires = (...signals) => ({
  heaters: signals.map((signal, i) => ({ x: 0.3 + 0.4 * i, y: 0.5, radius: 4e-6, signal })),
});
const pulse = (heat) => ({ kind: 'pulse', heat, duration: 2e-7 });

test('sound reaches the farthest corner at its speed, and compression brings (γ − 1)/γ of the final rise', async () => {
  const problem = referenceChamber('wire');
  const { finalRise, pistonShare, diffusivity } = inspectChamber(problem);
  const distance = Math.hypot(0.6 * 1e-4, 0.55 * 7.5e-5);
  const text = await summaryOf(problem);
  expect(text).toContain(`the farthest corner in ${formatQuantity(distance / 184.164, 's')}`);
  expect(text).toContain(`conduction in about ${formatQuantity(distance ** 2 / diffusivity, 's', 2)}`);
  expect(text).toContain(
    `compression has warmed the whole fluid by ${formatQuantity(pistonShare * finalRise, 'K')}`,
  );
});

test('the sound in the channel halves as fast as Rott’s rate of 0.185 says: in 1.9 round trips', async () => {
  const trips = Number(/or ([\d.]+) round trips/.exec(await summaryOf(referenceChamber('channel')))[1]);
  expect(Math.abs(trips / (Math.LN2 / 0.185 / 2) - 1)).toBeLessThan(0.12);
});

test.each([
  [{ duration: 1e-7 }, /the first sound has travelled 18\.\d µm. It reaches the farthest corner after/],
  [{ chamber: { heaters: [] } }, /^No wall or wire heats or cools/],
  [{ chamber: wires({ kind: 'table', times: [1, 2], flux: [1, 1] }) }, /still at rest .* begins at 1 s/],
  [{ chamber: wires(pulse(-2e-8)) }, /expansion has cooled the whole fluid by \d/],
  [{ chamber: wires(pulse(2e-8), pulse(-2e-8)) }, /^Heating and cooling balance/],
  [{ chamber: { heaters: [], left: pulse(1e-3) } }, /^Sound reaches the far wall in 543 ns/],
  [{ fluid: { ...referenceChamber('wire').fluid, expansion: 0 } }, /does not expand/],
])('with %j it says %s', async (changes, sentence) => {
  expect(await summaryOf(referenceChamber('wire', changes))).toMatch(sentence);
});

test('of a run that stopped it says only that', async () => {
  expect(await summaryOf(referenceChamber('wire'), true)).toMatch(/^The run stopped after [^,]*$/);
});
