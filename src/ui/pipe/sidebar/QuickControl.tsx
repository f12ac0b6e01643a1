import type { ReactElement } from 'react';
import { useScenario } from '../../../state/scenario/scenario';
import { PARAMETERS } from './parameters';

/** Every scenario has a length, and unlike the heat it changes the shape of the curves. */
export function QuickControl(): ReactElement {
  return <PARAMETERS.length problem={useScenario(({ problem }) => problem)} />;
}
