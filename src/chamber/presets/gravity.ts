import type { Enclosure } from '../chamber';
import { CHAMBER_PRESET_LIST } from '../presetList';
import type { ChamberScenario } from '../scenario';
import { air, box, type ChamberPreset, thermostat } from './preset';

const onEarth: Enclosure = { ...box, slip: false, gravity: 9.81 };

/** CO₂ at its critical density, 1 K above its critical temperature. */
const nearCritical = {
  version: 2,
  fluid: { name: 'co2', temperature: 305.1282, density: 467.6 },
  viscous: true,
  methods: ['convection'],
} satisfies Partial<ChamberScenario>;

/** Across 5 cm of air, this gap (K) makes the Rayleigh number 10⁵. */
const CAVITY_GAP = 8.7617385;

export const GRAVITY_PRESETS = {
  plume: {
    scenario: {
      ...nearCritical,
      title: CHAMBER_PRESET_LIST.plume.title,
      chamber: {
        ...onEarth,
        width: 2e-3,
        height: 2e-3,
        heaters: [{ x: 0.5, y: 0.2, radius: 5e-5, signal: { kind: 'constant', flux: 2e-3 } }],
      },
      duration: 20,
      grid: { cells: 128, rows: 128, courant: 0.7 },
      methods: ['convection', 'boukari'],
      probes: [[0.5, 0.9]],
    },
    introduction:
      'On Earth a plume rises from the wire, and in orbit none does. The far wall warms at once in both.',
    show: { view: 'compare' },
  },
  'heated-below': {
    scenario: {
      ...nearCritical,
      title: CHAMBER_PRESET_LIST['heated-below'].title,
      chamber: {
        ...onEarth,
        width: 3e-3,
        height: 1.5e-3,
        bottom: { kind: 'constant', flux: 0.5 },
        top: thermostat,
      },
      duration: 60,
      grid: { cells: 160, rows: 80, courant: 0.7 },
      probes: [[0.5, 0.5]],
    },
    introduction:
      'Heat piles up on the floor until plumes break away, so the temperature overshoots before it settles.',
  },
  'side-wall': {
    scenario: {
      ...nearCritical,
      title: CHAMBER_PRESET_LIST['side-wall'].title,
      chamber: { ...onEarth, left: { kind: 'temperature', rise: 1e-3, riseTime: 0.5 }, right: thermostat },
      duration: 40,
      grid: { cells: 96, rows: 96, courant: 0.7 },
      probes: [[0.5, 0.85]],
    },
    introduction:
      'Compression warms the whole cell within a second. Then the flow stacks warm fluid on top of cold.',
  },
  cavity: {
    scenario: {
      version: 2,
      title: CHAMBER_PRESET_LIST.cavity.title,
      fluid: air,
      viscous: true,
      chamber: {
        ...onEarth,
        width: 0.05,
        height: 0.05,
        left: { ...thermostat, rise: CAVITY_GAP / 2 },
        right: { ...thermostat, rise: -CAVITY_GAP / 2 },
      },
      duration: 20,
      grid: { cells: 80, rows: 80, courant: 0.7 },
      methods: ['convection'],
      probes: [[0.5, 0.85]],
    },
    introduction: 'Air between a warm wall and a cold one: the standard test of a program for convection.',
  },
} satisfies Record<string, ChamberPreset>;
