import { AIR } from '../../fluids/air';
import { PAPER_SUPERCRITICAL } from '../../fluids/paperFluids';
import { THERMOSTAT } from '../../physics/walls';
import { CHAMBER_PRESET_LIST } from '../presetList';
import type { ChamberScenario } from '../scenario';
import { box, type ChamberPreset } from './preset';

const ring: ChamberScenario = {
  version: 2,
  title: CHAMBER_PRESET_LIST.ring.title,
  fluid: PAPER_SUPERCRITICAL,
  viscous: true,
  chamber: {
    ...box,
    heaters: [{ x: 0.4, y: 0.45, radius: 1.5e-5, signal: { kind: 'pulse', heat: 2e-6, duration: 6.5e-7 } }],
  },
  duration: 1.5e-5,
  grid: { cells: 256, rows: 256, courant: 0.7 },
  methods: ['splitting', 'rk4'],
  probes: [[0.8, 0.7]],
};

export const SOUND_PRESETS = {
  ring: {
    scenario: ring,
    introduction:
      'A wire is heated for an instant. The fluid around it swells, and a ring of sound crosses the box.',
    show: { field: 'pressure', still: 0.2 },
  },
  'wire-piston': {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST['wire-piston'].title,
      // In so small a box the sound dies within fifty crossings, and the warming that it leaves is soon in sight.
      chamber: {
        ...box,
        width: 1e-6,
        height: 1e-6,
        heaters: [{ x: 0.5, y: 0.5, radius: 3e-8, signal: { kind: 'pulse', heat: 2e-9, duration: 1.5e-9 } }],
      },
      duration: 1.2e-6,
      grid: { cells: 96, rows: 96, courant: 0.7 },
      probes: [[0.85, 0.75]],
      methods: ['splitting'],
    },
    introduction:
      'One pulse on a logarithmic clock: its sound echoes, dies, and leaves the whole box warm before the heat has spread.',
    show: { timeScale: 'log', still: 0.3 },
  },
  'ring-dispersion': {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST['ring-dispersion'].title,
      chamber: {
        ...box,
        heaters: [{ x: 0.5, y: 0.5, radius: 8e-6, signal: { kind: 'pulse', heat: 2e-6, duration: 3.3e-7 } }],
      },
      duration: 2.5e-6,
      grid: { cells: 96, rows: 96, courant: 0.7 },
      probes: [[0.25, 0.5]],
    },
    introduction:
      'The ripples are error. RK4 has them all round the ring. The splitting has fewer, and next to none along the diagonals.',
    show: {
      view: 'compare',
      field: 'pressure',
      line: [
        [0.62, 0.62],
        [0.9, 0.9],
      ],
      still: 1,
    },
  },
  channel: {
    scenario: {
      ...ring,
      title: CHAMBER_PRESET_LIST.channel.title,
      fluid: AIR,
      chamber: {
        ...box,
        width: 2e-3,
        height: 1e-4,
        slip: false,
        left: { kind: 'pulse', heat: 0.01, duration: 6e-6 },
        bottom: THERMOSTAT,
        top: THERMOSTAT,
      },
      duration: 7e-5,
      grid: { cells: 32, rows: 48, courant: 0.7 },
      methods: ['splitting'],
      probes: [
        [0.6, 0.5],
        [0.6, 0.03],
      ],
    },
    introduction:
      'Air sloshes along a narrow gap, and the walls take its motion and its heat within a few swings.',
    show: {
      field: 'velocity',
      line: [
        [0.5, 0],
        [0.5, 1],
      ],
      still: 0.25,
    },
  },
} satisfies Record<string, ChamberPreset>;
