import { amended, type Scene, type Text } from '../scene/scene';
import { wordsOf } from '../scene/wording';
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

const EDITED = 'The caption describes the paper’s settings, so it is left out while yours differ.';

export function captionOf({ caption, measured }: Entry, edited: boolean): Text {
  const opening = edited ? EDITED : caption;
  if (!measured) return opening;
  return (r) => `${wordsOf(opening, r)!.trim()} ${wordsOf(measured, r)!.trim()}`;
}
