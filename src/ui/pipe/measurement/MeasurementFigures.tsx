import { type ReactElement, Suspense } from 'react';
import { useResults } from '../../../state/run/results';
import { useMeasurement } from '../../../state/scenario/measurement';
import { Guarded } from '../../kit/controls/Guarded';
import { lazyComponent } from '../../kit/controls/lazyComponent';

const MeasurementPanel = lazyComponent(() => import('./MeasurementPanel'));

export function MeasurementFigures(): ReactElement | null {
  const measurement = useMeasurement(({ measurement }) => measurement);
  const run = useResults(({ runs }) => measurement && runs[0]);
  if (!measurement || !run) return null;
  return (
    <Guarded what="The measurement" resetKey={measurement}>
      <Suspense fallback={<div aria-busy />}>
        <MeasurementPanel measurement={measurement} run={run} />
      </Suspense>
    </Guarded>
  );
}
