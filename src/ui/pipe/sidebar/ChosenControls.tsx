import type { ReactElement } from 'react';
import { usePresentation } from '../../../state/app/presentation';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { type ParameterId, PARAMETERS } from './parameters';

export const CONTROL_NAMES: Record<ParameterId, string> = {
  front: 'All of the heating',
  heat: 'Heat',
  pulse: 'Pulse duration',
  distance: 'Distance from Tc',
  length: 'Length',
  peclet: 'Péclet number',
  duration: 'Duration',
  viscous: 'Viscosity',
  cells: 'Cells',
  courant: 'Courant number',
};

/** The chosen controls, in place of the sidebar. */
export function ChosenControls(): ReactElement {
  const problem = usePipeProblem();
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
