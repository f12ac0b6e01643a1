import type { ReactElement, ReactNode } from 'react';
import type { JobState } from '../../state/run/useJob';
import './fluid.css';

/** The frame of what a job computes, which stands in for it until there is a result. */
export function FluidPanel({
  job: { output, error, pending },
  className = '',
  children,
}: {
  job: JobState<unknown>;
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={`fluid-panel ${className}`} aria-busy={pending}>
      {output ? children : <p className="placeholder">{error ?? 'Computing…'}</p>}
    </div>
  );
}
