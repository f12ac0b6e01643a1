import type { ReactElement } from 'react';
import { METHOD_IDS, type MethodId } from '../../scenario/scenario';
import { STUDIES, type StudyId } from '../../scenario/studies';
import { METHODS } from '../../solver/methods';
import { setDisplay, useDisplay } from '../../state/display';
import { attempt } from '../../state/notices';
import type { Run } from '../../state/results';
import { editScenario, useScenario } from '../../state/scenario';
import { MeasurementFigures } from '../files/MeasurementFigures';
import { DisplayBar } from '../run/DisplayBar';
import { probeName } from '../run/names';
import { OverlayFigure } from '../run/OverlayFigure';
import { Pipe } from '../run/Pipe';
import { ProbeFigures } from '../run/ProbeFigures';
import { ProfileFigure } from '../run/ProfileFigure';
import { SpacetimeFigure } from '../run/SpacetimeFigure';
import { Transport } from '../run/Transport';
import { useFieldScale } from '../run/useRunAxes';
import { useRuns } from '../run/useRuns';

function MethodSelect(): ReactElement {
  const method = useScenario(({ problem }) => problem.scenario.methods[0]);
  const choose = (id: MethodId): void =>
    attempt(editScenario('', ({ scenario }) => ({ methods: [...new Set([id, ...scenario.methods])] })));
  return (
    <select
      aria-label="Method"
      title={METHODS[method].description}
      value={method}
      onChange={({ target }) => choose(target.value as MethodId)}
    >
      {METHOD_IDS.map((id) => (
        <option key={id} value={id}>
          {METHODS[id].label}
        </option>
      ))}
    </select>
  );
}

function StudySelect(): ReactElement {
  const study = useDisplay(({ study }) => study);
  return (
    <select
      className="study-select"
      aria-label="Variants to overlay"
      value={study ?? ''}
      onChange={({ target }) => setDisplay({ study: (target.value as StudyId) || undefined })}
    >
      <option value="">No variants</option>
      {Object.entries(STUDIES).map(([id, { label }]) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Plots({ first, variants }: { first: Run[]; variants: Run[] }): ReactElement {
  const [run] = first;
  const field = useDisplay(({ field }) => field);
  const scale = useFieldScale(first, field);
  return (
    <>
      <Pipe run={run} scale={scale} />
      <Transport run={run} />
      <div className="figures wide-first taller">
        <SpacetimeFigure run={run} scale={scale} />
        <ProfileFigure runs={first} scale={scale} />
      </div>
      <div className="figures">
        <ProbeFigures run={run} field={field} magnify={variants.length === 0} />
        {variants.length > 0 && (
          <OverlayFigure
            runs={variants}
            field={field}
            position={1}
            title={`${probeName(1)}, in each variant`}
          />
        )}
      </div>
      <MeasurementFigures />
    </>
  );
}

export default function ExploreView(): ReactElement {
  const { first, variants } = useRuns();
  return (
    <>
      <DisplayBar>
        <MethodSelect />
        <StudySelect />
      </DisplayBar>
      {first.length > 0 ? (
        <Plots first={first} variants={variants} />
      ) : (
        <p className="placeholder">Computing…</p>
      )}
    </>
  );
}
