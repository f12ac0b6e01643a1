import type { ReactElement } from 'react';
import { formatNumber } from '../../physics/format';
import { namedStateOf } from '../../scenario/fluid';
import { SCHEME_IDS, type SchemeId } from '../../schemes/schemes';
import { useDisplay } from '../../state/app/display';
import { attempt } from '../../state/app/notices';
import { methodsInView } from '../../state/run/plan';
import type { AnyProblem } from '../../state/scenario/apparatus';
import { editScenario } from '../../state/scenario/scenario';
import { Quantity } from '../kit/controls/Quantity';
import type { Track } from '../kit/controls/Slider';
import { DistanceFromCritical } from './FluidState';

/** Of the controls that every apparatus has. */
interface Props {
  problem: AnyProblem;
}

export function Distance({ problem: { scenario } }: Props): ReactElement | null {
  const named = namedStateOf(scenario.fluid);
  return named ? <DistanceFromCritical named={named} /> : null;
}

export function Duration({
  problem,
  track = { min: 1e-8, max: 100 },
}: Props & { track?: Track }): ReactElement {
  return (
    <Quantity
      label="Duration"
      unit="s"
      value={problem.scenario.duration}
      track={track}
      onChange={(duration) => editScenario('duration', () => ({ duration }))}
    />
  );
}

export function Viscous({ problem }: Props): ReactElement {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={problem.scenario.viscous}
        onChange={({ target: { checked } }) => attempt(editScenario('', () => ({ viscous: checked })))}
      />
      Viscosity
    </label>
  );
}

/** Its track shows the tightest stability limit among the schemes in view. */
export function Courant({
  problem: { scenario },
  limitOf,
}: Props & { limitOf(id: SchemeId): number }): ReactElement {
  const methods = methodsInView(
    scenario,
    useDisplay(({ view }) => view),
  );
  const at = Math.min(...SCHEME_IDS.filter((id) => methods.includes(id)).map(limitOf));
  const limit = at < Infinity ? { at, label: `stable up to ${formatNumber(at, 5)}` } : undefined;
  return (
    <Quantity
      label="Courant number"
      value={scenario.grid.courant}
      digits={5}
      track={{ min: 0.05, max: 1.6, step: 0.005, limit }}
      onChange={(courant) =>
        editScenario('courant', ({ scenario }) => ({ grid: { ...scenario.grid, courant } }))
      }
    />
  );
}
