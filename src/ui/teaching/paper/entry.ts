import type { Scene, Text } from '../scene/scene';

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
  caption: Text;
  /** Where the result differs from the paper's text, or needs care. */
  remark?: Text;
}

/** `part` tells apart the entries that share a figure. */
export function figure(number: number, part = ''): Pick<Entry, 'id' | 'label' | 'short'> {
  return { id: `figure-${number}${part}`, label: `Figure ${number}${part}`, short: `${number}${part}` };
}

export function table(number: number): Pick<Entry, 'id' | 'label' | 'short'> {
  return { id: `table-${number}`, label: `Table ${number}`, short: `T${number}` };
}
