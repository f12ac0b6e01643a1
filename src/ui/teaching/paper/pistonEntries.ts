import type { Field } from '../../../physics/fields';
import type { Readings } from '../../../pipe/analysis/readings';
import { crossings, type Panel, type Scene } from '../scene/scene';
import { kelvins, number, pascals, percent } from '../scene/wording';
import { type Entry, figure } from './entry';
import { inCrossings, overTc, TOO_SHORT } from './scaled';

type State = 'piston' | 'gas';

const GAS_PECLET = 16134.536;
const FIELDS: Field[] = ['temperature', 'density', 'pressure'];
const transport: Panel[] = [{ kind: 'transport' }];
const bothEnds = (fields: Field[]): Panel[] => fields.map((field) => ({ kind: 'probes', field }));
const oneEnd = (position: number, fields: Field[]): Panel[] =>
  fields.map((field) => ({ kind: 'overlay', position, field }));

const early = (preset: State): Scene => ({
  preset,
  changes: { methods: ['splitting'] },
  rows: [transport, bothEnds(FIELDS), oneEnd(1, FIELDS.slice(0, 2))],
});

/** Up to half the conduction time, which is Pe/2 crossings. */
const whole = (preset: State, peclet: number): Scene => ({
  preset,
  changes: { methods: ['splitting'], duration: crossings(preset, peclet / 2) },
  display: { timeScale: 'log' },
  rows: [transport, bothEnds(FIELDS.slice(0, 2)), oneEnd(1, FIELDS.slice(0, 2))],
});

const againstBoukari = (preset: State): Scene => ({
  preset,
  changes: { methods: ['splitting', 'boukari'], duration: crossings('piston', 50) },
  rows: [transport, oneEnd(0, FIELDS), oneEnd(1, FIELDS)],
});

const afterPulse = (r: Readings): string =>
  r.pulse < r.groups.acousticTime
    ? 'The pulse ends before its sound reaches the rear.'
    : `
  When the pulse ends, the pressure has risen by ${pascals(r.at('pressure', 1, r.pulse))} and the rear by
  ${kelvins(r.at('temperature', 1, r.pulse))}, which is ${percent(r.shareAfterPulse)} of the final rise.`;

const atTheEnd = (r: Readings): string =>
  r.end < r.groups.acousticTime
    ? TOO_SHORT
    : `
  At t = ${inCrossings(r, r.end)} the front has ${number(r.at('temperature', 0) / r.groups.finalRise, 5)} and the rear
  ${number(r.at('temperature', 1) / r.groups.finalRise, 5)} of the final rise, ${overTc(r, r.groups.finalRise)} Tc.`;

function pressureGaps(r: Readings): string {
  const [full, boukari] = [r.of('splitting'), r.of('boukari')];
  const [front, rear] = [0, 1].map((end) =>
    percent(full.gap(boukari, 'pressure', end) / boukari.at('pressure', 1), 2),
  );
  return `
    Boukari’s uniform pressure reaches ${pascals(boukari.at('pressure', 1))}. The full model stays within ${front} of that
    rise from it at the front, and within ${rear} at the rear.`;
}

export const PISTON_ENTRIES: Entry[] = [
  {
    ...figure(12),
    title: 'Supercritical CO₂, the pulse',
    scene: early('piston'),
    caption: (r) =>
      `The pulse lasts ${inCrossings(r, r.pulse)} crossings, so the pressure is all but uniform. The lower row magnifies the rear.`,
    measured: afterPulse,
    remark: {
      changes: { methods: ['exact'] },
      text: (r, exact) => `
        On ${r.problem.pipe.cells} cells the heated layer is thinner than a cell. “Front” is that cell’s mean, which peaks at
        ${kelvins(r.peak('temperature', 0))}, while the linear model’s wall itself peaks at ${kelvins(exact.wallPeak)}.
        The rear and the pressure are right all the same.`,
    },
  },
  {
    ...figure(13),
    title: 'Supercritical CO₂, to equilibrium',
    scene: whole('piston', 1e7),
    caption:
      'Diffusion adds little to the rear’s temperature, but it alone evens out the density. We draw time logarithmically.',
    measured: atTheEnd,
    remark:
      'The paper’s q̂ = 0.00035 is this final rise. It follows with the initial density where the printed definition has the critical one.',
  },
  {
    ...figure(14),
    title: 'CO₂ gas, the pulse',
    scene: early('gas'),
    caption: (r) => `The same pipe and pulse in a nearly ideal gas, with γ = ${number(r.groups.gamma, 4)}.`,
    measured: afterPulse,
    remark: {
      changes: { methods: ['exact'] },
      text: (_, exact) => `
        The paper describes an initial dip in the pressure at the front. We find none, by its scheme or in the exact
        solution. This heating is also far beyond the linear range: the wall warms by ${kelvins(exact.wallPeak)}, and its
        density turns negative.`,
    },
  },
  {
    ...figure(15),
    title: 'CO₂ gas, to equilibrium',
    scene: whole('gas', GAS_PECLET),
    caption: 'In the gas, most of the rear’s warming waits for diffusion. We draw time logarithmically.',
    measured: atTheEnd,
    remark: {
      // Long enough for the real gas to come to rest.
      changes: { methods: ['boukari-nonlinear'], duration: crossings('gas', 3 * GAS_PECLET) },
      text: (r, real) => `
        The linear model ends ${kelvins(r.groups.finalRise, 4)} warmer. The real gas, whose heat capacity grows as it
        warms, ends ${kelvins(real.rear, 4)} warmer.`,
    },
  },
  {
    ...figure(16),
    title: 'Boukari’s model, supercritical',
    scene: againstBoukari('piston'),
    caption: 'The splitting (lines) and the model without sound (diamonds), during the pulse.',
    measured: pressureGaps,
  },
  {
    ...figure(17),
    title: 'Boukari’s model, gas',
    scene: againstBoukari('gas'),
    caption: 'The same comparison in the gas.',
    measured: pressureGaps,
    remark: {
      changes: { methods: ['boukari-nonlinear'] },
      text: (r, real) => `
        The paper sees Boukari’s pressure as that of the rear here, and as an average in Figure 16; we find the same pattern
        in both. The two models are linear, and share that error: in the real gas the rear warms by ${kelvins(real.rear)},
        not ${kelvins(r.at('temperature', 1))}.`,
    },
  },
];
