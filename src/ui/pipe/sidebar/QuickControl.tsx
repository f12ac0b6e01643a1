import type { ReactElement } from 'react';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { PARAMETERS } from './parameters';

/** Every scenario has a length, and unlike the heat it changes the shape of the curves. */
export function QuickControl(): ReactElement {
  return <PARAMETERS.length problem={usePipeProblem()} />;
}
