import { useSyncExternalStore } from 'react';
import { useDisplay, type View } from '../../../state/app/display';
import { type Plot, PLOTS, setPresentation, usePresentation } from '../../../state/app/presentation';
import { apparatusUi, useApparatusId } from '../apparatus';

const setsOf = (view: View): Plot[][] | undefined => apparatusUi().plots[view]?.sets;

const tall = matchMedia('(min-height: 59.38em)');

function onResize(listener: () => void): () => void {
  tall.addEventListener('change', listener);
  return () => tall.removeEventListener('change', listener);
}

/** The plots that a view has to choose from. */
export function plotsOf(view: View): Plot[] {
  return PLOTS.filter((plot) => apparatusUi().plots[view]?.names[plot]);
}

export function compactPlots(view: View): Plot[] {
  return setsOf(view)?.[0] ?? [...PLOTS];
}

/** A choice that would leave a view empty does not apply to it. */
function shownPlots(view: View, chosen: Plot[] | undefined, isTall: boolean): Plot[] {
  if (chosen?.some((plot) => plotsOf(view).includes(plot))) return chosen;
  // Compare's three rows would be squeezed on any projector.
  return isTall && view !== 'compare' ? [...PLOTS] : compactPlots(view);
}

export function useShownPlots(): Plot[] {
  useApparatusId();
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
  const compact = setsOf(view);
  if (!compact) return;
  const sets = [...compact, [...PLOTS]];
  const shown = shownPlots(view, usePresentation.getState().plots, tall.matches).join();
  setPresentation({ plots: sets[(sets.findIndex((set) => set.join() === shown) + 1) % sets.length] });
}
