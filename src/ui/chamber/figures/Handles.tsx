import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Point } from '../../../chamber/chamber';
import { placeText } from '../../../chamber/measures';
import type { Line } from '../../../chamber/recording/history';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Projection } from '../../kit/plots/projection';
import {
  addProbe,
  middleOf,
  moveEnd,
  moveLine,
  moveProbe,
  moveWire,
  placeWire,
  removeProbe,
  removeWire,
} from './edits';
import { Handle } from './Handle';

export function AddMarkers(): ReactElement {
  return (
    <span className="add-markers">
      <button
        className="quiet"
        aria-label="Place a wire"
        title="Or click in the chamber"
        onClick={() => placeWire()}
      >
        <Plus aria-hidden /> Wire
      </button>
      <button className="quiet" aria-label="Add probe" onClick={addProbe}>
        <Plus aria-hidden /> Probe
      </button>
    </span>
  );
}

/** The grips of the line, the probes and the wires. Where two meet, the later one is on top. */
export function Handles({
  problem,
  line,
  projection,
}: {
  problem: ChamberProblem;
  line: Line;
  projection: Projection;
}): ReactElement {
  const { chamber, probes } = problem.scenario;
  const { x, y } = projection;
  const [dx, dy] = [
    x.toPixel(line[1][0]) - x.toPixel(line[0][0]),
    y.toPixel(line[1][1]) - y.toPixel(line[0][1]),
  ];
  const point = (
    name: string,
    at: Point,
    onMove: (to: Point) => void,
    onRemove?: () => void,
  ): ReactElement => (
    <Handle key={name} {...{ name, at, projection, onMove, onRemove }} spoken={placeText(at, chamber)} />
  );
  return (
    <div className="handles">
      <Handle
        name="Line"
        spoken={`from ${placeText(line[0], chamber)} to ${placeText(line[1], chamber)}`}
        at={middleOf(line)}
        projection={projection}
        bar={{ width: Math.hypot(dx, dy), rotate: `${Math.atan2(dy, dx)}rad` }}
        onMove={(to) => moveLine(line, to)}
      />
      {line.map((end, i) => point(`Line end ${'AB'[i]}`, end, (to) => moveEnd(line, i, to)))}
      {probes.map((probe, i) =>
        point(
          `Probe ${i + 1}`,
          probe,
          (to) => moveProbe(i, to),
          () => removeProbe(i),
        ),
      )}
      {chamber.heaters.map(({ x, y }, i) =>
        point(
          `Wire ${i + 1}`,
          [x, y],
          (to) => moveWire(i, to),
          () => removeWire(i),
        ),
      )}
    </div>
  );
}
