import { type ReactElement, type ReactNode, useState } from 'react';
import { messageOf } from '../../physics/errors';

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
  const [{ busy, cause }, setState] = useState<{ busy?: boolean; cause?: string }>({});
  const accept = (): void => {
    if (busy) return;
    setState({ busy: true });
    action().then(onDone, (error: unknown) => setState({ cause: messageOf(error) }));
  };
  return (
    <>
      {children}
      <div className="import-accept" aria-busy={busy}>
        {cause && <Refusal cause={cause} />}
        <button onClick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}>Cancel</button>
        <button className="primary" onClick={accept}>
          {label}
        </button>
      </div>
    </>
  );
}
