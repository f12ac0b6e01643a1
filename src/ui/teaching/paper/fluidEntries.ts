import type { Scene } from '../scene/scene';
import { number } from '../scene/wording';
import { type Entry, figure, table } from './entry';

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
    caption: (r) => `
      Six properties along five isobars, computed from the reference equations. Below the critical pressure they
      jump where the fluid boils. Above it the jump becomes a peak or a steep slope, which flattens as the pressure
      rises. The marked state has γ = ${number(r.groups.gamma, 4)} and βT = ${number(r.groups.B, 4)}.`,
  },
  {
    ...figure(2),
    title: 'Thermal diffusivity',
    scene: chart('diffusivity'),
    caption: (r) => `
      The diffusivity λ/(ρ cp) along the same isobars. The conductivity has a peak near the critical point, but that
      of cp is far higher, so diffusion all but stops there. The marked state has
      ${number(r.groups.diffusivity)} m²/s.`,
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
    remark: `
      We derive every group from the properties. The paper’s Eckert number for the supercritical state, 0.007, is rounded from 0.00683; used as
      printed, it would make sound 1.1 % too fast.`,
  },
];
