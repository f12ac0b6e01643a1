import type { ReactElement, ReactNode } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { openView } from '../../../state/app/display';
import { Popover } from '../dialogs/Popover';

/** Opens from the status strip's sentence: its explanation, and the way to the lessons. */
export function WhyPopover({ sentence, children }: { sentence: string; children: ReactNode }): ReactElement {
  const embedded = useAppearance(({ embedded }) => embedded);
  return (
    <Popover label="Why?" title="Why it happens" className="status-why">
      <p>
        <b>{sentence}</b>
      </p>
      {children}
      {!embedded && (
        <button
          onClick={({ currentTarget }) => {
            currentTarget.closest<HTMLElement>('[popover]')!.hidePopover();
            openView('lessons');
          }}
        >
          See the lessons
        </button>
      )}
    </Popover>
  );
}
