import type { ReactElement } from 'react';
import { SIDES } from '../../../chamber/chamber';
import { withSize } from '../../../chamber/edits';
import { hasSound } from '../../../chamber/fit';
import { withCells, withRows } from '../../../chamber/gridEdits';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import { chamberCourantLimit } from '../../../chamber/methods/stability';
import type { ChamberProblem } from '../../../chamber/scenario';
import { useDisplay } from '../../../state/app/display';
import { chamberMethodsInView, isAcoustic } from '../../../state/chamber/plan';
import { editChamber } from '../../../state/chamber/scenario';
import { useSelectedWire } from '../../../state/chamber/selection';
import { Quantity } from '../../kit/controls/Quantity';
import { Courant, Distance, Duration, Viscous } from '../../setup/parameters';
import { WallParameters } from '../../setup/WallControls';
import { Gravity } from './Gravity';
import { TRACKS } from './tracks';
import { Slip, wallSetting } from './WallsSection';
import { WireRadius, wireSetting } from './WireSection';

interface Props {
  problem: ChamberProblem;
}

/** The sliders of the selected wire and of every wall that does something; `only` picks some by their keys. */
function Heating({ problem, only }: Props & { only?: string[] }): ReactElement {
  const index = useSelectedWire();
  const walls = SIDES.filter(
    (side) => problem.chamber.walls[side].peak > 0 || problem.scenario.chamber[side].kind !== 'temperature',
  );
  return (
    <>
      {index >= 0 && <WallParameters {...wireSetting(problem, index)} only={only} />}
      {walls.map((side) => (
        <WallParameters key={side} {...wallSetting(problem, side)} only={only} />
      ))}
    </>
  );
}

function Radius({ problem }: Props): ReactElement | null {
  const index = useSelectedWire();
  return index < 0 ? null : <WireRadius problem={problem} index={index} />;
}

/** Both sides at once, so that the chamber keeps its shape. The value is the width. */
function Size({ problem }: Props): ReactElement {
  const resize = (width: number): Promise<void> =>
    editChamber('size', (present) => {
      const { chamber } = present.scenario;
      return withSize(present, {
        width,
        height: Number(((chamber.height / chamber.width) * width).toPrecision(6)),
      });
    });
  return (
    <Quantity
      label="Size"
      unit="m"
      value={problem.scenario.chamber.width}
      track={TRACKS.size}
      positive
      onChange={resize}
    />
  );
}

const sideLength = (key: 'width' | 'height', label: string) =>
  function SideLength({ problem }: Props): ReactElement {
    return (
      <Quantity
        label={label}
        unit="m"
        value={problem.scenario.chamber[key]}
        track={TRACKS.size}
        onChange={(value) => editChamber(key, (present) => withSize(present, { [key]: value }))}
      />
    );
  };

const count = (key: 'cells' | 'rows', label: string, edit: typeof withCells) =>
  function Count({ problem }: Props): ReactElement {
    return (
      <Quantity
        label={label}
        integer
        value={problem.scenario.grid[key]}
        track={TRACKS.cells}
        onChange={(value) => editChamber(key, ({ scenario }) => edit(scenario, value))}
      />
    );
  };

/** The Courant number is for the methods with sound, which Numerics shows whatever the scenario's own are. */
function Step({ problem }: Props): ReactElement {
  const view = useDisplay(({ view }) => view);
  const methods = chamberMethodsInView(problem, view);
  if (methods.length === 0 || methods.some(isAcoustic))
    return <Courant problem={problem} limitOf={(id) => chamberCourantLimit(id, problem.chamber)} />;
  const who =
    methods.length > 1 ? 'These methods choose their' : `${CHAMBER_METHODS[methods[0]].label} chooses its`;
  return <p className="muted own-steps">{who} own time steps, so there is no Courant number to set.</p>;
}

/** Each control of the scenario by name, for the sidebar and for views that offer only a few. */
export const PARAMETERS = {
  heat: ({ problem }: Props) => <Heating problem={problem} only={['heat', 'flux', 'amplitude', 'rise']} />,
  pulse: ({ problem }: Props) => <Heating problem={problem} only={['duration']} />,
  front: Heating,
  radius: Radius,
  distance: Distance,
  length: Size,
  width: sideLength('width', 'Width'),
  height: sideLength('height', 'Height'),
  gravity: Gravity,
  duration: ({ problem }: Props) => (
    <Duration problem={problem} track={hasSound(problem) ? undefined : TRACKS.flowDuration} />
  ),
  viscous: Viscous,
  slip: Slip,
  cells: count('cells', 'Cells', withCells),
  rows: count('rows', 'Rows', withRows),
  courant: Step,
} satisfies Record<string, (props: Props) => ReactElement | null>;

export type ParameterId = keyof typeof PARAMETERS;
