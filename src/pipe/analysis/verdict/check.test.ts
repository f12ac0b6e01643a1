import { beforeEach, describe, expect, test, vi } from 'vitest';
import { referenceScenario } from '../../../../fixtures/load';
import { check, parseScenario, prepare } from '../../../index';
import { loadMethods } from '../../methods/methods';
import { checking } from './check';

const piston = referenceScenario('piston');
const wave = referenceScenario('wave');
const grid = { cells: 20, courant: 0.9 };
const water = {
  ...piston,
  fluid: { name: 'water', temperature: 370, pressure: 1e5 },
  length: 1e-3,
  duration: 1,
  front: { kind: 'pulse', heat: -3000, duration: 0.5 },
  grid,
  methods: ['boukari'],
};
const labStep = {
  ...piston,
  fluid: { name: 'co2', temperature: 305.1282, density: 467.6 },
  length: 0.01,
  duration: 30,
  front: { kind: 'temperature', rise: 0.01, riseTime: 0.01 },
  grid,
};

// The clock stands still, so that no verdict depends on the machine.
beforeEach(() => void vi.stubGlobal('performance', { now: () => 0 }));

/** Several tests look at the same verdict. */
function remembered(compute) {
  const known = new Map();
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    if (!known.has(key)) known.set(key, compute(...inputs));
    return known.get(key);
  };
}

const verdictOf = remembered(async (scenario, method) =>
  check(await prepare(parseScenario(scenario)), { method }),
);

/** The verdict as it first comes, which has all the warnings. */
const interimOf = remembered(async (scenario) => {
  const problem = await prepare(parseScenario(scenario));
  let interim;
  const work = checking(await loadMethods(), problem, problem.scenario.methods[0], (it) => (interim = it));
  while (!interim) work.next();
  return interim;
});

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const warning = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted);

test('the paper’s piston case is right in mid-pipe, although its wall layer is not resolved', async () => {
  const verdict = await verdictOf(piston);
  expect(verdict.methodError).toBeLessThan(1e-3);
  expect(codes(verdict)).toEqual(['nonlinear', 'boundary-layer']);
});

test('the gas’s model error is at least the gap between its final states, 12,578 and 12,237.7 Pa', async () => {
  const front = { ...piston.front, duration: 1e-3 };
  const { modelError } = await verdictOf(
    { ...referenceScenario('gas'), front, duration: 1, grid },
    'boukari',
  );
  expect(modelError).toBeGreaterThan(12_578 / 12_237.7 - 1);
});

test('the model error is in proportion to a weak heating, as the first neglected term is', async () => {
  const errorAt = async (heat) =>
    (await verdictOf({ ...piston, front: { ...piston.front, heat } })).modelError;
  expect((await errorAt(0.6)) / (await errorAt(0.06))).toBeCloseTo(10, 0);
});

test('Boukari’s model misses the pressure staircase by half a stair', async () => {
  const crossing = piston.length / piston.fluid.soundSpeed;
  const stairs = { ...piston, front: { kind: 'constant', flux: 1e4 }, duration: 4 * crossing };
  // After four crossings the middle stands four stairs high.
  expect((await interimOf({ ...stairs, methods: ['boukari'] })).methodError).toBeCloseTo(0.5 / 4, 1.7);
});

test('before sound reaches the middle there is no error to give, and it says so', async () => {
  const verdict = await verdictOf({ ...piston, duration: 1e-6 });
  expect(verdict).toMatchObject({ methodError: null, modelError: null });
  expect(verdict.summary).toMatch(/nothing has reached mid-pipe/);
});

test('a fluid with no equation of state has a method error and no model error', async () => {
  const verdict = await verdictOf({ ...piston, fluid: { ...piston.fluid, cp: 20_000 }, grid });
  expect(verdict).toMatchObject({ methodError: expect.any(Number), modelError: null });
});

test('an error that takes too long is null, and not checked', async () => {
  let now = 0;
  vi.stubGlobal('performance', { now: () => (now += 100) });
  const verdict = await check(await prepare(parseScenario(piston)));
  expect(verdict).toMatchObject({ methodError: null, modelError: null });
  expect(verdict.summary).toMatch(/^Not checked/);
});

test('a blow-up is blamed on the step alone', async () => {
  const verdict = await verdictOf({ ...piston, grid: { cells: 100, courant: 1.2 } });
  expect(verdict.methodError).toBeNull();
  expect(codes(verdict)).toEqual(['unstable', 'nonlinear', 'boundary-layer']);
});

describe('out of range', () => {
  test('cooled water is stretched to its final pressure, p₀ + G Q/X', async () => {
    const { fluid } = await prepare(parseScenario(water));
    const gruneisen = (fluid.expansion * fluid.soundSpeed ** 2) / fluid.cp;
    const megapascals = (gruneisen * 3000) / 1e-3 / 1e6 - 0.1;
    expect(warning(await interimOf(water), 'out-of-range').message).toContain(
      `−${megapascals.toFixed(2)} MPa`,
    );
  });

  test('water at 370 K boils below 90.5 kPa, and not above', async () => {
    // The pressure falls by 1.25 MPa for 3,000 J/m².
    const cooledTo = (pressure) =>
      interimOf({ ...water, front: { ...water.front, heat: (-3000 * (1e5 - pressure)) / 1.25e6 } });
    expect(warning(await cooledTo(89_500), 'out-of-range').headline).toMatch(/boil/);
    expect(codes(await cooledTo(91_500))).not.toContain('out-of-range');
  });

  test('water freezes at a wall below its triple point', async () => {
    const fluid = { name: 'water', temperature: 277, pressure: 1e7 };
    const front = { kind: 'temperature', rise: -5, riseTime: 0.1 };
    expect(warning(await interimOf({ ...water, fluid, front }), 'out-of-range').headline).toMatch(/freeze/);
  });
});

const saturated = { ...water, fluid: { name: 'water', temperature: 370, saturated: 'liquid' } };
const shortWave = { ...wave, duration: wave.duration / 60 };
const cooledThroughTc = {
  ...labStep,
  front: { ...labStep.front, rise: -1.2 },
  duration: 3000,
  methods: ['boukari'],
};

test.each([
  ['inaccurate', 'a laboratory cell', labStep],
  ['inaccurate', 'RK4’s ripples', { ...wave, methods: ['rk4'], fluid: { ...wave.fluid, cp: 20_000 } }],
  ['inaccurate', 'an unresolved nonlinear wave', { ...shortWave, methods: ['nonlinear'] }],
  ['out-of-range', 'stretched water', water],
  ['out-of-range', 'saturated water', saturated],
  ['out-of-range', 'the paper’s gas', referenceScenario('gas')],
  ['out-of-range', 'CO₂ cooled through Tc', cooledThroughTc],
  ['unstable', 'too long a step', { ...piston, grid: { cells: 100, courant: 1.2 } }],
  ['pulse-unresolved', 'a coarse grid', { ...shortWave, grid }],
  ['nonlinear', 'the piston case', piston],
  ['nonlinear', 'a strong wave', shortWave],
  ['boundary-layer', 'the piston case', piston],
])('the fix for %s in %s removes it', async (code, _, scenario) => {
  const fix = warning(await interimOf(scenario), code).fix ?? warning(await verdictOf(scenario), code).fix;
  const after = await interimOf({ ...scenario, ...fix.changes });
  expect(codes(after)).not.toContain(code);
  if (code === 'inaccurate') expect(after.methodError).toBeLessThan(0.1);
});
