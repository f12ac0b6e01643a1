import { create } from 'zustand';
import { messageOf } from '../physics/errors';
import { useScenario } from './scenario';

/** An edit this long after a notice shows that the user has moved on. */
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
      notices: [...others, { topic, message, since: performance.now(), isRead: false }],
    });
  else if (others.length < notices.length) useNotices.setState({ notices: others });
}

useScenario.subscribe(() => {
  const { notices } = useNotices.getState();
  const isOld = ({ since }: Notice): boolean => performance.now() - since > READING_MS;
  if (notices.some((notice) => !notice.isRead && isOld(notice)))
    useNotices.setState({ notices: notices.map((notice) => ({ ...notice, isRead: isOld(notice) })) });
});

/** For an action with no field of its own to show its failure at. */
export function attempt(action: Promise<unknown>): void {
  action.then(
    () => notify('action', undefined),
    (error: unknown) => notify('action', `Nothing was changed: ${messageOf(error)}`),
  );
}
