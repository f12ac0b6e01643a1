import type { ReactElement } from 'react';
import { formatNumber } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import type { Problem } from '../../../pipe/scenario';
import { useResults } from '../../../state/run/results';
import { editPipe } from '../../../state/scenario/pipe';
import { tightestLimit } from '../../../state/session/actions';
import { Quantity } from '../../kit/controls/Quantity';
import type { Track } from '../../kit/controls/Slider';
import { PARAMETERS } from '../../pipe/sidebar/parameters';
import { checkWithin, type Control, type ControlId, CONTROLS } from './controls';

const COURANT_STEP = 0.005;

interface Props {
  id: ControlId;
  range: Range;
  problem: Problem;
}

/** A control that keeps to a step's range, whether it is slid or typed in. */
export function StepControl({ id, range, problem }: Props): ReactElement | null {
  const limits = useResults(({ inspection }) => inspection?.courantLimit);
  if (id === 'viscous') return <PARAMETERS.viscous problem={problem} />;
  const control: Control = CONTROLS[id];
  const value = control.read(problem.scenario);
  if (Number.isNaN(value)) return null;
  const track: Track = { min: range[0], max: range[1] };
  if (id === 'courant') {
    const at = limits ? tightestLimit(limits, problem.scenario.methods) : Infinity;
    track.step = COURANT_STEP;
    if (at < track.max) track.limit = { at, label: `stable up to ${formatNumber(at, 5)}` };
  }
  return (
    <Quantity
      label={control.label}
      unit={control.unit}
      value={value}
      track={track}
      digits={id === 'courant' ? 5 : undefined}
      integer={id === 'cells'}
      difference={control.unit === 'K'}
      onChange={(value) => {
        checkWithin(control, value, range);
        return editPipe(id, ({ scenario }) => control.write(scenario, value));
      }}
    />
  );
}
