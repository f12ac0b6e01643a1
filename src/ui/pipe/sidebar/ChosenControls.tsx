import type { ReactElement } from 'react';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { Chosen } from '../../setup/Chosen';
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

export function ChosenControls(): ReactElement {
  return <Chosen parameters={PARAMETERS} problem={usePipeProblem()} />;
}
