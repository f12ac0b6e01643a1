import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import type { ChamberRun } from '../../../state/chamber/results';
import { useShape, useShownProblem } from './live';

/** From this width over height on, the other plots go under the field and not beside it. */
export const WIDE = 2.2;

/** Whether the figures stand in columns side by side, so that one colour bar serves its neighbours. */
export function useIsInColumns(run: ChamberRun): boolean {
  const { aspect } = useShape(useShownProblem(run));
  return useAppearance(({ compact, printing }) => !compact && !printing) && aspect < WIDE;
}

/** The room that is left on the page, which tells the style sheet the chamber's shape. */
export function ChamberLayout({
  run,
  className,
  below,
  children,
}: {
  run: ChamberRun;
  className: string;
  /** What follows, beyond that room. */
  below?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const { aspect } = useShape(useShownProblem(run));
  return (
    <div
      className={aspect >= WIDE ? 'chamber-view wide' : 'chamber-view'}
      style={{ '--aspect': aspect } as CSSProperties}
    >
      <div className={className}>{children}</div>
      {below && <div className="chamber-below">{below}</div>}
    </div>
  );
}
