import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

const useTray = create<{ element: HTMLElement | null }>(() => ({ element: null }));

function setTray(element: HTMLElement | null): void {
  useTray.setState({ element });
}

/** Shows playback controls under an enlarged plot that follows the cursor, while there is one. */
export function UnderEnlargedFigure({ children }: { children: ReactNode }): ReactElement | null {
  const tray = useTray(({ element }) => element);
  return tray && createPortal(children, tray);
}

interface Props {
  title: string;
  followsCursor: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog that fills the window. Closing it gives the focus back to the button that opened it. */
export function EnlargedFigure({ title, followsCursor, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal();
    // On a button, Space would press it rather than play.
    dialog.current!.focus();
  }, []);
  return createPortal(
    <dialog
      ref={dialog}
      className="enlarged"
      aria-label={`${title}, enlarged`}
      tabIndex={-1}
      onClose={({ target }) => target === dialog.current && onClose()}
    >
      {children}
      {followsCursor && <div ref={setTray} className="enlarged-playback" />}
    </dialog>,
    document.body,
  );
}
