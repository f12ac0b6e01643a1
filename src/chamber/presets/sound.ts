import { PAPER_SUPERCRITICAL } from '../../fluids/paperFluids';
import { CHAMBER_PRESET_LIST } from '../presetList';
import type { ChamberScenario } from '../scenario';
import { air, box, type ChamberPreset, thermostat } from './preset';

/** The time that sound takes to cross a millimetre of the paper's fluid. */
const crossing = 1e-3 / PAPER_SUPERCRITICAL.soundSpeed;

const ring: ChamberScenario = {
  version: 2,
  title: CHAMBER_PRESET_LIST.ring.title,
  fluid: PAPER_SUPERCRITICAL,
  viscous: true,
  chamber: {
    ...box,
    heaters: [
      { x: 0.4, y: 0.45, radius: 1.5e-5, signal: { kind: 'pulse', heat: 2e-6, duration: 0.12 * crossing } },
    ],
  },
  duration: 3 * crossing,
  grid: { cells: 256, rows: 256, courant: 0.7 },
  methods: ['splitting', 'rk4'],
  probes: [[0.8, 0.45]],
};

export const SOUND_PRESETS = {
  ring: {
    scenario: ring,
    introduction:
      'A wire is heated for an instant. The fluid around it swells, and a ring of sound crosses the box.',
    show: { field: 'pressure' },
  },
  'wire-piston': {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST['wire-piston'].title,
      duration: 10,
      methods: ['splitting'],
    },
    introduction:
      'One pulse on a logarithmic clock: its sound warms the whole box long before its heat spreads.',
    show: { timeScale: 'log' },
  },
  'ring-dispersion': {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST['ring-dispersion'].title,
      chamber: {
        ...box,
        heaters: [
          { x: 0.5, y: 0.5, radius: 1e-5, signal: { kind: 'pulse', heat: 2e-6, duration: 0.08 * crossing } },
        ],
      },
      duration: 0.45 * crossing,
      grid: { cells: 96, rows: 96, courant: 0.7 },
    },
    introduction: 'Two schemes carry the same ring on the same grid. The ripples inside it are their error.',
    show: { view: 'compare', field: 'pressure' },
  },
  channel: {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST.channel.title,
      fluid: air,
      chamber: {
        ...box,
        width: 2e-3,
        height: 1e-4,
        slip: false,
        left: { kind: 'pulse', heat: 1e-3, duration: 2e-3 / air.soundSpeed },
        bottom: thermostat,
        top: thermostat,
      },
      duration: (16 * 2e-3) / air.soundSpeed,
      grid: { cells: 32, rows: 48, courant: 0.7 },
      methods: ['splitting'],
      probes: [[1, 0.5]],
    },
    introduction:
      'Air sloshes along a narrow gap, and the walls take its motion and its heat within a few swings.',
    show: { field: 'velocity' },
  },
} satisfies Record<string, ChamberPreset>;
