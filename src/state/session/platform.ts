import type { Area } from '../app/storage';

/** What a session needs of the browser tab that it lives in. */
export interface Platform {
  history: Pick<History, 'state' | 'pushState' | 'replaceState'>;
  location: Pick<Location, 'hash'>;
  /** The window, for the user's input and the page's comings and goings. */
  events: EventTarget;
  storage: {
    recall(area: Area, key: string): string | undefined;
    remember(area: Area, key: string, text: string | undefined): void;
  };
  clock: {
    /** ms since 1970 */
    now(): number;
    /** Returns a function that cancels the call. */
    after(ms: number, call: () => void): () => void;
  };
  /** Unlike that of any other tab or visit. */
  newId(): string;
  wasReloaded(): boolean;
  isEmbedded(): boolean;
}

/** The address is rewritten, and work is saved, once changes have paused for this long. */
export const PAUSE_MS = 300;
