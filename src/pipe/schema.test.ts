import { expect, test } from 'vitest';
import { referenceProblem, referenceScenario } from '../../fixtures/load';
import { parseScenario } from './schema';

const piston = referenceScenario('piston');

test('a complete scenario reads back unchanged', () => {
  expect(parseScenario(piston)).toEqual(piston);
});

test('a scenario is viscous, insulated at the rear and probed at both ends unless it says otherwise', () => {
  const { viscous, rear, probes, ...bare } = piston;
  expect(parseScenario(bare)).toMatchObject({ viscous: true, rear: { kind: 'insulated' }, probes: [0, 1] });
});

test.each([
  [{ grid: { cells: 2, courant: 1 } }, 'grid.cells is 2; use 4 to 20,000'],
  [{ grid: { cells: 20_001, courant: 1 } }, 'grid.cells is 20001; use 4 to 20,000'],
  [{ grid: { cells: 10.5, courant: 1 } }, 'a whole number'],
  [{ grid: { cells: 10 } }, 'grid.courant is missing; use a number above 0'],
  [{ grid: { cels: 10, courant: 1 } }, 'grid.cels is not a known key; did you mean "cells"?'],
  [{ lenght: 1 }, 'lenght is not a known key; did you mean "length"?'],
  [{ length: '1 mm' }, 'length is "1 mm"; use a number above 0, in m'],
  [{ length: Infinity }, 'length is Infinity'],
  [{ version: 3, gravity: 9.81 }, 'version is 3, from a newer Piston Lab'],
  [{ chamber: {} }, 'chamber is not a known key in version 1, which is a pipe; use version 2'],
  [{ fluid: { ...piston.fluid, cp: -1 } }, 'fluid.cp is -1; use a number above 0, in J/(kg K)'],
  [
    { fluid: { name: 'co2', temperature: 305, pressure: 1e6, density: 2 } },
    'fluid has pressure and density; use exactly one',
  ],
  [{ front: { kind: 'laser' } }, 'front.kind is "laser"; use a wall of kind insulated, pulse'],
  [
    { front: { kind: 'table', times: [0, 2, 1], flux: [0, 1, 0] } },
    'front.times[2] is 1; use a time after 2',
  ],
  [{ front: { kind: 'table', times: [-1, 2], flux: [0, 1] } }, 'front.times[0] is -1; use 0 or more, in s'],
  [{ front: { kind: 'table', times: [0, 2], flux: [0, '1'] } }, 'front.flux[1] is "1"; use a number in W/m²'],
  [{ front: { kind: 'table', times: [0], flux: [0] } }, 'front.times is a list of 1; use at least two rows'],
  [{ front: { kind: 'table', times: [0, 1] } }, 'front.flux is missing; use a list of numbers'],
  [{ front: { kind: 'table', times: null, flux: 3 } }, 'front.times is null; use a list of numbers'],
  [{ rear: { kind: 'table', times: [0, 1, 2], flux: [0, 1] } }, 'rear.flux has 2 rows; use 3'],
  [{ methods: ['euler'] }, 'methods[0] is "euler"; use one of splitting'],
  [{ probes: [0, 1.5] }, 'probes[1] is 1.5; use a position from 0 to 1'],
  [{ probes: Array(17).fill(0.5) }, 'probes is a list of 17; use at most 16 probes'],
  [{ duration: 1e6 }, 'the limit is 1e13 steps'],
  [{ fluid: { ...piston.fluid, soundSpeed: 1e200 } }, 'too large to compute with'],
])('%j is refused with its cause', (changes, message) => {
  expect(() => referenceProblem('piston', changes)).toThrow(message);
});

test.each([[null], [[]], [3], ['text']])('%j is not a scenario', (input) => {
  expect(() => parseScenario(input)).toThrow(/^the scenario is .*; use an object with version/);
});
