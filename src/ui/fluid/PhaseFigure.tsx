import { type ReactElement, useMemo, useState } from 'react';
import { CATALOGUE, type FluidId } from '../../fluids/catalogue';
import { placeState, type Plane } from '../../fluids/charts/phasePlane';
import type { Fluid } from '../../physics/fluid';
import { attempt } from '../../state/app/notices';
import type { PhaseDiagram } from '../../worker/jobs/phaseDiagram';
import { Figure } from '../kit/plots/Figure';
import type { Projection } from '../kit/plots/projection';
import { orient, phaseSpec } from './phaseSpec';
import { usePhaseWindow } from './phaseZoom';
import { type Point, StatePoint } from './StatePoint';
import { moveState, useTemperatureUnit } from './useSubstance';

/** Where each region's name goes: shares of the way from the critical point to the edge of the view, across and up. */
const REGIONS: Record<Plane, Record<string, [number, number]>> = {
  pressure: { Liquid: [-0.6, 0.5], Vapour: [0.45, -0.7], Supercritical: [0.62, 0.15] },
  density: { 'Two phases': [0.05, -0.7], Supercritical: [0.45, 0.8] },
};

function Regions({
  id,
  plane,
  projection,
}: {
  id: FluidId;
  plane: Plane;
  projection: Projection;
}): ReactElement {
  const { x, y, width, height } = projection;
  const { criticalTemperature, criticalPressure, criticalDensity } = CATALOGUE[id];
  const critical = orient(
    plane,
    criticalTemperature,
    plane === 'pressure' ? criticalPressure : criticalDensity,
  );
  const [left, top] = [x.toPixel(critical[0]), y.toPixel(critical[1])];
  const isCentral = Math.abs(left / width - 0.5) < 0.3 && Math.abs(top / height - 0.5) < 0.3;
  return (
    <div aria-hidden hidden={!isCentral}>
      {Object.entries(REGIONS[plane]).map(([name, [across, up]]) => (
        <span
          key={name}
          className="phase-region"
          style={{
            left: left + across * (across > 0 ? width - left : left),
            top: top - up * (up > 0 ? top : height - top),
          }}
        >
          {name}
        </span>
      ))}
    </div>
  );
}

interface Props {
  diagram: PhaseDiagram;
  plane: Plane;
  state: Fluid | undefined;
  /** The state to draw into the figure itself, where exports and the data table find it. */
  resting: Fluid | undefined;
  /** The state has moved, and was held back for this reason, if any. */
  onMoved(held: string | undefined): void;
}

export function PhaseFigure({ diagram, plane, state, resting, onMoved }: Props): ReactElement {
  const { id } = diagram;
  const { window } = usePhaseWindow(id);
  const temperatureUnit = useTemperatureUnit();
  const spec = useMemo(
    () => phaseSpec(diagram, plane, resting, temperatureUnit),
    [diagram, plane, resting, temperatureUnit],
  );
  // The point keeps up with the pointer while the scenario is still changing.
  const [ahead, setAhead] = useState<Point>();
  const move = (wanted: Point): void => {
    const placement = placeState(id, plane, wanted, window);
    const point = { temperature: placement.fluid.temperature, level: placement.level };
    setAhead(point);

    attempt(
      moveState('phase', placement.fluid)
        .then(() => onMoved(placement.held))
        .finally(() => setAhead((now) => (now === point ? undefined : now))),
    );
  };
  const shown = state ?? diagram.ridge[diagram.ridge.length >> 1];
  return (
    <Figure
      spec={spec}
      legend={false}
      overlay={(projection) => (
        <>
          <Regions id={id} plane={plane} projection={projection} />
          <StatePoint
            plane={plane}
            projection={projection}
            point={ahead ?? { temperature: shown.temperature, level: shown[plane] }}
            vacant={!state}
            onMove={move}
          />
        </>
      )}
    />
  );
}
