import { type ReactElement, type ReactNode, Suspense } from 'react';
import { Guarded } from '../controls/Guarded';
import { Dialog, type DialogProps } from './Dialog';

interface Props extends DialogProps {
  /** It tries again by itself when this changes. */
  resetKey: unknown;
  children: ReactNode;
}

/** Holds a dialog that is fetched on demand. A failure is shown as a dialog too, so that it can be closed. */
export function GuardedDialog({ resetKey, onClose, children }: Props): ReactElement {
  const frame = (failure: ReactElement): ReactElement => (
    <Dialog title="Something went wrong" onClose={onClose}>
      {failure}
    </Dialog>
  );
  return (
    <Guarded what="This dialog" resetKey={resetKey} frame={frame}>
      <Suspense>{children}</Suspense>
    </Guarded>
  );
}
