import { create } from 'zustand';
import { useProgress } from '../run/results';

export type OfflineStatus = 'unavailable' | 'saving' | 'ready' | 'outdated';

export const useOffline = create<{ status: OfflineStatus }>(() => ({ status: 'unavailable' }));

/** A run that takes longer than this has long since drawn its first picture. */
const LATEST_MS = 5000;

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const report = (): void => {
    const { active, installing, waiting } = registration;
    for (const worker of [installing, waiting, active]) worker?.addEventListener('statechange', report);
    const first = installing || waiting ? 'saving' : 'unavailable';
    useOffline.setState({ status: active ? (waiting ? 'outdated' : 'ready') : first });
  };
  registration.addEventListener('updatefound', report);
  report();
}

/**
 * Saves the whole app for use without a network, once the first run is on screen. A newer version is saved beside
 * it, and is never told to take over: the browser starts it when every page of the old one has been closed.
 */
export function saveForOffline(): void {
  const start = (): void => {
    unsubscribe();
    clearTimeout(timer);
    register().catch(() => {}); // Without HTTPS or storage there is no offline copy, as the status says.
  };
  const unsubscribe = useProgress.subscribe(({ status }) => status === 'done' && start());
  const timer = setTimeout(start, LATEST_MS);
}
