import { Info } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Dialog } from './Dialog';

/** A quiet remark that opens its explanation. */
export function Note({
  label,
  title,
  children,
}: {
  label: string;
  title: string;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="note quiet" onClick={() => setOpen(true)}>
        <Info aria-hidden /> {label}
      </button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
