import { AIR } from '../../fluids/air';
import { THERMOSTAT } from '../../physics/walls';
import type { Enclosure } from '../chamber';
import { CHAMBER_PRESET_LIST } from '../presetList';
import type { ChamberScenario } from '../scenario';
import { box, type ChamberPreset } from './preset';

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
      // Any nearer to the critical point, and compression would dwarf what the plume brings to the probe.
      fluid: { ...nearCritical.fluid, temperature: 309.1282 },
      chamber: {
        ...onEarth,
        width: 2e-3,
        height: 3.6e-3,
        heaters: [{ x: 0.5, y: 0.13, radius: 7e-5, signal: { kind: 'pulse', heat: 0.03, duration: 3 } }],
      },
      duration: 6,
      grid: { cells: 80, rows: 144, courant: 0.7 },
      methods: ['convection', 'boukari'],
      probes: [[0.5, 0.93]],
    },
    introduction:
      'On Earth a plume rises from the wire, and in orbit none does. In both, the top warms before any plume could arrive.',
    show: { view: 'compare' },
  },
  'heated-below': {
    scenario: {
      ...nearCritical,
      title: CHAMBER_PRESET_LIST['heated-below'].title,
      chamber: {
        ...onEarth,
        width: 3e-3,
        height: 2e-3,
        bottom: { kind: 'constant', flux: 1.2 },
        top: THERMOSTAT,
      },
      duration: 30,
      grid: { cells: 120, rows: 100, courant: 0.7 },
      probes: [[0.5, 0.5]],
    },
    introduction:
      'Heat piles up on the floor until plumes break away, so the temperature overshoots before it settles.',
  },
  'side-wall': {
    scenario: {
      ...nearCritical,
      title: CHAMBER_PRESET_LIST['side-wall'].title,
      chamber: {
        ...onEarth,
        width: 2e-3,
        height: 2e-3,
        left: { kind: 'temperature', rise: 2e-3, riseTime: 1 },
        right: THERMOSTAT,
      },
      duration: 14,
      grid: { cells: 100, rows: 100, courant: 0.7 },
      probes: [[0.5, 0.85]],
    },
    introduction:
      'Compression warms the whole cell at once, so the far wall turns cold: fluid sinks there as it rises at the warm one.',
  },
  cavity: {
    scenario: {
      version: 2,
      title: CHAMBER_PRESET_LIST.cavity.title,
      fluid: AIR,
      viscous: true,
      chamber: {
        ...onEarth,
        width: 0.05,
        height: 0.05,
        left: { kind: 'temperature', rise: CAVITY_GAP / 2, riseTime: 1 },
        right: { kind: 'temperature', rise: -CAVITY_GAP / 2, riseTime: 1 },
      },
      duration: 16,
      grid: { cells: 80, rows: 80, courant: 0.7 },
      methods: ['convection'],
      probes: [[0.5, 0.85]],
    },
    introduction: 'Air between a warm wall and a cold one: the standard test of a program for convection.',
  },
} satisfies Record<string, ChamberPreset>;
