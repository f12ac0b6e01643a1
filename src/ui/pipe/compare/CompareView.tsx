import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { useDisplay } from '../../../state/app/display';
import { type Run, runName } from '../../../state/run/results';
import type { FieldScale } from '../../kit/results/fieldScale';
import { DisplayBar } from '../../kit/transport/DisplayBar';
import { MethodPicker } from '../../kit/transport/MethodControls';
import { DifferenceFigure } from '../figures/DifferenceFigure';
import { probeName } from '../figures/names';
import { OverlayFigure } from '../figures/OverlayFigure';
import { ProfileFigure } from '../figures/ProfileFigure';
import { SpacetimeFigure } from '../figures/SpacetimeFigure';
import { useFieldScale } from '../figures/useRunAxes';
import { useRuns } from '../figures/useRuns';
import { useMethodChoice } from '../transport/methodChoice';
import { Transport } from '../transport/Transport';
import { MethodCost } from './MethodCost';
import { MethodError } from './MethodError';
import { useCosts } from './useCosts';

function Profile({ run, reference, scale }: { run: Run; reference: Run; scale: FieldScale }): ReactElement {
  const runs = useMemo(
    () => (reference.method === 'exact' && run !== reference ? [run, reference] : [run]),
    [run, reference],
  );
  return (
    <ProfileFigure runs={runs} scale={scale} title={`${runName(run)} now`} legend={false}>
      {run !== reference && <MethodError run={run} reference={reference} field={scale.field} />}
    </ProfileFigure>
  );
}

function Plots({ runs, options }: { runs: Run[]; options: ReactNode }): ReactElement {
  const field = useDisplay(({ field }) => field);
  const scale = useFieldScale(runs, field);
  const costs = useCosts(runs);
  const reference = runs.find(({ method }) => method === 'exact') ?? runs[0];
  const { probes } = runs[0].problem.scenario;
  const [chosen, setChosen] = useState(1);
  const others = [...new Set(probes)].filter((position) => position !== 0);
  const second = others.includes(chosen) ? chosen : (others[0] ?? 1);
  const columns = {
    gridTemplateColumns: `repeat(${runs.length > 4 ? Math.ceil(runs.length / 2) : runs.length}, 1fr)`,
  };
  return (
    <>
      <Transport run={runs[0]}>{options}</Transport>
      <div className="figures" style={columns}>
        {runs.map((run) => (
          <SpacetimeFigure key={run.method} run={run} scale={scale} title={runName(run)}>
            <MethodCost run={run} cost={costs[run.method]} />
          </SpacetimeFigure>
        ))}
      </div>
      <div className="figures taller" style={columns}>
        {runs.map((run) => (
          <Profile key={run.method} run={run} reference={reference} scale={scale} />
        ))}
      </div>
      <div className="figures">
        <OverlayFigure runs={runs} field={field} position={0} legend={false} />
        <OverlayFigure runs={runs} field={field} position={second}>
          {others.length > 1 && (
            <select
              className="probe-select"
              aria-label="Probe to compare"
              value={second}
              onChange={({ target }) => setChosen(Number(target.value))}
            >
              {others.map((position) => (
                <option key={position} value={position}>
                  {probeName(position)}
                </option>
              ))}
            </select>
          )}
        </OverlayFigure>
        {runs.length > 1 && (
          <DifferenceFigure
            runs={runs}
            reference={reference}
            field={field}
            position={second}
            legend={false}
          />
        )}
      </div>
    </>
  );
}

function Methods(): ReactElement {
  return <MethodPicker {...useMethodChoice()} />;
}

const OPTIONS = (
  <>
    <DisplayBar />
    <Methods />
  </>
);

export default function CompareView(): ReactElement {
  const { methods } = useRuns();
  // A method that does not apply says so in the status strip, and takes no column.
  const runs = useMemo(
    () => methods.filter(({ failure }) => !failure || failure.time !== undefined),
    [methods],
  );
  const isInMenu = useAppearance(({ compact }) => compact) && runs.length > 0;
  return (
    <>
      {!isInMenu && OPTIONS}
      {runs.length > 0 ? (
        <Plots runs={runs} options={isInMenu && OPTIONS} />
      ) : (
        <p className="placeholder">{methods.length > 0 ? 'Choose a method that applies.' : 'Computing…'}</p>
      )}
    </>
  );
}
