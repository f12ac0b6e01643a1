import { type ReactElement, useMemo } from 'react';
import { whereOf } from '../../../chamber/gravity';
import type { ChamberRun } from '../../../state/chamber/results';
import { ChamberLayout, useIsInColumns } from '../figures/ChamberLayout';
import { FieldFigure, TrueShape } from '../figures/FieldFigure';
import { ProfileFigure, SpacetimeFigure } from '../figures/LineFigures';
import { useShape, useShownField, useShownProblem } from '../figures/live';
import { useProbeChoice } from '../figures/probeChoice';
import { ProbeFigure } from '../figures/ProbeFigure';
import { useChamberScale } from '../figures/scales';
import { isBuoyant, nameAmong } from './earthAndOrbit';
import { MeanFigure, openWalls, WallHeatFigure, WarmingFigure } from './HeatFigures';
import './flow.css';

/** From this width over height on, Earth and orbit stand one above the other. */
const STACKED = 1.3;

/** Explore for a method without sound. The heat's plots stand beside the field, and the others follow below. */
export function FlowExplore({ run }: { run: ChamberRun }): ReactElement {
  const runs = useMemo(() => [run], [run]);
  const field = useShownField();
  const scale = useChamberScale(runs, field);
  const [probe, menu] = useProbeChoice(run, 'Probe whose warming is split');
  const hasOpenWalls = openWalls(run.problem).length > 0;
  const profile = <ProfileFigure runs={runs} scale={scale} />;
  const below = (
    <div className="chamber-plots">
      {hasOpenWalls && profile}
      <SpacetimeFigure run={run} scale={scale} />
      <ProbeFigure runs={runs} field={field} />
    </div>
  );
  return (
    <ChamberLayout run={run} className="chamber-explore" below={below}>
      <FieldFigure run={run} scale={scale} editable>
        <TrueShape problem={run.problem} />
      </FieldFigure>
      <div className="chamber-plots">
        <div data-plot="profiles">{hasOpenWalls ? <WallHeatFigure run={run} /> : profile}</div>
        <div data-plot="spacetime">
          <MeanFigure runs={runs} />
        </div>
        <div data-plot="probes">
          {probe !== undefined && (
            <WarmingFigure run={run} probe={probe}>
              {menu}
            </WarmingFigure>
          )}
        </div>
      </div>
    </ChamberLayout>
  );
}

/** Compare for one cell with and without weight. Neither is the other's error, so no difference is drawn. */
export function EarthAndOrbit({ runs: both }: { runs: ChamberRun[] }): ReactElement {
  const runs = useMemo(() => [both.find(isBuoyant)!, both.find((run) => !isBuoyant(run))!], [both]);
  const [earth] = runs;
  const field = useShownField();
  const scale = useChamberScale(runs, field);
  const [probe, menu] = useProbeChoice(earth, 'Probe to compare');
  const isStacked = useShape(useShownProblem(earth)).aspect >= STACKED;
  const sharesBar = useIsInColumns(earth) && !isStacked;
  const where = whereOf(earth.problem.scenario.chamber.gravity);
  return (
    <ChamberLayout run={earth} className="chamber-explore">
      <div className={isStacked ? 'twin-fields stacked' : 'twin-fields'}>
        {runs.map((run) => (
          <FieldFigure
            key={run.method}
            run={run}
            scale={scale}
            title={nameAmong(run, runs)}
            showsLine={false}
            colourBar={!sharesBar || run !== earth}
          >
            {run === earth && <TrueShape problem={run.problem} />}
          </FieldFigure>
        ))}
      </div>
      <div className="chamber-plots">
        <div data-plot="probes">
          {probe === undefined ? (
            <MeanFigure runs={runs} />
          ) : (
            <ProbeFigure runs={runs} field={field} probe={probe}>
              {menu}
            </ProbeFigure>
          )}
        </div>
        <div data-plot="spacetime">
          {probe !== undefined && (
            <WarmingFigure run={earth} probe={probe} title={`What warms probe ${probe + 1} ${where}`} />
          )}
        </div>
      </div>
    </ChamberLayout>
  );
}
