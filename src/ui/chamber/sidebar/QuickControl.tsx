import type { ReactElement } from 'react';
import { hasSound } from '../../../chamber/fit';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { useDisplay } from '../../../state/app/display';
import { GravitySlider } from './Gravity';
import { PARAMETERS } from './parameters';

/** The width changes the pattern of the echoes, and gravity a flow. Numerics is about the step instead. */
export function QuickControl(): ReactElement {
  const problem = useChamberProblem();
  const isNumerics = useDisplay(({ view }) => view === 'numerics');
  if (isNumerics) return <PARAMETERS.courant problem={problem} />;
  return hasSound(problem) ? <PARAMETERS.width problem={problem} /> : <GravitySlider problem={problem} />;
}
