import { useMemo } from 'react';
import { METHOD_IDS } from '../../../pipe/scenario';
import { type Run, useResults } from '../../../state/run/results';

/** The results on screen: the scenario's first method, all its methods in menu order, and a study's variants. */
export function useRuns(): { first: Run[]; methods: Run[]; variants: Run[] } {
  const runs = useResults(({ runs }) => runs);
  return useMemo(
    () => ({
      first: runs.slice(0, 1),
      methods: runs
        .filter(({ variant }) => !variant)
        .sort((a, b) => METHOD_IDS.indexOf(a.method) - METHOD_IDS.indexOf(b.method)),
      variants: runs.filter(({ variant }) => variant),
    }),
    [runs],
  );
}
