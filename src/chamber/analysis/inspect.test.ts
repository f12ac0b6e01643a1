import { describe, expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../fixtures/chambers';
import { mean } from '../../../fixtures/load';
import { startChamberMethod } from '../methods/methods';
import { chamberProblemOf } from '../scenario';
import { parseChamberScenario } from '../schema';
import { inspectChamber } from './inspect';
import { hottestSource } from './validity';

const codesOf = (problem) => inspectChamber(problem).warnings.map(({ code }) => code);
const wire = (radius, signal) => ({ heaters: [{ x: 0.5, y: 0.5, radius, signal }] });
const pulse = (heat, duration) => ({ kind: 'pulse', heat, duration });

test.each(['wire', 'ring', 'channel'])('%s raises no warning', (name) => {
  expect(codesOf(referenceChamber(name))).toEqual([]);
});

test('the final rise is the heat of the walls and wires over ρ cv and the area', () => {
  const problem = referenceChamber('wire', { chamber: { left: pulse(1e-3, 1e-7), top: pulse(-2e-4, 1e-7) } });
  const { finalRise, gamma } = inspectChamber(problem);
  const heat = 2e-8 + 1e-3 * 7.5e-5 - 2e-4 * 1e-4;
  expect(finalRise / (heat / (((321.083 * 16328.205) / gamma) * 1e-4 * 7.5e-5))).toBeCloseTo(1, 10);
  expect(inspectChamber(referenceChamber('walls')).finalRise).toBeNull();
});

test('the Rayleigh number needs two facing temperature walls', () => {
  // The adiabatic gradient takes half the gap, and leaves a corrected Rayleigh number of 10⁴.
  const problem = referenceChamber('adiabatic');
  const { bottom, top, height } = problem.scenario.chamber;
  const { rayleigh, adiabaticGradient } = inspectChamber(problem);
  expect((adiabaticGradient * height) / (bottom.rise - top.rise)).toBeCloseTo(0.5, 4);
  expect(rayleigh / 2e4).toBeCloseTo(1, 4);
  expect(inspectChamber(referenceChamber('walls')).rayleigh).toBeNull();
  expect(inspectChamber(referenceChamber('channel')).rayleigh).toBe(0);
});

test('a step beyond a limit that is only safe is not called unstable for certain', () => {
  const headline = (name) =>
    inspectChamber(referenceChamber(name, { grid: { courant: 0.9 } })).warnings[0].headline;
  expect([headline('wire'), headline('walls')]).toEqual([
    'This step is unstable',
    'This step may be unstable',
  ]);
});

test('the channel needs two rows to its viscous penetration depth, which 27 rows give and 25 do not', () => {
  // √(2ν/ω) is 7.65 µm at the lowest resonance, and the gap is 100 µm.
  expect(codesOf(referenceChamber('channel', { grid: { rows: 25 } }))).toEqual(['boundary-layer']);
  expect(codesOf(referenceChamber('channel', { grid: { rows: 27 } }))).toEqual([]);
});

test('a wall layer that cannot damp the sound within the run raises no warning', () => {
  expect(codesOf(referenceChamber('ring', { chamber: { slip: false } }))).toEqual([]);
});

test('gravity concerns only the methods with sound', () => {
  const earth = referenceChamber('earth');
  const levels = (method) =>
    inspectChamber(earth, [method])
      .warnings.filter(({ code }) => code === 'gravity-ignored')
      .map(({ level }) => level);
  expect([levels('splitting'), levels('convection')]).toEqual([['banner'], []]);
});

test.each([
  ['a pulse', pulse(1e-6, 1e-5), 1e-5],
  ['a constant power', { kind: 'constant', flux: 1e-3 }, 0.01],
])('the warming foreseen at a wire under %s is that of the exact solution', async (_, signal, duration) => {
  const problem = referenceChamber('wire', {
    chamber: wire(5e-6, signal),
    duration,
    grid: { cells: 127, rows: 95 },
  });
  const solver = runTo(await startChamberMethod('exact', problem), problem.chamber.duration);
  const temperature = solver.read('temperature');
  const excess = Math.max(...temperature) - mean(temperature);
  expect(Math.abs(hottestSource(problem.chamber).excess / excess - 1)).toBeLessThan(0.05);
});

describe('a fix removes its warning, and leaves the step stable', () => {
  test.each([
    ['unstable', 'wire', { grid: { courant: 0.72 } }],
    ['unstable', 'walls', { grid: { courant: 3 } }],
    ['gravity-ignored', 'wire', { chamber: { gravity: 9.81 } }],
    ['boundary-layer', 'channel', { grid: { rows: 8 } }],
    ['pulse-unresolved', 'ring', { grid: { cells: 40 } }],
    ['pulse-unresolved', 'wire', { chamber: wire(1e-5, pulse(1e-8, 1e-8)) }],
    ['pulse-unresolved', 'wire', { chamber: { left: pulse(1e-4, 1e-10) } }],
    ['wire-unresolved', 'wire', { chamber: wire(1e-6, pulse(1e-9, 1e-6)) }],
    ['wire-unresolved', 'wire', { chamber: wire(1e-9, pulse(1e-15, 1e-6)) }],
    ['nonlinear', 'wire', { chamber: wire(4e-6, pulse(2e-3, 2e-7)) }],
    ['nonlinear', 'wire', { chamber: wire(1e-4, pulse(-1e-2, 2e-7)) }],
    ['nonlinear', 'walls', { chamber: { top: { kind: 'temperature', rise: 100, riseTime: 1e-7 } } }],
  ])('%s in %s with %j', (code, name, changes) => {
    const problem = referenceChamber(name, changes);
    const { fix } = inspectChamber(problem).warnings.find((warning) => warning.code === code);
    const fixed = chamberProblemOf(
      parseChamberScenario({ ...problem.scenario, ...fix.changes }),
      problem.fluid,
    );
    const left = inspectChamber(fixed, fixed.scenario.methods.slice(0, 1)).warnings.map(
      (warning) => warning.code,
    );
    expect(left).not.toContain(code);
    expect(left).not.toContain('unstable');
  });
});
