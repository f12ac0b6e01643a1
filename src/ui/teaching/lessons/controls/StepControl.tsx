import type { ReactElement } from 'react';
import { formatNumber } from '../../../../physics/format';
import type { Range } from '../../../../physics/numbers';
import { useResults } from '../../../../state/run/results';
import { usePipeProblem } from '../../../../state/scenario/pipe';
import { editScenario, useScenario } from '../../../../state/scenario/scenario';
import { tightestLimit } from '../../../../state/session/actions';
import { Quantity } from '../../../kit/controls/Quantity';
import type { Track } from '../../../kit/controls/Slider';
import { PARAMETERS } from '../../../pipe/sidebar/parameters';
import type { AnyScene } from '../../scene/scene';
import { checkWithin, type ControlId, controlOf } from './ranges';

const COURANT_STEP = 0.005;

interface Props {
  id: ControlId;
  range: Range;
  /** Its apparatus must be the one that is open. */
  scene: AnyScene;
}

function Viscous(): ReactElement {
  return <PARAMETERS.viscous problem={usePipeProblem()} />;
}

/** A control that keeps to a step's range, whether it is slid or typed in. */
export function StepControl({ id, range, scene }: Props): ReactElement | null {
  const apparatus = useScenario(({ apparatus }) => apparatus);
  const scenario = useScenario(({ problem }) => problem.scenario);
  const limits = useResults(({ inspection }) => apparatus === 'pipe' && inspection?.courantLimit);
  if (id === 'viscous') return <Viscous />;
  const control = controlOf(scene, id);
  const value = control.read(scenario);
  if (Number.isNaN(value)) return null;
  const track: Track = { min: range[0], max: range[1] };
  if (id === 'courant') {
    const at = limits ? tightestLimit(limits, scenario.methods) : Infinity;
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
        return editScenario(id, ({ scenario }) => control.write(scenario, value), { apparatus });
      }}
    />
  );
}
