import { lazy, type ReactElement, Suspense } from 'react';
import { useMeasurement } from '../../state/measurement';
import { useResults } from '../../state/results';
import { Guarded } from '../controls/Guarded';

const MeasurementPanel = lazy(() => import('./MeasurementPanel'));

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
