import type { ReactElement } from 'react';
import { withWallOfKind } from '../../../pipe/edits';
import type { Problem } from '../../../pipe/scenario';
import { editPipe } from '../../../state/scenario/pipe';
import { KindSelect, WallControls, type WallSetting } from '../../setup/WallControls';

type End = 'front' | 'rear';

export function wallSetting(problem: Problem, end: End): WallSetting {
  return {
    wall: problem.scenario[end],
    name: `${end} wall`,
    owner: end === 'rear' ? 'Rear' : undefined,
    edit: (control, change) => editPipe(control, ({ scenario }) => ({ [end]: change(scenario[end]) })),
  };
}

export function WallSection({ problem, end }: { problem: Problem; end: End }): ReactElement {
  const title = end === 'front' ? 'Front wall' : 'Rear wall';
  return (
    <section>
      <div className="section-head">
        <h2>{title}</h2>
        <KindSelect
          label={title}
          value={problem.scenario[end].kind}
          onChange={(kind) => editPipe('', (present) => withWallOfKind(present, end, kind))}
        />
      </div>
      <WallControls {...wallSetting(problem, end)} duration={problem.scenario.duration} />
    </section>
  );
}
