import { create } from 'zustand';
import { messageOf } from '../physics/errors';

/** Something that the app did or could not do, shown until it is dismissed or replaced by one of the same topic. */
export const useNotices = create<Record<string, string | undefined>>(() => ({}));

export function notify(topic: string, message: string | undefined): void {
  useNotices.setState({ [topic]: message });
}

/** For an action with no field of its own to show its failure at. */
export function attempt(action: Promise<unknown>): void {
  action.then(
    () => notify('action', undefined),
    (error: unknown) => notify('action', `Nothing was changed: ${messageOf(error)}`),
  );
}
