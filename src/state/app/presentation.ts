import { create } from 'zustand';
import { useAppearance } from './appearance';
import { recall, remember } from './storage';

export const PLOTS = ['pipe', 'spacetime', 'profiles', 'probes'] as const;
export type Plot = (typeof PLOTS)[number];

/** What an audience sees, in a presentation or an embedded view. */
export interface Presentation {
  /** Names of single controls. Unknown ones are passed over. */
  controls: string[];
  /** Until some are chosen, as many as suit the window. */
  plots: Plot[] | undefined;
}

const listIn = (query: URLSearchParams, key: string): string[] | undefined =>
  query.get(key)?.split(',').filter(Boolean);

function presentationIn(query: URLSearchParams, controls: string[]): Presentation {
  const plots = PLOTS.filter((plot) => listIn(query, 'plots')?.includes(plot));
  return { controls: listIn(query, 'controls') ?? controls, plots: plots.length > 0 ? plots : undefined };
}

/** The query of an address that opens in this mode. */
export function presentationQuery(mode: 'present' | 'embed', { controls, plots }: Presentation): string {
  return `?${mode}&controls=${controls.map(encodeURIComponent).join()}${plots ? `&plots=${plots.join()}` : ''}`;
}

const query = new URLSearchParams(location.search);
const isChosen = query.has('embed') || query.has('controls') || query.has('plots');

export const usePresentation = create<Presentation>(() =>
  presentationIn(
    isChosen ? query : new URLSearchParams(recall('localStorage', 'stage')),
    query.has('embed') ? [] : ['front', 'length'],
  ),
);

function writeQuery(): void {
  const { presenting, embedded } = useAppearance.getState();
  if (embedded) return;
  const address = new URL(location.href);
  address.search = presenting ? presentationQuery('present', usePresentation.getState()) : '';
  history.replaceState(history.state, '', address);
}

export function setPresentation(change: Partial<Presentation>): void {
  usePresentation.setState(change);
  remember('localStorage', 'stage', presentationQuery('present', usePresentation.getState()));
  writeQuery();
}

/** Where full screen is refused, as on some phones, the presentation fills the window. */
export function setPresenting(presenting: boolean): void {
  useAppearance.setState({ presenting });
  writeQuery();
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

let wakeLock: Promise<WakeLockSentinel | void> | undefined;

/** A projector must not go dark while the lecturer talks. The browser drops the lock whenever the tab is hidden. */
function keepAwake(): void {
  void wakeLock?.then((lock) => lock?.release());
  const isNeeded = useAppearance.getState().presenting && !document.hidden;
  wakeLock = isNeeded ? navigator.wakeLock?.request('screen').catch(() => {}) : undefined;
}

/** Takes the mode from the address, and keeps the page's style and the address up with it. */
export function startPresentation(): void {
  useAppearance.subscribe(({ presenting, embedded, printing }, before) => {
    document.documentElement.classList.toggle('presenting', presenting && !printing);
    document.documentElement.classList.toggle('embedded', embedded);
    if (presenting !== before.presenting) keepAwake();
  });
  useAppearance.setState({ presenting: query.has('present'), embedded: query.has('embed') });
  document.addEventListener('visibilitychange', keepAwake);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
  addEventListener('popstate', writeQuery);
}
