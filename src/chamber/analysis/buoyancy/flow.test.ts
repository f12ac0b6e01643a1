import { describe, expect, test } from 'vitest';
import { referenceChamber } from '../../../../fixtures/chambers';
import { mean, peak } from '../../../../fixtures/load';
import { finish } from '../../../physics/finish';
import { simulateChamber } from '../../library';
import { chamberProblemOf } from '../../scenario';
import { parseChamberScenario } from '../../schema';
import { inspectChamber } from '../inspect';
import { chamberSummary } from '../summary';
import { verdictOn } from '../verdict/check';
import { loadStarts, measureChamberMethod } from '../verdict/methodError';
import { estimateFlows, vigourOf } from './estimate';
import { publishedCase } from './nusselt';
import { facingThermostats } from './thermostats';

const held = (rise) => ({ kind: 'temperature', rise, riseTime: 0 });
const insulated = { kind: 'insulated' };
const square = (cells) => ({ cells, rows: cells });
/** The reference cavity has a Rayleigh number of 10⁵. */
const halfGap = (rayleigh) => (4.38086925 * rayleigh) / 1e5;
const cavity = (rayleigh, { chamber = {}, ...changes } = {}) =>
  referenceChamber('cavity', {
    chamber: { left: held(halfGap(rayleigh)), right: held(-halfGap(rayleigh)), ...chamber },
    ...changes,
  });
const layer = (rayleigh, changes) =>
  cavity(0, {
    chamber: {
      left: insulated,
      right: insulated,
      bottom: held(halfGap(rayleigh)),
      top: held(-halfGap(rayleigh)),
    },
    ...changes,
  });

test.each([
  [1e3, 3.697],
  [1e4, 19.617],
  [1e5, 68.59],
  [1e6, 220.6],
])('the speed foreseen in the cavity at Ra = %f is near the published %f', (rayleigh, speed) => {
  const { chamber } = cavity(rayleigh);
  expect(Math.abs(vigourOf(chamber, estimateFlows(chamber)[0].speed) / speed - 1)).toBeLessThan(0.1);
});

describe('a flow that is too fine, or outside the model, has a fix that leaves no banner', () => {
  const centimetre = { width: 0.01, height: 0.01 };
  const none = { left: insulated, right: insulated };
  const wire = { x: 0.5, y: 0.2, radius: 2e-4, signal: { kind: 'constant', flux: 0.01 } };
  test.each([
    ['flow-unresolved', /^Shrink/, 'earth', { chamber: { ...centimetre, left: held(0.01) } }],
    ['flow-unresolved', /^Shrink/, 'earth', { chamber: { ...centimetre, ...none, heaters: [wire] } }],
    [
      'flow-unresolved',
      /^Shrink/,
      'earth',
      { chamber: { ...centimetre, ...none, bottom: { kind: 'constant', flux: 1 }, top: held(0) } },
    ],
    ['flow-unresolved', /^Use \d+ × \d+ cells/, 'cavity', { grid: square(16) }],
    ['nonlinear', /^Scale/, 'cavity', { chamber: { left: held(10), right: held(-10) } }],
    ['stratified', /^Shrink/, 'cavity', { chamber: { gravity: 2e5, left: held(1e-4), right: held(0) } }],
    ['gravity-ignored', /^Use Convection/, 'earth', { methods: ['boukari'] }],
  ])('%s: %s (case %#)', (code, label, name, changes) => {
    const problem = referenceChamber(name, changes);
    const [{ fix, ...warning }] = inspectChamber(problem).warnings;
    expect([warning.code, warning.level, fix.label]).toEqual([code, 'banner', expect.stringMatching(label)]);
    const fixed = chamberProblemOf(
      parseChamberScenario({ ...problem.scenario, ...fix.changes }),
      problem.fluid,
    );
    expect(inspectChamber(fixed).warnings.filter(({ level }) => level === 'banner')).toEqual([]);
    expect(estimateFlows(fixed.chamber)).not.toEqual([]);
  });
});

test('only a published case gets a published number', () => {
  const published = (problem) => publishedCase(problem, facingThermostats(problem))?.nusselt;
  expect([cavity(1e3), cavity(1e5), cavity(1e6), layer(1e4)].map(published)).toEqual([
    1.118, 4.519, 8.825, 2.158,
  ]);
  const others = [
    cavity(1.1e5),
    cavity(1e5, { chamber: { slip: true } }),
    cavity(1e5, { chamber: { height: 0.06 } }),
    cavity(1e5, { chamber: { top: held(0) } }),
    cavity(1e5, { fluid: { ...cavity(0).fluid, viscosity: 2 * 1.84974e-5, expansion: 2 / 300 } }),
    layer(-1e4),
    referenceChamber('adiabatic', { chamber: { bottom: held(0.051697748), top: held(0) } }),
  ];
  expect(others.map(published)).toEqual(others.map(() => undefined));
});

/** Sums up a run from as much of a history as the sentence reads. */
async function summaryOf(problem) {
  const { scenario, fluid, chamber } = problem;
  const { cells, rows } = chamber;
  const times = Array.from({ length: 41 }, (_, i) => (i * scenario.duration) / 40);
  const [means, wallHeat] = [[], { left: [], right: [], bottom: [], top: [] }];
  let [hottest, fastest] = [0, 0];
  for await (const { temperature, vy } of simulateChamber(problem, { times })) {
    means.push(mean(temperature));
    [hottest, fastest] = [Math.max(hottest, peak(temperature)), Math.max(fastest, peak(vy))];
    for (const [side, column] of [
      ['left', 0],
      ['right', cells - 1],
    ]) {
      const beside = mean(temperature.filter((_, i) => i % cells === column));
      wallHeat[side].push(2 * rows * fluid.conductivity * (scenario.chamber[side].rise - beside));
    }
  }
  const ranges = { temperature: { full: [0, hottest] }, velocity: { full: [0, fastest] } };
  return chamberSummary(problem, { times, meanTemperature: means, wallHeat, ranges }, scenario.methods[0]);
}

test('the sentence gives the computed Nusselt number beside the published one, once the flow is steady', async () => {
  const text = await summaryOf(cavity(1e4, { grid: square(32) }));
  expect(text).toMatch(/published value is 2\.243 \(de Vahl Davis, 1983\)/);
  expect(Number(/Nu = ([\d.]+)/.exec(text)[1]) / 2.243).toBeCloseTo(1, 1);
  expect(await summaryOf(cavity(1e4, { grid: square(16), duration: 5 }))).toMatch(
    /has not settled[^]*conduction\.$/,
  );
});

test.each([
  [layer(2000, { grid: square(16) }), /stays still and only conducts: Ra = 2,000 is below the onset/],
  [layer(3000, { grid: square(16) }), /past the onset .* has not turned over yet/],
  [layer(-1e4, { grid: square(16) }), /lighter fluid lies on top/],
  [
    referenceChamber('adiabatic', { chamber: { bottom: held(0.03), top: held(0) }, grid: square(16) }),
    /still at .* past Rayleigh’s limit of 2,585/,
  ],
  [referenceChamber('earth', { chamber: { gravity: 0 }, grid: square(16) }), /^In orbit nothing flows/],
])('a fluid at rest is said to be, and why (case %#)', async (problem, sentence) => {
  expect(await summaryOf(problem)).toMatch(sentence);
});

async function verdictOf(problem, method = 'convection') {
  const findings = finish(
    measureChamberMethod(await loadStarts(method), problem, method, { milliseconds: 1e9 }),
  );
  return verdictOn(problem, findings);
}

test('between thermostats, the error estimated for boukari is near its gap from the Fourier series', async () => {
  // The walls are as warm as they are cold, so the mean stays and the fluid only conducts.
  const problem = cavity(1e3, { grid: { cells: 16, rows: 4 }, duration: 100, methods: ['boukari'] });
  const times = [1 / 256, 1 / 128, 1 / 64, 0.1, 1].map((share) => 100 * share);
  const { diffusivity } = inspectChamber(problem);
  let [gap, norm] = [0, 0];
  for await (const { time, temperature } of simulateChamber(problem, { times })) {
    const truth = Array.from({ length: 16 }, (_, i) => {
      let sum = 1 - (2 * i + 1) / 16;
      for (let n = 1; n < 50; n++) {
        const k = 2 * Math.PI * n;
        const overCell = (16 * (Math.cos((k * i) / 16) - Math.cos((k * (i + 1)) / 16))) / k;
        sum -= (4 / k) * overCell * Math.exp((-k * k * diffusivity * time) / 0.05 ** 2);
      }
      return sum * halfGap(1e3);
    });
    gap = Math.max(gap, Math.hypot(...truth.map((value, i) => value - temperature[i])));
    norm = Math.max(norm, Math.hypot(...truth));
  }
  const ratio = (await verdictOf(problem, 'boukari')).methodError / (gap / norm);
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(2);
});

test('a layer that overturns is judged by its means, and a cavity by its field', async () => {
  const [below, beside] = [
    await verdictOf(layer(2e4, { grid: square(24), duration: 60 })),
    await verdictOf(cavity(1e4, { grid: square(24), duration: 20 })),
  ];
  expect([below.warnings.map(({ code }) => code), beside.warnings]).toEqual([['sensitive'], []]);
  expect(below.summary).toMatch(/Its means are within about/);
  expect(beside.summary).toMatch(/^Over the whole field, within about/);
}, 30_000);

test('a flow that no grid here can hold gets no figure', async () => {
  const { methodError, warnings } = await verdictOf(
    referenceChamber('earth', { chamber: { width: 0.01, height: 0.01, left: held(0.01) } }),
  );
  expect([methodError, warnings[0].code]).toEqual([null, 'flow-unresolved']);
});
