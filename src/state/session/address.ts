import { useAppearance } from '../app/appearance';
import { notify } from '../app/notices';
import { recall, remember } from '../app/storage';
import { workspace } from './actions';
import { bindAddress } from './addressBar';
import { startAutosave } from './autosave';
import type { Platform } from './platform';

const browser: Platform = {
  history,
  location,
  events: window,
  storage: { recall, remember },
  clock: {
    now: () => Date.now(),
    after(ms, call) {
      const timer = setTimeout(call, ms);
      return () => clearTimeout(timer);
    },
  },
  newId: () => Math.random().toString(36).slice(2),
  wasReloaded: () =>
    (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type === 'reload',
  isEmbedded: () => useAppearance.getState().embedded,
};

export const { currentSession } = workspace;

export const { useSavedWork, openSavedWork } = startAutosave(workspace, browser);

export function followAddress(): Promise<void> {
  return bindAddress(workspace, browser, notify);
}
