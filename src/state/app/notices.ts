import { create } from 'zustand';
import { messageOf } from '../../physics/errors';
import { withLabels } from '../../scenario/labels';

/** The time to read a notice. An edit after that shows that the user has moved on. */
const READING_MS = 5000;

/** Something that the app did or could not do, kept until it is dismissed or replaced by one of the same topic. */
export interface Notice {
  topic: string;
  message: string;
  since: number;
  /** Until then it takes the first line of the status strip. */
  isRead: boolean;
}

/** Oldest first. */
export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(topic: string, message: string | undefined): void {
  const { notices } = useNotices.getState();
  const others = notices.filter((notice) => notice.topic !== topic);
  if (message)
    useNotices.setState({
      notices: [...others, { topic, message: withLabels(message), since: performance.now(), isRead: false }],
    });
  else if (others.length < notices.length) useNotices.setState({ notices: others });
}

function markRead(isRead: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (notices.some((notice) => !notice.isRead && isRead(notice)))
    useNotices.setState({
      notices: notices.map((notice) => (isRead(notice) ? { ...notice, isRead: true } : notice)),
    });
}

/** The user has edited on, so whatever has been up long enough counts as read. */
export function moveOn(): void {
  markRead(({ since }) => performance.now() - since > READING_MS);
}

/** For something that went well: it gives the first line back by itself. */
export function mention(topic: string, message: string): void {
  notify(topic, message);
  const mentioned = useNotices.getState().notices.at(-1);
  setTimeout(() => markRead((notice) => notice === mentioned), READING_MS);
}

/** For an action with no field of its own to show its failure at. */
export function attempt(action: Promise<unknown>): void {
  action.then(
    () => notify('action', undefined),
    (error: unknown) => notify('action', `Nothing was changed: ${messageOf(error)}`),
  );
}
