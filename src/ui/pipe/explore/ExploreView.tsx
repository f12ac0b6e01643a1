import type { ReactElement, ReactNode } from 'react';
import { STUDIES, type StudyId } from '../../../pipe/studies';
import { useAppearance } from '../../../state/app/appearance';
import { setDisplay, useDisplay } from '../../../state/app/display';
import type { Run } from '../../../state/run/results';
import { DisplayBar } from '../../kit/transport/DisplayBar';
import { MethodSelect } from '../../kit/transport/MethodControls';
import { probeName } from '../figures/names';
import { OverlayFigure } from '../figures/OverlayFigure';
import { Pipe } from '../figures/Pipe';
import { ProbeFigures } from '../figures/ProbeFigures';
import { ProfileFigure } from '../figures/ProfileFigure';
import { SpacetimeFigure } from '../figures/SpacetimeFigure';
import { useFieldScale } from '../figures/useRunAxes';
import { useRuns } from '../figures/useRuns';
import { MeasurementFigures } from '../measurement/MeasurementFigures';
import { useMethodChoice } from '../transport/methodChoice';
import { Transport } from '../transport/Transport';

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

function Methods(): ReactElement {
  return <MethodSelect {...useMethodChoice()} />;
}

const OPTIONS = (
  <DisplayBar>
    <Methods />
    <StudySelect />
  </DisplayBar>
);

function Plots({
  first,
  variants,
  options,
}: {
  first: Run[];
  variants: Run[];
  options: ReactNode;
}): ReactElement {
  const [run] = first;
  const field = useDisplay(({ field }) => field);
  const scale = useFieldScale(first, field);
  return (
    <>
      <Pipe run={run} scale={scale} />
      <Transport run={run}>{options}</Transport>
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
  const isInMenu = useAppearance(({ compact }) => compact) && first.length > 0;
  return (
    <>
      {!isInMenu && OPTIONS}
      {first.length > 0 ? (
        <Plots first={first} variants={variants} options={isInMenu && OPTIONS} />
      ) : (
        <p className="placeholder">Computing…</p>
      )}
    </>
  );
}
