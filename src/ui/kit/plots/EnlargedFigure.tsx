import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

type Tray = 'above' | 'below';

const useTrays = create<Partial<Record<Tray, HTMLElement | null>>>(() => ({}));

const setAbove = (above: HTMLElement | null): void => useTrays.setState({ above });
const setBelow = (below: HTMLElement | null): void => useTrays.setState({ below });

/** Shows something beside an enlarged plot, while there is one. Only a plot that follows the cursor has a tray below. */
export function WithEnlargedFigure({
  tray,
  children,
}: {
  tray: Tray;
  children: ReactNode;
}): ReactElement | null {
  const element = useTrays((trays) => trays[tray]);
  return element ? createPortal(children, element) : null;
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
      <div ref={setAbove} />
      {children}
      {followsCursor && <div ref={setBelow} className="enlarged-playback" />}
    </dialog>,
    document.body,
  );
}
