import { Plus, Trash2 } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Heater } from '../../../chamber/chamber';
import { withHeater, withoutHeater } from '../../../chamber/edits';
import { withNewHeater, withSignalOfKind } from '../../../chamber/heatingEdits';
import { CHAMBER_LIMITS, type ChamberProblem } from '../../../chamber/scenario';
import type { FluxWall } from '../../../scenario/walls';
import { attempt } from '../../../state/app/notices';
import { editChamber } from '../../../state/chamber/scenario';
import { selectWire, useSelectedWire } from '../../../state/chamber/selection';
import { Choice } from '../../kit/controls/Choice';
import { IconButton } from '../../kit/controls/IconButton';
import { Quantity } from '../../kit/controls/Quantity';
import { KindSelect, WallControls, type WallSetting } from '../../setup/WallControls';
import { radiusTrack, TRACKS } from './tracks';

const KINDS: Record<FluxWall['kind'], string> = {
  insulated: 'Off',
  pulse: 'Heat pulse',
  constant: 'Constant power',
  sine: 'Sine power',
  table: 'Power table',
};

interface Props {
  problem: ChamberProblem;
  index: number;
}

export function wireSetting({ scenario }: ChamberProblem, index: number): WallSetting {
  return {
    wall: scenario.chamber.heaters[index].signal,
    name: `wire ${index + 1}`,
    owner: 'Wire',
    isWire: true,
    edit: (control, change) =>
      editChamber(control, ({ scenario }) =>
        withHeater(scenario, index, { signal: change(scenario.chamber.heaters[index].signal) as FluxWall }),
      ),
  };
}

const setter = (index: number, key: keyof Heater) => (value: number) =>
  editChamber(`wire ${index + 1} ${key}`, ({ scenario }) => withHeater(scenario, index, { [key]: value }));

export function WireRadius({ problem: { scenario }, index }: Props): ReactElement {
  return (
    <Quantity
      label="Wire radius"
      unit="m"
      value={scenario.chamber.heaters[index].radius}
      track={radiusTrack(scenario.chamber)}
      onChange={setter(index, 'radius')}
    />
  );
}

/** The wire is placed on the picture more easily than by a slider, so these two share a line. */
function WirePlace({ problem: { scenario }, index }: Props): ReactElement {
  const { x, y } = scenario.chamber.heaters[index];
  return (
    <div className="pair" title="From the lower left corner, as shares of the width and the height">
      <Quantity label="Wire x" value={x} digits={3} track={TRACKS.place} onChange={setter(index, 'x')} />
      <Quantity label="Wire y" value={y} digits={3} track={TRACKS.place} onChange={setter(index, 'y')} />
    </div>
  );
}

/** The settings of one wire at a time. */
export function WireSection({ problem }: Pick<Props, 'problem'>): ReactElement {
  const { chamber, duration } = problem.scenario;
  const count = chamber.heaters.length;
  const index = useSelectedWire();
  const isFull = count >= CHAMBER_LIMITS.heaters;
  return (
    <section aria-label="Wires">
      <div className="section-head wires-head">
        <h2>{count === 1 ? 'Wire' : 'Wires'}</h2>
        {count === 0 ? (
          <span className="muted">None</span>
        ) : (
          <>
            <KindSelect
              label="Wire signal"
              kinds={KINDS}
              value={chamber.heaters[index].signal.kind}
              onChange={(kind) => editChamber('', (present) => withSignalOfKind(present, index, kind))}
            />
            <IconButton
              icon={Trash2}
              label={`Remove wire ${index + 1}`}
              onClick={() => attempt(editChamber('', ({ scenario }) => withoutHeater(scenario, index)))}
            />
          </>
        )}
        <IconButton
          icon={Plus}
          label="Add a wire"
          disabled={isFull}
          {...(isFull && { title: `A chamber takes at most ${count} wires` })}
          onClick={() => attempt(editChamber('', (present) => withNewHeater(present)))}
        />
      </div>
      {count > 1 && (
        <Choice
          label="Wire to set"
          value={index}
          options={chamber.heaters.map((_, i) => ({ value: i, text: i + 1, name: `Set wire ${i + 1}` }))}
          onChange={selectWire}
        />
      )}
      {count > 0 && (
        <Fragment key={index}>
          <WallControls {...wireSetting(problem, index)} duration={duration} />
          <WireRadius problem={problem} index={index} />
          <WirePlace problem={problem} index={index} />
        </Fragment>
      )}
    </section>
  );
}
