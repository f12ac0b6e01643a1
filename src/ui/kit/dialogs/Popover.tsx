import { type ReactElement, type ReactNode, type ToggleEvent, useId, useRef, useState } from 'react';

interface Props {
  /** The button's content. */
  label: ReactNode;
  title: string;
  className?: string;
  children: ReactNode;
}

/** A button that opens a panel over the plots. A click elsewhere or Esc closes it. */
export function Popover({ label, title, className, children }: Props): ReactElement {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [place, setPlace] = useState<{ top: number; right: number }>();
  const onToggle = ({ newState }: ToggleEvent): void => {
    const { bottom, right } = button.current!.closest('.status')!.getBoundingClientRect();
    const corner = { top: bottom + scrollY + 4, right: document.documentElement.clientWidth - right };
    setPlace(newState === 'open' ? corner : undefined);
  };
  return (
    <>
      <button ref={button} className={`quiet ${className ?? ''}`} popoverTarget={id} aria-expanded={!!place}>
        {label}
      </button>
      <div
        id={id}
        popover="auto"
        role="dialog"
        aria-label={title}
        className="status-popover panel"
        data-open={place && ''}
        style={place}
        onBeforeToggle={onToggle}
      >
        {place && children}
      </div>
    </>
  );
}
