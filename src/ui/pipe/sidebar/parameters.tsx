import type { ReactElement } from 'react';
import type { Problem } from '../../../pipe/scenario';
import { useResults } from '../../../state/run/results';
import { editPipe } from '../../../state/scenario/pipe';
import { editPeclet } from '../../../state/session/actions';
import { Quantity } from '../../kit/controls/Quantity';
import { Courant, Distance, Duration, Viscous } from '../../setup/parameters';
import { WallParameters } from '../../setup/WallControls';
import { TRACKS } from './tracks';
import { wallSetting } from './WallSection';

interface Props {
  problem: Problem;
}

function PipeCourant({ problem }: Props): ReactElement {
  const limits = useResults(({ inspection }) => inspection?.courantLimit);
  return <Courant problem={problem} limitOf={(id) => limits?.[id] ?? Infinity} />;
}

/** Each control of the scenario by name, for the sidebar and for views that offer only a few. */
export const PARAMETERS = {
  heat: ({ problem }: Props) => <WallParameters {...wallSetting(problem, 'front')} only={['heat']} />,
  pulse: ({ problem }: Props) => <WallParameters {...wallSetting(problem, 'front')} only={['duration']} />,
  front: ({ problem }: Props) => <WallParameters {...wallSetting(problem, 'front')} />,
  distance: Distance,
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
  duration: Duration,
  viscous: Viscous,
  cells: ({ problem }: Props) => (
    <Quantity
      label="Cells"
      integer
      value={problem.scenario.grid.cells}
      track={TRACKS.cells}
      onChange={(cells) => editPipe('cells', ({ scenario }) => ({ grid: { ...scenario.grid, cells } }))}
    />
  ),
  courant: PipeCourant,
} satisfies Record<string, (props: Props) => ReactElement | null>;

export type ParameterId = keyof typeof PARAMETERS;
