import type { ReactElement, ReactNode } from 'react';
import { useAction } from '../../kit/controls/useAction';

/** What the offer of any kind of file is given. */
export interface OfferProps {
  name: string;
  onDone(): void;
  /** How the file was understood. */
  children: ReactNode;
}

export function Refusal({ cause }: { cause: string }): ReactElement {
  return (
    <p className="import-refusal" role="alert">
      <b>Nothing was changed:</b> {cause.replace(/\.$/, '')}.
    </p>
  );
}

/** The end of every offer: the preview, and the button that accepts. A refusal leaves the dialog open. */
export function Accept({
  label,
  action,
  onDone,
  children,
}: Omit<OfferProps, 'name'> & { label: string; action(): Promise<void> }): ReactElement {
  const { start, busy, cause } = useAction(() => action().then(onDone));
  return (
    <>
      {children}
      <div className="import-accept" aria-busy={busy}>
        {cause && <Refusal cause={cause} />}
        <button onClick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}>Cancel</button>
        <button className="primary" onClick={start}>
          {label}
        </button>
      </div>
    </>
  );
}
