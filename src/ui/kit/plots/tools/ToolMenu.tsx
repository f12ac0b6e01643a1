import type { LucideIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { IconButton } from '../../controls/IconButton';

interface Props {
  icon: LucideIcon;
  label: string;
  /** Buttons. */
  children: ReactNode;
}

/**
 * A list of tools that drops from a button. They stay in the order of Tab, and the list opens when one has the focus.
 * It stays open until Esc, or a press or the focus goes elsewhere, so that a tool can show its progress or be repeated.
 */
export function ToolMenu({ icon, label, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target, type }: Event): void => {
      // Safari gives the focus of a pressed button to the dialog around it.
      const isInside =
        menu.current!.contains(target as Node) ||
        (type === 'focusin' && (target as Node).contains(menu.current));
      if (!isInside) setOpen(false);
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      menu.current!.querySelector('button')!.focus();
      setOpen(false);
    };
    addEventListener('pointerdown', leave, options);
    addEventListener('focusin', leave, options);
    addEventListener('keydown', escape, options);
    return () => listening.abort();
  }, [open]);
  return (
    <div ref={menu} className="tool-menu">
      <IconButton icon={icon} label={label} aria-expanded={open} onClick={() => setOpen(!open)} />
      <div className={open ? 'tool-list panel' : 'visually-hidden'} onFocus={() => setOpen(true)}>
        {children}
      </div>
    </div>
  );
}
