import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareChamber } from './scenario';
import { parseChamberScenario } from './schema';
import { wireShape } from './wireShape';

const wire = JSON.parse(readFileSync('fixtures/reference/chamber/wire.json', 'utf8'));
const [heater] = wire.chamber.heaters;
const inChamber = (changes) => ({ chamber: { ...wire.chamber, ...changes } });

test('what a chamber leaves out is insulated, weightless, and on square cells', () => {
  const { chamber, grid, probes } = parseChamberScenario(wire);
  expect(chamber).toMatchObject({ top: { kind: 'insulated' }, gravity: 0 });
  expect(grid.rows).toBe(24);
  expect(probes).toEqual([[0.5, 0.5]]);
});

test.each([
  [{ version: 3 }, 'version is 3, from a newer Piston Lab'],
  [{ length: 1 }, 'length is not a known key'],
  [{ grid: { cells: 2, courant: 1 } }, 'grid.cells is 2; use 4 to 1,024'],
  [{ grid: { cells: 1024, courant: 1 } }, 'is 786,432; use at most 524,288'],
  [inChamber({ height: 1 }), 'square cells would take 320,000 rows'],
  [inChamber({ gravity: -9.81 }), 'chamber.gravity is -9.81; use 0 or more'],
  [inChamber({ heaters: Array(9).fill(heater) }), 'at most 8 wires'],
  [inChamber({ heaters: [{ ...heater, x: 1.5 }] }), 'chamber.heaters[0].x is 1.5'],
  [inChamber({ heaters: [{ ...heater, signal: { kind: 'temperature' } }] }), 'a signal of kind'],
  [inChamber({ top: { kind: 'table', times: [1, 0], flux: [0, 1] } }), 'chamber.top.times[1] is 0'],
  [{ probes: [0.5] }, 'probes[0] is 0.5; use [x, y]'],
  [{ methods: ['nonlinear'] }, 'methods[0] is "nonlinear"'],
])('a chamber with %j is refused by its key', (changes, message) => {
  expect(() => parseChamberScenario({ ...wire, ...changes })).toThrow(message);
});

test.each([1e-9, 4e-6, 1e-4, 1])(
  'a wire of radius %d m in a corner keeps all its heat inside',
  async (radius) => {
    const scenario = { ...wire, ...inChamber({ heaters: [{ ...heater, x: 0, y: 1, radius }] }) };
    const { chamber } = await prepareChamber(parseChamberScenario(scenario));
    const { across, up } = wireShape(chamber.wires[0], chamber);
    const sum = (values) => values.reduce((a, b) => a + b);
    expect(sum(across) * chamber.dx * sum(up) * chamber.dy).toBeCloseTo(1, 11);
  },
);
