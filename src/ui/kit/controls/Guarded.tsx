import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { messageOf } from '../../../physics/errors';
import { LoadError } from './lazyComponent';

interface Props {
  what: string;
  /** It tries again by itself when this changes. */
  resetKey?: unknown;
  /** Wraps the message of a failure. */
  frame?(failure: ReactElement): ReactElement;
  children: ReactNode;
}

function isPageReachable(): Promise<boolean> {
  return fetch(location.href, { cache: 'no-store' }).then(
    ({ ok }) => ok,
    () => false,
  );
}

/**
 * Some browsers remember a script's failure for the life of the page, and a new release removes the old scripts. Only
 * a reload cures those, and the address holds the work. Without a connection, a reload would lose the page.
 */
export async function retryOrReload(retry: () => Promise<boolean>, redraw?: () => void): Promise<void> {
  if (!(await retry()) && (await isPageReachable())) location.reload();
  else redraw?.();
}

function tryAgain(error: unknown, redraw: () => void): void {
  if (error instanceof LoadError) void retryOrReload(error.retry, redraw);
  else redraw();
}

/** Keeps a failure to the part of the page where it happened. */
export function Guarded({ what, resetKey, frame = (failure) => failure, children }: Props): ReactElement {
  return (
    <ErrorBoundary
      resetKeys={[resetKey]}
      fallbackRender={({ error, resetErrorBoundary }) =>
        frame(
          <div className="placeholder" role="alert">
            <p>
              {what} could not be drawn: {messageOf(error)}
            </p>
            <button onClick={() => tryAgain(error, resetErrorBoundary)}>Try again</button>
          </div>,
        )
      }
    >
      {children}
    </ErrorBoundary>
  );
}
