import type { ReactElement } from 'react';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { useDisplay } from '../../../state/app/display';
import { PARAMETERS } from './parameters';

/** Every chamber has a width, and it changes the pattern of the echoes. Numerics is about the step instead. */
export function QuickControl(): ReactElement {
  const Control = useDisplay(({ view }) => PARAMETERS[view === 'numerics' ? 'courant' : 'width']);
  return <Control problem={useChamberProblem()} />;
}
