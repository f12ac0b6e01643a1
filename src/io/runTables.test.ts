import { expect, test } from 'vitest';
import { PRESETS } from '../pipe/presets';
import { readScenario } from './read/readFile';
import { MOST_TABLE_ROWS, thinned, writeScenario } from './runTables';

test.each([4, 244, 245, 2000, 20_000])(
  'a table of %i cells stays within its limit and keeps both ends',
  (cells) => {
    const times = thinned([...Array(1025).keys()], cells);
    expect(times.length * cells).toBeLessThanOrEqual(MOST_TABLE_ROWS);
    expect(times.length).toBeGreaterThanOrEqual(Math.min(1025, MOST_TABLE_ROWS / cells) / 2);
    expect([times[0], times.at(-1)]).toEqual([0, 1024]);
  },
);

test('a scenario file reads back as the scenario, whatever its title', () => {
  const front = { kind: 'table', times: [0, 1e-7 / 3], flux: [0.1 + 0.2, 0] };
  const scenario = { ...PRESETS.piston.scenario, title: '=1+1 [\n  <a href="x">]', front };
  expect(readScenario(new TextEncoder().encode(writeScenario(scenario))).scenario).toEqual(scenario);
});
