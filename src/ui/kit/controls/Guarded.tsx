import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { messageOf } from '../../../physics/errors';

interface Props {
  what: string;
  /** It tries again by itself when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a failure to the part of the page where it happened. */
export function Guarded({ what, resetKey, children }: Props): ReactElement {
  return (
    <ErrorBoundary
      resetKeys={[resetKey]}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <div className="placeholder" role="alert">
          <p>
            {what} could not be drawn: {messageOf(error)}
          </p>
          <button onClick={resetErrorBoundary}>Try again</button>
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
