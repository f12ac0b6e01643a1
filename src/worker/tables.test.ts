import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packTables, unpackTables } from './tables';

const table = (peak) => ({ kind: 'table', times: Float64Array.of(0, 1), flux: Float64Array.of(0, peak) });
const WALLS = [table(1), table(2), { kind: 'table', times: [0, 1], flux: [0, 3] }, { kind: 'insulated' }];
const sent = async (input) => unpackTables(structuredClone(await packTables(input)));

test('in any order of jobs, the worker gets each job’s own walls', () => {
  const wall = fc.constantFrom(...WALLS);
  const job = fc.oneof(
    fc.record({ scenario: fc.record({ front: wall, rear: wall }) }),
    fc.constant({ id: 1 }),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(job, { maxLength: 20 }), async (jobs) => {
      expect(await Promise.all(jobs.map(sent))).toEqual(jobs);
    }),
    { seed: 8 },
  );
});

test('a table of a million rows arrives whole, and is read once for two runs', async () => {
  const times = new Float64Array(1e6 + 1).map((_, i) => i / 3);
  const scenario = { front: { kind: 'table', times, flux: times.map(Math.sin) }, rear: WALLS[3] };
  const { front } = (await sent({ scenario })).scenario;
  expect(Buffer.from(front.flux.buffer).equals(Buffer.from(scenario.front.flux.buffer))).toBe(true);
  expect((await sent({ scenario: { ...scenario, length: 2 } })).scenario.front === front).toBe(true);
});
