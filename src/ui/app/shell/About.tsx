import { Info } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type OfflineStatus, useOffline } from '../../../state/session/offline';
import { IconButton } from '../../kit/controls/IconButton';
import { Dialog } from '../../kit/dialogs/Dialog';

const OFFLINE: Record<OfflineStatus, string> = {
  unavailable:
    'This browser has no offline copy. That takes HTTPS or localhost, and permission to store data.',
  saving: 'Saving a copy for use without a network…',
  ready: 'Ready to work offline.',
  outdated: 'Ready to work offline. A new version starts once all of Piston Lab’s tabs have been closed.',
};

export function About(): ReactElement {
  const [open, setOpen] = useState(false);
  const { status } = useOffline();
  return (
    <>
      <IconButton icon={Info} label="About" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="About Piston Lab" onClose={() => setOpen(false)}>
          <p>
            Near its critical point a fluid hardly conducts heat, yet a closed pipe of it warms all through
            almost at once: the heated layer expands and compresses the rest. Every curve here is computed in
            your browser, for a pipe and for a chamber in two dimensions.
          </p>
          <p>
            The splitting scheme and the test cases are those of D. M. Takács, T. Fülöp, R. Kovács and M.
            Szücs,{' '}
            <a href="https://arxiv.org/abs/2503.07449" target="_blank" rel="noreferrer">
              The piston effect in supercritical fluids investigated via a reversible–irreversible vector
              field splitting-based explicit time integration scheme
            </a>{' '}
            (arXiv:2503.07449). The symmetric, exact and nonlinear methods are ours. Piston Lab is independent
            of the authors, and free under the MIT licence. The libraries and fonts in it have{' '}
            <a href="licenses.html" target="_blank" rel="noreferrer">
              their own licences
            </a>
            .
          </p>
          <p role="status" className="muted">
            {OFFLINE[status]}
          </p>
        </Dialog>
      )}
    </>
  );
}
