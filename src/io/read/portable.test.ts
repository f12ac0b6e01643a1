import { expect, test } from 'vitest';
import { PRESETS } from '../../pipe/presets';
import { writeMeasurement } from '../measurement';
import { writeScenario } from '../runTables';
import { fluidAt, portable } from './portable';
import { readFile } from './readFile';

const contentsOf = (text) => readFile(new TextEncoder().encode(text)).contents;
const times = Array.from({ length: 12_000 }, (_, i) => i / 3e7);
const values = times.map((_, i) => Math.sin(i) / 7);

test('a long heating table travels as typed arrays, and is saved as the lists that it came from', () => {
  const scenario = { ...PRESETS.piston.scenario, rear: { kind: 'table', times, flux: values } };
  const sent = portable({ kind: 'scenario', scenario }).scenario;
  expect(sent.rear.flux).toBeInstanceOf(Float64Array);
  expect(contentsOf(writeScenario(sent)).scenario).toEqual(scenario);
});

test('so does a long measurement', () => {
  const series = [{ name: 'ΔT rear', quantity: 'temperature', absolute: false, values, probe: 1 }];
  const sent = portable({ kind: 'measurement', times, series });
  expect(sent.series[0].values).toBeInstanceOf(Float64Array);
  expect(contentsOf(writeMeasurement({ ...sent, name: 'rig' }))).toEqual({
    kind: 'measurement',
    times,
    series,
  });
});

test('a fluid table by columns gives back each row with its line and phase', () => {
  const rows = ['piston', 'gas', 'wave'].map((id) => PRESETS[id].scenario.fluid);
  const sources = ['liquid', 'vapor', 'liquid'].map((phase, i) => ({ line: 2 * i + 5, phase }));
  const { table } = portable({ kind: 'fluid-table', rows, sources });
  expect(rows.map((_, i) => fluidAt(table, i))).toEqual(rows);
  expect([...table.lines]).toEqual([5, 7, 9]);
  expect([...table.phases].map((i) => table.phaseNames[i])).toEqual(['liquid', 'vapor', 'liquid']);
});
