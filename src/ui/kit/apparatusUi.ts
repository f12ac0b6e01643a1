import type { ComponentType } from 'react';
import type { SchemeId } from '../../schemes/schemes';
import type { View } from '../../state/app/display';
import type { Plot } from '../../state/app/presentation';
import type { AnyVerdict } from '../../state/run/checker';
import type { AnyRun } from '../../state/run/results';

/** What can be said of a scenario without running it, as far as the status strip needs. */
export interface AnyInspection {
  courantLimit: Record<SchemeId, number>;
  warnings: AnyVerdict['warnings'];
}

/** The plots of one view that an audience can be shown. */
export interface PlotOffer {
  names: Partial<Record<Plot, string>>;
  /** One that is shown whatever is chosen. */
  fixed?: Plot;
  /** Choices that fit a small screen, the default first. */
  sets: Plot[][];
}

/** What the app's shell knows of an apparatus's screens. */
export interface ApparatusUi<Run = AnyRun, Inspection = AnyInspection> {
  views: Record<'explore' | 'compare' | 'numerics', ComponentType>;
  Sidebar: ComponentType;
  /** The one slider that a phone shows while the sidebar is put away. */
  QuickControl: ComponentType;
  /** Stands in for the sidebar in a presentation or an embedded view. */
  ChosenControls: ComponentType;
  /** The controls that can be chosen for that, by their names in an address. */
  controlNames: Record<string, string>;
  /** The views whose plots can be chosen. */
  plots: Partial<Record<View, PlotOffer>>;
  /** A line on each preset, by its id. */
  introductions: Record<string, string>;
  /** Selects from the runs on screen and the pinned one. As it is a hook, a component that calls it is keyed by the apparatus. */
  useResults<Part>(select: (results: { runs: Run[]; ghost: Run | undefined }) => Part): Part;
  /** Of the scenario on screen. */
  useInspection(): Inspection | undefined;
  toggleGhost(): void;
  /** The first line of the status strip, and the explanation that opens from it. */
  whatHappened(run: Run): string;
  Why: ComponentType<{ sentence: string; scales: Inspection }>;
  /** How errors are measured: the words before a list of them, and the method in full. */
  errors: { heading: string; method: string };
  /** The export dialog's tables and video of one run among those that have something to give. */
  runExports: { hasData(run: Run): boolean; RunOffers: ComponentType<{ run: Run; runs: Run[] }> };
}
