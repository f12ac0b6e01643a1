import type { ReactElement } from 'react';
import { formatNumber } from '../../../physics/format';
import type { Problem } from '../../../pipe/scenario';
import { namedStateOf } from '../../../scenario/fluid';
import { useDisplay } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { methodsInView } from '../../../state/run/plan';
import { useResults } from '../../../state/run/results';
import { editPipe } from '../../../state/scenario/pipe';
import { editPeclet, tightestLimit } from '../../../state/session/actions';
import { Quantity } from '../../kit/controls/Quantity';
import { DistanceFromCritical } from '../../setup/FluidState';
import { TRACKS } from './tracks';
import { WallParameters } from './WallSection';

interface Props {
  problem: Problem;
}

function Courant({ problem: { scenario } }: Props): ReactElement {
  const limits = useResults(({ inspection }) => inspection?.courantLimit);
  const view = useDisplay(({ view }) => view);
  const at = limits ? tightestLimit(limits, methodsInView(scenario, view)) : Infinity;
  const limit = at < Infinity ? { at, label: `stable up to ${formatNumber(at, 5)}` } : undefined;
  return (
    <Quantity
      label="Courant number"
      value={scenario.grid.courant}
      digits={5}
      track={{ min: 0.05, max: 1.6, step: 0.005, limit }}
      onChange={(courant) => editPipe('courant', ({ scenario }) => ({ grid: { ...scenario.grid, courant } }))}
    />
  );
}

/** Each control of the scenario by name, for the sidebar and for views that offer only a few. */
export const PARAMETERS = {
  heat: ({ problem }: Props) => <WallParameters problem={problem} end="front" only="heat" />,
  pulse: ({ problem }: Props) => <WallParameters problem={problem} end="front" only="duration" />,
  front: ({ problem }: Props) => <WallParameters problem={problem} end="front" />,
  distance: ({ problem: { scenario } }: Props) => {
    const named = namedStateOf(scenario.fluid);
    return named ? <DistanceFromCritical named={named} /> : null;
  },
  length: ({ problem }: Props) => (
    <Quantity
      label="Length"
      unit="m"
      value={problem.scenario.length}
      track={TRACKS.length}
      onChange={(length) => editPipe('length', () => ({ length }))}
    />
  ),
  peclet: ({ problem }: Props) => (
    <Quantity
      label="Péclet number"
      value={problem.pipe.peclet}
      track={TRACKS.peclet}
      positive
      onChange={editPeclet}
    />
  ),
  duration: ({ problem }: Props) => (
    <Quantity
      label="Duration"
      unit="s"
      value={problem.scenario.duration}
      track={{ min: 1e-8, max: 100 }}
      onChange={(duration) => editPipe('duration', () => ({ duration }))}
    />
  ),
  viscous: ({ problem }: Props) => (
    <label className="check">
      <input
        type="checkbox"
        checked={problem.scenario.viscous}
        onChange={({ target: { checked } }) => attempt(editPipe('', () => ({ viscous: checked })))}
      />
      Viscosity
    </label>
  ),
  cells: ({ problem }: Props) => (
    <Quantity
      label="Cells"
      integer
      value={problem.scenario.grid.cells}
      track={TRACKS.cells}
      onChange={(cells) => editPipe('cells', ({ scenario }) => ({ grid: { ...scenario.grid, cells } }))}
    />
  ),
  courant: Courant,
} satisfies Record<string, (props: Props) => ReactElement | null>;

export type ParameterId = keyof typeof PARAMETERS;
