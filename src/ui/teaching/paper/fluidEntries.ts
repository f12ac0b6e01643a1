import type { Readings } from '../../../pipe/analysis/readings';
import type { Scene } from '../scene/scene';
import { number, percent } from '../scene/wording';
import { type Entry, figure, table } from './entry';

const PRINTED_ECKERT = 0.007;

const chart = (name: 'properties' | 'diffusivity' | 'table1' | 'table2'): Scene => ({
  preset: 'piston',
  changes: { fluid: { name: 'co2', temperature: 305, pressure: 7.4e6 }, methods: ['splitting'] },
  rows: [[{ kind: 'fluid', name }]],
});

export const FLUID_ENTRIES: Entry[] = [
  {
    ...figure(1),
    title: 'Properties near the critical point',
    scene: chart('properties'),
    caption: `
      Six properties along five isobars, computed from the reference equations. Below the critical pressure they
      jump where the fluid boils. Above it the jump becomes a peak or a steep slope, which flattens as the pressure
      rises.`,
    measured: (r) =>
      `The marked state has γ = ${number(r.groups.gamma, 4)} and βT = ${number(r.groups.B, 4)}.`,
  },
  {
    ...figure(2),
    title: 'Thermal diffusivity',
    scene: chart('diffusivity'),
    caption: `
      The diffusivity λ/(ρ cp) along the same isobars. The conductivity has a peak near the critical point, but that
      of cp is far higher, so diffusion all but stops there.`,
    measured: (r) => `The marked state has ${number(r.groups.diffusivity)} m²/s.`,
  },
  {
    ...table(1),
    title: 'Properties of water and CO₂',
    scene: chart('table1'),
    caption:
      'The paper’s states of water and carbon dioxide, with every property computed from the reference equations.',
  },
  {
    ...table(2),
    title: 'Their dimensionless groups',
    scene: chart('table2'),
    caption:
      'The groups that govern the linear equations, for the states of Table 1. The piston effect delivers (γ − 1)/γ of the final warming.',
    remark: ({ groups: { gamma, eckert }, problem: { fluid } }: Readings): string => {
      // The paper scales by the critical temperature. Of the squared speed of sound, (γ − 1)/γ is in proportion to Ec.
      const unrounded = (eckert * fluid.temperature) / (fluid.criticalTemperature ?? NaN);
      const speed = Math.sqrt((1 + ((gamma - 1) * PRINTED_ECKERT) / unrounded) / gamma);
      return `
        We derive every group from the properties. The paper’s Eckert number for the supercritical state, ${PRINTED_ECKERT},
        is rounded from ${number(unrounded)}; used as printed, it would make sound ${percent(speed - 1, 2)} too fast.`;
    },
  },
];
