import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFile, readScenario } from './readFile';

const text = readFileSync('fixtures/reference/scenarios/piston.json', 'utf8').replace('CO2', 'at 32 °C – µ');
const notepad = text.replaceAll('\n', '\r\n');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8', Buffer.from(`\`\`\`json\n${text}\n\`\`\`\n`)],
  ['UTF-8', Buffer.from(`\uFEFF${notepad}`)],
  ['UTF-16', Buffer.from(`\uFEFF${notepad}`, 'utf16le')],
  ['UTF-16', Buffer.from(`\uFEFF${notepad}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(notepad.replace('–', '\x96'), 'latin1')],
])('a scenario saved as %s is the same scenario', (encoding, bytes) => {
  const { contents, preview } = readFile(bytes);
  expect(contents).toEqual({ kind: 'scenario', scenario: JSON.parse(text) });
  expect(preview.encoding).toBe(encoding);
});

test.each([
  ['"cp": 16328.205', '"cp": 16328,205', 'line 8 is not valid JSON near "cp": 16328,205'],
  ['"viscous": true', '"viscous": True', 'line 17 is not valid JSON'],
  ['"boukari"', '"boukari" "rk4"', 'line 34 is not valid JSON'],
  ['"viscous": true', '"viscous": ', 'line 17 is not valid JSON'],
  ['at 32', 'C:\\data', 'line 3 is not valid JSON'],
  [/\}\s*$/, '', 'ends too soon'],
  ['"cells": 100', '"cells": 2', 'grid.cells is 2'],
])('a scenario with %s as %j is refused: %s', (good, bad, message) => {
  expect(() => readScenario(Buffer.from(text.replace(good, bad)))).toThrow(message);
});

test.each([
  ['"boukari"', '"boukari",'],
  [/^/, '// mine\n'],
  [/^/, '/* mine */ '],
  ['"viscous": true,', '"viscous": true, // as in the paper, "see" /* there */'],
  ['"boukari"', '"Boukari"'],
  ['"pulse"', '" PULSE "'],
])('a scenario with %s typed as %j is the same scenario', (plain, typed) => {
  expect(readFile(Buffer.from(text.replace(plain, typed))).contents.scenario).toEqual(JSON.parse(text));
});

test('a title keeps its letter case, and what looks like a comment in it', () => {
  const titled = `// mine\n${JSON.stringify({ ...JSON.parse(text), title: 'See http://Lab /* B */' })}`;
  expect(readScenario(Buffer.from(titled)).scenario.title).toBe('See http://Lab /* B */');
});

test.each([
  ['the file is empty', Buffer.from(' \r\n')],
  ['a workbook', Buffer.from('PK\x03\x04rest')],
  ['not text', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR and more of it', 'latin1')],
  ['a web page', Buffer.from('<!DOCTYPE html><table>')],
  ['no rows of numbers', Buffer.from('Dear colleague,\nhere are the 2 files.')],
  ['the file has 50.1 MB; the limit is 50 MB', new Uint8Array(50e6 + 1)],
])('a file of another kind is refused: %s', (message, bytes) => {
  expect(() => readFile(bytes)).toThrow(message);
});
