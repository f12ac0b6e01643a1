import { CATALOGUE } from '../fluids/catalogue';
import { PAPER_GAS, PAPER_SUPERCRITICAL } from '../fluids/paperFluids';
import type { Field } from '../physics/fields';
import type { Scenario } from './scenario';
import type { StudyId } from './studies';

export interface Preset {
  group: 'The paper’s cases' | 'Beyond the paper' | 'Laboratory cells';
  scenario: Scenario;
  /** How it is best looked at. */
  show?: { view?: 'compare'; field?: Field; timeScale?: 'log'; study?: StudyId; fullRange?: true };
}

const piston: Scenario = {
  version: 1,
  title: 'Piston effect in supercritical CO₂',
  fluid: PAPER_SUPERCRITICAL,
  viscous: true,
  length: 6.823413225e-4,
  duration: 3.705074404e-4,
  front: { kind: 'pulse', heat: 30, duration: 1.852537202e-4 },
  rear: { kind: 'insulated' },
  grid: { cells: 100, courant: 1 },
  methods: ['splitting', 'rk4', 'boukari'],
  probes: [0, 1],
};

/** The time that sound takes to cross the short pipe of the wave cases. */
const crossing = 3.705074404e-8;

const wave: Scenario = {
  ...piston,
  title: 'Weakly damped wave',
  viscous: false,
  length: 6.823413225e-6,
  duration: 2.260095386e-6,
  front: { kind: 'pulse', heat: 0.8454263582, duration: 0.1 * crossing },
  grid: { cells: 100, courant: 0.95 },
  methods: ['splitting', 'rk4'],
};

const shortPipe: Scenario = {
  ...wave,
  viscous: true,
  grid: { cells: 100, courant: 0.9 },
  methods: ['splitting', 'boukari'],
};
const nearCritical = { name: 'co2', temperature: 305.1282, density: CATALOGUE.co2.criticalDensity };

/**
 * The laboratory cells are idealised, and stand for no particular experiment. They are heated gently enough for the
 * linear model. A thermostat's layer is too thin for a uniform grid, so a cell that has one opens on `exact`.
 */
const centimetre = {
  ...piston,
  length: 0.01,
  grid: { cells: 400, courant: 0.9 },
  methods: ['exact', 'boukari-nonlinear'],
} satisfies Scenario;

const paper = (scenario: Scenario, show?: Preset['show']): Preset => ({
  group: 'The paper’s cases',
  scenario,
  show,
});
const beyond = (scenario: Scenario, show?: Preset['show']): Preset => ({
  group: 'Beyond the paper',
  scenario,
  show,
});
const laboratory = (scenario: Scenario, show?: Preset['show']): Preset => ({
  group: 'Laboratory cells',
  scenario,
  show,
});

export const PRESETS = {
  piston: paper(piston),
  gas: paper({ ...piston, title: 'The same pulse in CO₂ gas', fluid: PAPER_GAS }),
  wave: paper(wave),
  'wave-viscous': paper({ ...wave, title: 'Weakly damped wave, with viscosity', viscous: true }),
  dispersion: paper(
    { ...wave, title: 'Dispersion: splitting against RK4', duration: 10.7 * crossing },
    { view: 'compare', field: 'pressure' },
  ),
  equilibrium: paper(
    { ...piston, title: 'From the first echo to equilibrium', duration: 40 },
    { timeScale: 'log' },
  ),
  step: beyond({
    ...piston,
    title: 'A step in wall temperature',
    fluid: nearCritical,
    length: 1e-5,
    duration: 1.5e-5,
    front: { kind: 'temperature', rise: 0.01, riseTime: 1.2e-7 },
    grid: { cells: 200, courant: 0.9 },
    methods: ['splitting', 'boukari'],
  }),
  'speeding-up': beyond(
    {
      ...piston,
      title: 'Critical speeding up',
      fluid: nearCritical,
      length: 1e-3,
      duration: 30,
      front: { kind: 'temperature', rise: 0.001, riseTime: 1e-4 },
      grid: { cells: 2000, courant: 0.9 },
      methods: ['boukari'],
    },
    { timeScale: 'log', study: 'distances' },
  ),
  staircase: beyond(
    {
      ...piston,
      title: 'The pressure staircase',
      duration: 2.8e-5,
      front: { kind: 'constant', flux: 1e4 },
      grid: { cells: 200, courant: 1 },
      methods: ['splitting', 'boukari'],
    },
    { field: 'pressure' },
  ),
  cooled: beyond({
    ...shortPipe,
    title: 'Heated front, cooled rear',
    duration: 1500 * crossing,
    front: { kind: 'constant', flux: 1000 },
    rear: { kind: 'temperature', rise: 0, riseTime: 0 },
    probes: [0, 1, 0.5],
  }),
  resonance: beyond(
    {
      ...shortPipe,
      title: 'Driven at an acoustic resonance',
      duration: 40 * crossing,
      front: { kind: 'sine', amplitude: 1e5, frequency: 1 / (2 * crossing) },
    },
    { field: 'pressure' },
  ),
  nonlinear: beyond(
    {
      ...piston,
      title: 'Where the linear model breaks',
      fluid: { name: 'co2', temperature: 305, density: 1.744 },
      grid: { cells: 100, courant: 0.95 },
      methods: ['splitting', 'nonlinear'],
    },
    { view: 'compare', field: 'density', fullRange: true },
  ),
  'lab-step': laboratory({
    ...centimetre,
    title: 'A wall step in 1 cm of xenon',
    fluid: { name: 'xenon', temperature: 290.7326, density: 1103 },
    duration: 30,
    front: { kind: 'temperature', rise: 0.01, riseTime: 0.01 },
  }),
  'lab-heater': laboratory({
    ...centimetre,
    title: 'A film heater facing a thermostat',
    fluid: { name: 'sf6', temperature: 319.2232, density: 742.3 },
    duration: 10,
    front: { kind: 'pulse', heat: 2, duration: 0.1 },
    rear: { kind: 'temperature', rise: 0, riseTime: 0 },
    probes: [0, 1, 0.5],
  }),
  'lab-echoes': laboratory(
    {
      ...centimetre,
      title: 'Echoes in 1 cm of CO₂',
      fluid: nearCritical,
      duration: 3e-4,
      front: { kind: 'pulse', heat: 0.02, duration: 1e-6 },
      // A pulse this short spans 30 of these cells, and stepping them is far quicker than summing its modes.
      grid: { cells: 2000, courant: 0.995 },
      methods: ['splitting', 'boukari'],
    },
    { field: 'pressure' },
  ),
} satisfies Record<string, Preset>;

export type PresetId = keyof typeof PRESETS;
export const PRESET_IDS = Object.keys(PRESETS) as PresetId[];
