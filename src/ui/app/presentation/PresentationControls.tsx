import type { ReactElement } from 'react';
import { usePresentation } from '../../../state/app/presentation';
import { useScenario } from '../../../state/scenario/scenario';
import { type ParameterId, PARAMETERS } from '../../pipe/sidebar/parameters';

/** The chosen controls, in place of the sidebar. */
export function PresentationControls(): ReactElement {
  const problem = useScenario(({ problem }) => problem);
  const controls = usePresentation(({ controls }) => controls);
  const isWithinFront = (id: ParameterId): boolean =>
    (id === 'heat' || id === 'pulse') && controls.includes('front');
  return (
    <aside className="presentation-controls" aria-label="Chosen controls">
      {(Object.keys(PARAMETERS) as ParameterId[])
        .filter((id) => controls.includes(id) && !isWithinFront(id))
        .map((id) => {
          const Control = PARAMETERS[id];
          return <Control key={id} problem={problem} />;
        })}
    </aside>
  );
}
