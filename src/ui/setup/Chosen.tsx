import type { ComponentType, ReactElement } from 'react';
import { usePresentation } from '../../state/app/presentation';

interface Props<Problem> {
  /** Every control of the apparatus, by its name in an address. */
  parameters: Record<string, ComponentType<{ problem: Problem }>>;
  problem: Problem;
}

/** The chosen controls, in place of the sidebar. */
export function Chosen<Problem>({ parameters, problem }: Props<Problem>): ReactElement {
  const controls = usePresentation(({ controls }) => controls);
  const isWithinFront = (id: string): boolean =>
    (id === 'heat' || id === 'pulse') && controls.includes('front');
  return (
    <aside className="presentation-controls" aria-label="Chosen controls">
      {Object.entries(parameters)
        .filter(([id]) => controls.includes(id) && !isWithinFront(id))
        .map(([id, Control]) => (
          <Control key={id} problem={problem} />
        ))}
    </aside>
  );
}
