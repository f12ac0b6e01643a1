import type { ReactElement } from 'react';
import type { MapQuantity } from '../../fluids/charts/phaseMap';
import { setDisplay, useDisplay } from '../../state/app/display';
import { useScenario } from '../../state/scenario/scenario';
import { Choice } from '../kit/controls/Choice';
import { ProbeFigures } from '../pipe/figures/ProbeFigures';
import { useRuns } from '../pipe/figures/useRuns';
import { PhaseDiagrams } from './PhasePanel';
import { MAP_QUANTITIES } from './phaseSpec';
import { DiffusivityPanel, PropertiesPanel } from './PropertyCharts';
import { SpeedingUpPanel } from './SpeedingUpPanel';
import { Table1Panel, Table2Panel } from './StateTables';

const PAGES = {
  phase: 'Phase diagram',
  properties: 'Properties',
  diffusivity: 'Diffusivity',
  speedingUp: 'Critical speeding up',
  tables: 'Tables',
};
type Page = keyof typeof PAGES;

function FollowingRun(): ReactElement {
  const [run] = useRuns().first;
  const field = useDisplay(({ field }) => field);
  return (
    <div className="figures">
      {run ? <ProbeFigures run={run} field={field} /> : <p className="placeholder">Computing…</p>}
    </div>
  );
}

/** The phase diagram's page also names its colouring, as in `phase/pistonTime`. */
export default function FluidView(): ReactElement {
  const [name, colouring = ''] = useDisplay(({ page }) => page).split('/');
  const isPipe = useScenario(({ apparatus }) => apparatus === 'pipe');
  const page = Object.hasOwn(PAGES, name) ? (name as Page) : 'phase';
  return (
    <>
      <div className="row fluid-topics">
        <Choice
          label="Topic"
          value={page}
          options={Object.entries(PAGES).map(([value, text]) => ({ value, text }))}
          onChange={(page) => setDisplay({ page })}
        />
      </div>
      {page === 'phase' && (
        <PhaseDiagrams
          quantity={Object.hasOwn(MAP_QUANTITIES, colouring) ? (colouring as MapQuantity) : 'gamma'}
          onQuantity={(quantity) => setDisplay({ page: `phase/${quantity}` })}
        />
      )}
      {page === 'properties' && <PropertiesPanel />}
      {page === 'diffusivity' && <DiffusivityPanel />}
      {page === 'speedingUp' && <SpeedingUpPanel />}
      {page === 'tables' && (
        <>
          <Table1Panel />
          <Table2Panel />
        </>
      )}
      {page !== 'properties' && isPipe && <FollowingRun />}
    </>
  );
}
