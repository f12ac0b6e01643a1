import type { LucideIcon } from 'lucide-react';
import {
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { IconButton } from './IconButton';

interface Props {
  icon: LucideIcon;
  label: string;
  /** It holds commands, and closes once one is given. */
  commands?: boolean;
  children: ReactNode;
}

/**
 * Controls that stand in line where there is room, and behind a button in the compact layout.
 * It is no popover, because a closed one would hide the dialogs that its controls own.
 */
export function Overflow({ icon, label, commands, children }: Props): ReactElement {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    root.current!.querySelector('button')!.focus();
    setOpen(false);
  };
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event): void => setOpen(root.current!.contains(target as Node));
    addEventListener('pointerdown', leave, { signal });
    addEventListener('keyup', leave, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
    return () => listening.abort();
  }, [open]);
  const onCommand = ({ target }: MouseEvent): void => {
    if (open && commands && (target as Element).closest('button')) close();
  };
  return (
    <div ref={root} className="overflow">
      <IconButton
        icon={icon}
        label={label}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      />
      <div id={id} className="overflow-items" onClick={onCommand}>
        {children}
      </div>
    </div>
  );
}
