import { useMemo, useState } from 'react';
import { Readings } from '../../analysis/readings';
import { useProgress, useResults } from '../../state/results';

/**
 * The numbers of the newest finished results: they stay while an edit is computed, so that a text does not flicker.
 * Undefined until a newly loaded scene has its first.
 */
export function useReadings(): Readings | undefined {
  const { runs, inspection } = useResults();
  const cancelled = useProgress(({ status }) => status === 'cancelled');
  const fresh = useMemo(
    () =>
      runs.length > 0 && (cancelled || runs.every(({ done }) => done))
        ? new Readings(runs[0].problem, runs, inspection?.courantLimit)
        : undefined,
    [runs, inspection, cancelled],
  );
  const [kept, keep] = useState(fresh);
  const newest = runs.length > 0 ? (fresh ?? kept) : undefined;
  if (newest !== kept) keep(newest);
  return newest;
}
