import type { ComponentType } from 'react';
import type { Results, Run } from '../../state/run/results';

/** What the app's shell knows of an apparatus's screens. */
export interface ApparatusUi {
  views: Record<'explore' | 'compare' | 'numerics', ComponentType>;
  Sidebar: ComponentType;
  /** The one slider that a phone shows while the sidebar is put away. */
  QuickControl: ComponentType;
  /** Stands in for the sidebar in a presentation or an embedded view. */
  ChosenControls: ComponentType;
  /** The controls that can be chosen for that, by their names in an address. */
  controlNames: Record<string, string>;
  /** The first line of the status strip, and the explanation that opens from it. */
  whatHappened(run: Run): string;
  Why: ComponentType<{ sentence: string; scales: NonNullable<Results['inspection']> }>;
  /** The export dialog's tables and video of one run among these. */
  RunOffers: ComponentType<{ run: Run; runs: Run[] }>;
}
