import { useLayoutEffect, useMemo, useState } from 'react';
import { Readings } from '../../../pipe/analysis/readings';
import { keep } from '../../../state/run/loans';
import { useProgress, useResults } from '../../../state/run/results';

/**
 * Something made from the results (memoise it), as it was when they were last complete. A scene's plots and words thus
 * change together, and do not flicker while an edit is computed. Undefined until a new scene has its first results.
 */
export function useFinished<Value>(value: Value): Value | undefined {
  const runs = useResults(({ runs }) => runs);
  const cancelled = useProgress(({ status }) => status === 'cancelled');
  const [kept, setKept] = useState<Value>();
  const complete = cancelled || runs.every(({ done }) => done);
  const newest = runs.length === 0 ? undefined : complete ? value : kept;
  if (newest !== kept) setKept(newest);
  useLayoutEffect(() => void (complete && runs.forEach(keep)), [runs, complete]);
  return newest;
}

export function useReadings(): Readings | undefined {
  const { runs, inspection } = useResults();
  return useFinished(
    useMemo(
      () => runs[0] && new Readings(runs[0].problem, runs, inspection?.courantLimit),
      [runs, inspection],
    ),
  );
}
