import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseChamberScenario, parseScenario, readFile } from '../../index';
import { writeScenario } from '../runTables';
import { portable } from './portable';

const text = readFileSync('examples/wire.json', 'utf8');
const file = JSON.parse(text);
const contentsOf = (text) => readFile(new TextEncoder().encode(text)).contents;

test('a chamber may have comments, trailing commas, and ids in any letter case, in its wires too', () => {
  const typed = `// My cell\n${text.replace('"pulse"', '"Pulse"').replace('"probes": [[1, 1]]', '"probes": [[1, 1],], "methods": ["SPLITTING"],')}`;
  expect(contentsOf(typed)).toEqual({ kind: 'chamber', scenario: parseChamberScenario(file) });
});

test.each([
  [{ version: 3 }, 'version is 3, from a newer Piston Lab'],
  [{ version: 1 }, 'chamber is not a known key in version 1, which is a pipe; use version 2'],
  [{ version: undefined }, 'version is missing; use 2 for a chamber'],
  [{ length: 1 }, 'length is not a known key in version 2, which is a chamber; use version 1'],
])('a chamber with %j is refused: %s', (changes, message) => {
  expect(() => contentsOf(JSON.stringify({ ...file, ...changes }))).toThrow(message);
});

test('the parser of each apparatus names that of the other', () => {
  expect(() => parseScenario(file)).toThrow('which is a chamber; use parseChamberScenario');
  const pipe = JSON.parse(readFileSync('examples/piston.json', 'utf8'));
  expect(() => parseChamberScenario(pipe)).toThrow('which is a pipe; use parseScenario');
});

test('long tables in walls and wires travel as typed arrays, and are saved as the lists that they came from', () => {
  const times = Array.from({ length: 12_000 }, (_, i) => i / 3e7);
  const table = { kind: 'table', times, flux: times.map((_, i) => Math.sin(i) / 7) };
  const heaters = [...file.chamber.heaters, { x: 0, y: 1, radius: 1e-5, signal: table }];
  const scenario = parseChamberScenario({ ...file, chamber: { ...file.chamber, top: table, heaters } });
  const sent = portable({ kind: 'chamber', scenario }).scenario;
  expect(sent.chamber.top.flux).toBeInstanceOf(Float64Array);
  expect(sent.chamber.heaters[1].signal.times).toBeInstanceOf(Float64Array);
  expect(sent.probes).toEqual([[1, 1]]);
  const saved = writeScenario(sent);
  expect(saved.split('\n').length).toBeLessThan(100);
  expect(contentsOf(saved).scenario).toEqual(scenario);
});
