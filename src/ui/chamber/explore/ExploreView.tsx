import { type ReactElement, useMemo } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { isAcoustic } from '../../../state/chamber/plan';
import { type ChamberRun, useChamberResults } from '../../../state/chamber/results';
import { DisplayBar } from '../../kit/transport/DisplayBar';
import { MethodSelect } from '../../kit/transport/MethodControls';
import { ChamberLayout, useIsInColumns } from '../figures/ChamberLayout';
import { ChamberTransport } from '../figures/ChamberTransport';
import { FieldFigure, TrueShape } from '../figures/FieldFigure';
import { ProfileFigure, SpacetimeFigure } from '../figures/LineFigures';
import { useShownField } from '../figures/live';
import { useMethodChoice } from '../figures/methodChoice';
import { ProbeFigure } from '../figures/ProbeFigure';
import { useChamberScale } from '../figures/scales';
import { FlowExplore } from '../flow/FlowLayouts';

function Options(): ReactElement {
  return (
    <DisplayBar>
      <MethodSelect {...useMethodChoice()} />
    </DisplayBar>
  );
}

function Plots({ run }: { run: ChamberRun }): ReactElement {
  const runs = useMemo(() => [run], [run]);
  const field = useShownField();
  const scale = useChamberScale(runs, field);
  const isInColumns = useIsInColumns(run);
  return (
    <ChamberLayout run={run} className="chamber-explore">
      <FieldFigure run={run} scale={scale} editable>
        <TrueShape problem={run.problem} />
      </FieldFigure>
      <div className="chamber-plots">
        <div data-plot="profiles">
          <ProfileFigure runs={runs} scale={scale} />
        </div>
        <div data-plot="spacetime">
          <SpacetimeFigure run={run} scale={scale} colourBar={!isInColumns} />
        </div>
        {/* Without a probe, only the temperature has a curve: its mean. */}
        {(run.problem.scenario.probes.length > 0 || field === 'temperature') && (
          <div data-plot="probes">
            <ProbeFigure runs={runs} field={field} />
          </div>
        )}
      </div>
    </ChamberLayout>
  );
}

export default function ExploreView(): ReactElement {
  const run = useChamberResults(({ runs }) => runs.at(0));
  const isInMenu = useAppearance(({ compact }) => compact) && !!run;
  return (
    <>
      {!isInMenu && <Options />}
      {run ? (
        <>
          <ChamberTransport run={run}>{isInMenu && <Options />}</ChamberTransport>
          {isAcoustic(run.method) ? <Plots run={run} /> : <FlowExplore run={run} />}
        </>
      ) : (
        <p className="placeholder">Computing…</p>
      )}
    </>
  );
}
