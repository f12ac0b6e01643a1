import { create } from 'zustand';

/** Something that the app did or could not do, shown until it is dismissed or replaced by one of the same topic. */
export const useNotices = create<Record<string, string | undefined>>(() => ({}));

export function notify(topic: string, message: string | undefined): void {
  useNotices.setState({ [topic]: message });
}
