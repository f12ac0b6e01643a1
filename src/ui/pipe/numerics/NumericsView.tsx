import type { ReactElement } from 'react';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { Choice } from '../../kit/controls/Choice';
import { Guarded } from '../../kit/controls/Guarded';
import { UnitsChoice } from '../../kit/transport/DisplayBar';
import { NUMERICS_PANELS, type NumericsTopic } from './panels';

const TITLES: Record<NumericsTopic, string> = {
  dispersion: 'Dispersion',
  stability: 'Stability',
  convergence: 'Convergence',
  grid: 'Grid independence',
  cost: 'Error against cost',
  budgets: 'Budgets',
  step: 'One step, slowly',
};

export default function NumericsView(): ReactElement {
  const topic = useDisplay(({ page }) =>
    Object.hasOwn(TITLES, page) ? (page as NumericsTopic) : 'dispersion',
  );

  const Panel = NUMERICS_PANELS[topic];
  return (
    <>
      <div className="row">
        <Choice<string>
          label="Topic"
          value={topic}
          options={Object.entries(TITLES).map(([value, text]) => ({ value, text }))}
          onChange={(page) => setDisplay({ page })}
        />
        <span className="spacer" />
        <UnitsChoice />
      </div>
      <Guarded what="This topic" resetKey={topic}>
        <Panel full />
      </Guarded>
    </>
  );
}
