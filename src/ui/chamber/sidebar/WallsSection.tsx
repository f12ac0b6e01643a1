import type { ReactElement } from 'react';
import { type Side, SIDES } from '../../../chamber/chamber';
import { withEnclosure } from '../../../chamber/edits';
import { withWallOfKind } from '../../../chamber/heatingEdits';
import type { ChamberProblem } from '../../../chamber/scenario';
import { attempt } from '../../../state/app/notices';
import { editChamber } from '../../../state/chamber/scenario';
import { KindSelect, WallControls, type WallSetting } from '../../setup/WallControls';

const NAMES: Record<Side, string> = { left: 'Left', right: 'Right', bottom: 'Bottom', top: 'Top' };

interface Props {
  problem: ChamberProblem;
}

export function wallSetting({ scenario }: ChamberProblem, side: Side): WallSetting {
  return {
    wall: scenario.chamber[side],
    name: `${side} wall`,
    owner: NAMES[side],
    edit: (control, change) =>
      editChamber(control, ({ scenario }) =>
        withEnclosure(scenario, { [side]: change(scenario.chamber[side]) }),
      ),
  };
}

export function Slip({ problem }: Props): ReactElement {
  return (
    <label
      className="check"
      title="The fluid slides along the walls. Otherwise viscosity makes it stick to them."
    >
      <input
        type="checkbox"
        checked={problem.scenario.chamber.slip}
        onChange={({ target: { checked } }) =>
          attempt(editChamber('', ({ scenario }) => withEnclosure(scenario, { slip: checked })))
        }
      />
      Slip
    </label>
  );
}

/** The kinds of all four walls at a glance, then the settings of those that have any. */
export function WallsSection({ problem }: Props): ReactElement {
  const { chamber, duration } = problem.scenario;
  return (
    <section aria-label="Walls">
      <div className="section-head">
        <h2>Walls</h2>
        <Slip problem={problem} />
      </div>
      <div className="wall-kinds">
        {SIDES.map((side) => (
          <div key={side}>
            <span aria-hidden>{NAMES[side]}</span>
            <KindSelect
              label={`${NAMES[side]} wall`}
              value={chamber[side].kind}
              onChange={(kind) => editChamber('', (present) => withWallOfKind(present, side, kind))}
            />
          </div>
        ))}
      </div>
      {SIDES.map((side) => (
        <WallControls key={side} {...wallSetting(problem, side)} duration={duration} isCompact />
      ))}
    </section>
  );
}
