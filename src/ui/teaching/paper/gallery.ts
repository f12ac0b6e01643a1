import { amended, type Scene } from '../scene/scene';
import type { Entry } from './entry';
import { FLUID_ENTRIES } from './fluidEntries';
import { PISTON_ENTRIES } from './pistonEntries';
import { WAVE_ENTRIES } from './waveEntries';

export const SECTIONS = [
  { title: 'The fluid', entries: FLUID_ENTRIES },
  { title: 'A weakly damped wave', entries: WAVE_ENTRIES },
  { title: 'The piston effect', entries: PISTON_ENTRIES },
];

export const ENTRIES = SECTIONS.flatMap(({ entries }) => entries);

/** An entry's scene under its own name, in the paper's units. */
export function sceneOf({ label, title, scene }: Entry): Scene {
  return amended(scene, {
    changes: { title: `${label}: ${title}` },
    display: { units: 'paper', absolute: true },
  });
}
