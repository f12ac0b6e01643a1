import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { ChamberRun } from '../../../state/chamber/results';
import { useShape, useShownProblem } from './live';

/** From this width over height on, the other plots go under the field and not beside it. */
const WIDE = 2.2;

/** The room that is left on the page, which tells the style sheet the chamber's shape. */
export function ChamberLayout({
  run,
  className,
  children,
}: {
  run: ChamberRun;
  className: string;
  children: ReactNode;
}): ReactElement {
  const { aspect } = useShape(useShownProblem(run));
  return (
    <div
      className={aspect >= WIDE ? 'chamber-view wide' : 'chamber-view'}
      style={{ '--aspect': aspect } as CSSProperties}
    >
      <div className={className}>{children}</div>
    </div>
  );
}
