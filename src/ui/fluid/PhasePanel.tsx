import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { accuracyNote, CATALOGUE, type FluidId } from '../../fluids/catalogue';
import type { MapQuantity } from '../../fluids/charts/phaseMap';
import type { PhaseWindow } from '../../fluids/charts/phasePlane';
import { phaseOf } from '../../fluids/resolve';
import { type Fluid, fluidGroups, pistonTime } from '../../physics/fluid';
import { formatNumber, formatPercent, formatQuantity } from '../../physics/format';
import { useJob } from '../../state/run/useJob';
import { useScenario } from '../../state/scenario/scenario';
import { Choice } from '../kit/controls/Choice';
import { Legend } from '../kit/plots/Legend';
import { FluidPanel } from './FluidPanel';
import { PhaseFigure } from './PhaseFigure';
import { MAP_QUANTITIES, phaseSpec } from './phaseSpec';
import { REACHES, usePhaseWindow, zoomOnCriticalPoint } from './phaseZoom';
import { useSubstance, useTemperatureUnit } from './useSubstance';

const REST_MS = 200;

/** The state once it has stopped moving. Repainting the maps for each step of a drag would slow it down. */
function useResting(state: Fluid | undefined): Fluid | undefined {
  const [resting, setResting] = useState(state);
  useEffect(() => {
    const timer = setTimeout(() => setResting(state), REST_MS);
    return () => clearTimeout(timer);
  }, [state]);
  return resting === state ? state : undefined;
}

function describe(id: FluidId, state: Fluid, length: number, window: PhaseWindow): string {
  const { gamma, pistonShare } = fluidGroups(state);
  const isInView = (['temperature', 'pressure', 'density'] as const).every(
    (key) => state[key] >= window[key][0] && state[key] <= window[key][1],
  );
  return (
    `${CATALOGUE[id].name}, ${phaseOf(id, state)}: γ = ${formatNumber(gamma)}, piston share ${formatPercent(pistonShare, pistonShare > 0.999 ? 5 : 3)}, ` +
    `piston time ${formatQuantity(pistonTime(state, length), 's')}. ` +
    (!isInView
      ? 'A dashed point lies beyond its diagram.'
      : accuracyNote(id, state.temperature, state.density)
        ? 'This close, the equations lose accuracy.'
        : 'Drag the point to change the state.')
  );
}

/** Both phase diagrams, coloured by a quantity that the caller keeps. */
export function PhaseDiagrams({
  quantity,
  onQuantity,
}: {
  quantity: MapQuantity;
  onQuantity(quantity: MapQuantity): void;
}): ReactElement {
  const { id, state, length } = useSubstance();
  const { window, reach } = usePhaseWindow(id);
  const mapLength = quantity === 'pistonTime' ? length : 1;
  const job = useJob(
    'phaseDiagram',
    useMemo(() => ({ id, quantity, length: mapLength, window }), [id, quantity, mapLength, window]),
  );
  const diagram = job.output?.id === id ? job.output : undefined;
  const resting = useResting(state);
  const [move, setMove] = useState<{ to: Fluid; held?: string }>();
  const onMoved = (held?: string): void => setMove({ to: useScenario.getState().problem.fluid, held });
  const held = move?.to === state ? move?.held : undefined;
  const temperatureUnit = useTemperatureUnit();
  const lines = useMemo(
    () => (diagram && phaseSpec(diagram, 'pressure', undefined, temperatureUnit).series) ?? [],
    [diagram, temperatureUnit],
  );
  return (
    <FluidPanel job={{ ...job, output: diagram }} className="phase-panel">
      <div className="row">
        <label className="check">
          Colour by
          <select value={quantity} onChange={({ target }) => onQuantity(target.value as MapQuantity)}>
            {Object.entries(MAP_QUANTITIES).map(([value, { text }]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        </label>
        <Choice
          label="Zoom in on the critical point"
          value={reach}
          options={[
            { value: undefined, text: 'Whole' },
            ...REACHES.map((value) => ({ value, text: `Tc ± ${value} K` })),
          ]}
          onChange={(value) => zoomOnCriticalPoint(id, value)}
        />
        <span className="spacer" />
        <Legend series={lines} />
      </div>
      <div className="figures">
        {diagram &&
          (['pressure', 'density'] as const).map((plane) => (
            <PhaseFigure key={plane} {...{ diagram, plane, state, resting }} onMoved={onMoved} />
          ))}
      </div>
      <p className={held ? 'phase-status held' : 'phase-status'} role="status" aria-label="State">
        {held ??
          (state
            ? describe(id, state, length, window)
            : 'This is the diagram of CO₂; the scenario’s own fluid is given by its properties. Drag the point to run CO₂ instead.')}
      </p>
    </FluidPanel>
  );
}

export function PhasePanel(): ReactElement {
  const [quantity, setQuantity] = useState<MapQuantity>('gamma');
  return <PhaseDiagrams quantity={quantity} onQuantity={setQuantity} />;
}
