import { useSyncExternalStore } from 'react';
import { useDisplay, type View } from '../../../state/app/display';
import { type Plot, PLOTS, setPresentation, usePresentation } from '../../../state/app/presentation';

export const PLOT_NAMES: Record<Plot, string> = {
  pipe: 'Pipe',
  spacetime: 'Space and time',
  profiles: 'Profiles',
  probes: 'Probes',
};

/** The views whose plots can be chosen, each with the sets that fit a small screen. */
const SETS: Partial<Record<View, Plot[][]>> = {
  explore: [
    ['pipe', 'spacetime', 'profiles'],
    ['pipe', 'probes'],
  ],
  compare: [
    ['profiles', 'probes'],
    ['spacetime', 'profiles'],
  ],
};

const tall = matchMedia('(min-height: 59.38em)');

function onResize(listener: () => void): () => void {
  tall.addEventListener('change', listener);
  return () => tall.removeEventListener('change', listener);
}

/** The plots that a view has to choose from. */
export function plotsOf(view: View): Plot[] {
  return PLOTS.filter((plot) => SETS[view]?.flat().includes(plot));
}

export function compactPlots(view: View): Plot[] {
  return SETS[view]?.[0] ?? [...PLOTS];
}

/** A choice that would leave a view empty does not apply to it. */
function shownPlots(view: View, chosen: Plot[] | undefined, isTall: boolean): Plot[] {
  if (chosen?.some((plot) => plotsOf(view).includes(plot))) return chosen;
  // Compare's three rows would be squeezed on any projector.
  return isTall && view !== 'compare' ? [...PLOTS] : compactPlots(view);
}

export function useShownPlots(): Plot[] {
  const view = useDisplay(({ view }) => view);
  const chosen = usePresentation(({ plots }) => plots);
  return shownPlots(
    view,
    chosen,
    useSyncExternalStore(onResize, () => tall.matches),
  );
}

export function showOtherPlots(): void {
  const { view } = useDisplay.getState();
  if (!SETS[view]) return;
  const sets = [...SETS[view], [...PLOTS]];
  const shown = shownPlots(view, usePresentation.getState().plots, tall.matches).join();
  setPresentation({ plots: sets[(sets.findIndex((set) => set.join() === shown) + 1) % sets.length] });
}
