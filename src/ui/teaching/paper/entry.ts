import type { Outcome } from '../../../pipe/analysis/outcome';
import type { Readings } from '../../../pipe/analysis/readings';
import type { Scenario } from '../../../pipe/scenario';
import type { Scene, Text } from '../scene/scene';

/** Words that also quote a run which is not drawn: that of the scene with these changes. */
export interface Aside {
  changes: Partial<Scenario>;
  text(readings: Readings, outcome: Outcome): string;
}

/** A figure or table of the paper, as a scene. */
export interface Entry {
  /** Its page in links. */
  id: string;
  /** As the paper numbers it. */
  label: string;
  /** The same, for the strip of buttons. */
  short: string;
  title: string;
  scene: Scene;
  /** What the figure shows with the paper's settings. It is withheld under any others. */
  caption: Text;
  /** Follows the caption, and stays under any settings. So it gives numbers, and claims nothing about them. */
  measured?(readings: Readings): string;
  /** Where the result differs from the paper's text, or needs care. */
  remark?: Text | Aside;
}

/** `part` tells apart the entries that share a figure. */
export function figure(number: number, part = ''): Pick<Entry, 'id' | 'label' | 'short'> {
  return { id: `figure-${number}${part}`, label: `Figure ${number}${part}`, short: `${number}${part}` };
}

export function table(number: number): Pick<Entry, 'id' | 'label' | 'short'> {
  return { id: `table-${number}`, label: `Table ${number}`, short: `T${number}` };
}
