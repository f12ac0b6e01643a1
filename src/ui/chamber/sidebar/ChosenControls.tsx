import type { ReactElement } from 'react';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { Chosen } from '../../setup/Chosen';
import { type ParameterId, PARAMETERS } from './parameters';

/** A control that the pipe has too goes by the pipe's name in an address, so that a choice serves both. */
export const CONTROL_NAMES: Record<ParameterId, string> = {
  front: 'All of the heating',
  heat: 'Strength of the heating',
  pulse: 'Pulse duration',
  radius: 'Wire radius',
  distance: 'Distance from Tc',
  length: 'Size',
  width: 'Width',
  height: 'Height',
  gravity: 'Gravity',
  duration: 'Duration',
  viscous: 'Viscosity',
  slip: 'Slip',
  cells: 'Cells',
  rows: 'Rows',
  courant: 'Courant number',
};

export function ChosenControls(): ReactElement {
  return <Chosen parameters={PARAMETERS} problem={useChamberProblem()} />;
}
