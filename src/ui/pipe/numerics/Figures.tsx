import { type ReactElement, type ReactNode, useMemo } from 'react';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec } from '../../kit/plots/spec';
import { type Look, useLook } from './useLook';

interface Props<Output> {
  of: Output;
  /** Must keep its identity. */
  specs(output: Output, look: Look): FigureSpec[];
  legend?: boolean;
  /** Further cells of the row. */
  children?: ReactNode;
}

export function Figures<Output>({ of, specs, legend, children }: Props<Output>): ReactElement {
  const look = useLook();
  const figures = useMemo(() => specs(of, look), [of, specs, look]);
  return (
    <div className={`figures count-${figures.length}`}>
      {figures.map((spec) => (
        <Figure key={spec.id} spec={spec} legend={legend} />
      ))}
      {children}
    </div>
  );
}
