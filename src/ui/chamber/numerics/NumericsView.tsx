import type { ReactElement } from 'react';
import { hasSound } from '../../../chamber/fit';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { Topics } from '../../kit/numerics/Topics';
import { CHAMBER_NUMERICS_PANELS } from './panels';

export default function NumericsView(): ReactElement {
  const problem = useChamberProblem();
  const { label } = CHAMBER_METHODS[problem.scenario.methods[0]];
  return (
    <Topics panels={CHAMBER_NUMERICS_PANELS}>
      {!hasSound(problem) && (
        <span className="muted" role="note">
          These topics are about the schemes with sound. {label} has none, and chooses its own stable steps.
        </span>
      )}
    </Topics>
  );
}
