import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from 'react';
import { CHAMBER_METHOD_IDS } from '../../../chamber/scenario';
import { useAppearance } from '../../../state/app/appearance';
import { type ChamberRun, useChamberResults } from '../../../state/chamber/results';
import { DisplayBar } from '../../kit/transport/DisplayBar';
import { MethodPicker } from '../../kit/transport/MethodControls';
import { ChamberLayout, useIsInColumns } from '../figures/ChamberLayout';
import { ChamberTransport } from '../figures/ChamberTransport';
import { DifferenceFigure, MethodError, useDifferenceSize } from '../figures/DifferenceFigure';
import { FieldFigure, TrueShape } from '../figures/FieldFigure';
import { ProfileFigure } from '../figures/LineFigures';
import { methodName, useShownField } from '../figures/live';
import { useMethodChoice } from '../figures/methodChoice';
import { ProbeFigure } from '../figures/ProbeFigure';
import { useProbeChoice } from '../figures/probeChoice';
import { useChamberScale } from '../figures/scales';
import { isEarthAndOrbit } from '../flow/earthAndOrbit';
import { EarthAndOrbit } from '../flow/FlowLayouts';

function Options(): ReactElement {
  const hasExact = useChamberResults(({ runs }) => runs.some(({ method }) => method === 'exact'));
  return (
    <>
      <DisplayBar />
      <MethodPicker {...useMethodChoice()} implied={hasExact ? 'exact' : undefined} />
    </>
  );
}

function Probes({ runs }: { runs: ChamberRun[] }): ReactElement | null {
  const field = useShownField();
  const [probe, menu] = useProbeChoice(runs[0], 'Probe to compare');
  if (probe === undefined) return null;
  return (
    <ProbeFigure runs={runs} field={field} probe={probe}>
      {menu}
    </ProbeFigure>
  );
}

function Plots({ runs, options }: { runs: ChamberRun[]; options: ReactNode }): ReactElement {
  const scale = useChamberScale(runs, useShownField());
  const reference = runs.find(({ method }) => method === 'exact') ?? runs[0];
  const size = useDifferenceSize(runs, reference, scale);
  const { whyNot } = useMethodChoice();
  const isInColumns = useIsInColumns(runs[0]);
  const columns = runs.length > 4 ? Math.ceil(runs.length / 2) : runs.length;
  return (
    <>
      <ChamberTransport run={runs[0]}>{options}</ChamberTransport>
      <ChamberLayout run={runs[0]} className="chamber-compare">
        <div className="chamber-pairs" style={{ '--columns': columns } as CSSProperties}>
          {runs.map((run, i) => (
            <div key={run.method} className="chamber-pair">
              <FieldFigure
                run={run}
                scale={scale}
                title={methodName(run)}
                colourBar={!isInColumns || (i + 1) % columns === 0}
              >
                {run !== reference && <MethodError run={run} reference={reference} scale={scale} />}
                {run === reference && run.method !== 'exact' && runs.length > 1 && (
                  <span className="muted">
                    {whyNot?.('exact') ? 'reference, for want of an exact solution' : 'reference'}
                  </span>
                )}
                {run === reference && <TrueShape problem={run.problem} />}
              </FieldFigure>
              {run === reference ? (
                <ProfileFigure runs={runs} scale={scale} />
              ) : (
                <DifferenceFigure run={run} reference={reference} scale={scale} size={size} />
              )}
            </div>
          ))}
        </div>
        <div className="chamber-plots">
          <div data-plot="probes">
            <Probes runs={runs} />
          </div>
        </div>
      </ChamberLayout>
    </>
  );
}

export default function CompareView(): ReactElement {
  const all = useChamberResults(({ runs }) => runs);
  // A method that does not apply says so in the status strip, and takes no column.
  const runs = useMemo(
    () =>
      all
        .filter(({ failure }) => !failure || failure.time !== undefined)
        .sort((a, b) => CHAMBER_METHOD_IDS.indexOf(a.method) - CHAMBER_METHOD_IDS.indexOf(b.method)),
    [all],
  );
  const isInMenu = useAppearance(({ compact }) => compact) && runs.length > 0;
  return (
    <>
      {!isInMenu && <Options />}
      {isEarthAndOrbit(runs) ? (
        <>
          <ChamberTransport run={runs[0]}>{isInMenu && <Options />}</ChamberTransport>
          <EarthAndOrbit runs={runs} />
        </>
      ) : runs.length > 0 ? (
        <Plots runs={runs} options={isInMenu && <Options />} />
      ) : (
        <p className="placeholder">{all.length > 0 ? 'Choose a method that applies.' : 'Computing…'}</p>
      )}
    </>
  );
}
