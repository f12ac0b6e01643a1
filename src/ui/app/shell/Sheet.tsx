import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

interface Props {
  /** The control that stays in reach while the sheet is closed. */
  quick: ReactNode;
  children: ReactNode;
}

/** Holds the sidebar in the compact layout. Open, it still leaves a whole plot in view. */
export function Sheet({ quick, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const sheet = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!open) return;
    // The page scrolls just far enough to keep the first plot in view whole.
    const workspace = sheet.current!.parentElement!;
    const plot = [...workspace.querySelectorAll('.figure')]
      .map((figure) => figure.getBoundingClientRect())
      .filter(({ top, height }) => top >= 0 && height > 0)
      .sort((a, b) => a.top - b.top)[0];
    if (!plot) return;
    const { top, left, bottom } = sheet.current!.getBoundingClientRect();
    const covered = plot.bottom - (left >= plot.right ? Math.min(bottom, innerHeight) : top);
    if (covered > 0) scrollBy(0, Math.ceil(Math.min(covered, plot.top)));
  }, [open]);
  return (
    <section ref={sheet} className="sheet" aria-label="Controls" data-open={open || undefined}>
      <button className="quiet sheet-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? <ChevronDown aria-hidden /> : <SlidersHorizontal aria-hidden />} <span>Settings</span>
      </button>
      {open ? children : <div className="sheet-quick">{quick}</div>}
    </section>
  );
}
