import { useEffect, useMemo, useState } from 'react';
import { ChamberReadings } from '../../../../chamber/readings/readings';
import type { FieldFrame } from '../../../../chamber/recording/history';
import { fetchField } from '../../../../state/chamber/fetchField';
import { type ChamberRun, useChamberResults } from '../../../../state/chamber/results';
import { useChamberProblem } from '../../../../state/chamber/scenario';
import { useProgress } from '../../../../state/run/results';

/** The last value that there has been since the component appeared. */
function useLatest<Value>(value: Value | undefined): Value | undefined {
  const [kept, keep] = useState(value);
  if (value !== undefined && value !== kept) keep(value);
  return value ?? kept;
}

/** The runs on screen once they are of the open scenario, so that a step never starts with those of the step before. */
function useOwnRuns(): ChamberRun[] | undefined {
  const problem = useChamberProblem();
  return useChamberResults(({ runs }) => (runs.at(0)?.problem === problem ? runs : undefined));
}

/** A scene's runs, as far as they have got. While an edit is computed they are those before it. */
export function useSceneRuns(): ChamberRun[] | undefined {
  return useLatest(useOwnRuns());
}

/** Each run's pressure at the end, if there is an exact one among them. Undefined until they have arrived. */
function useLastFields(runs: ChamberRun[] | undefined): (FieldFrame | undefined)[] | undefined {
  const [fetched, setFetched] = useState<{ runs: ChamberRun[]; fields: (FieldFrame | undefined)[] }>();
  useEffect(() => {
    if (!runs) return;
    const controller = new AbortController();
    const hasExact = runs.some(({ method }) => method === 'exact');
    const lastOf = (run: ChamberRun): Promise<FieldFrame | undefined> | undefined =>
      hasExact && run.done && !run.failure
        ? fetchField(run, run.problem.scenario.duration, 'pressure', controller.signal).catch(() => undefined)
        : undefined;
    void Promise.all(runs.map(lastOf)).then(
      (fields) => controller.signal.aborted || setFetched({ runs, fields }),
    );
    return () => controller.abort();
  }, [runs]);
  return fetched?.runs === runs ? fetched?.fields : undefined;
}

/** As they were when the runs were last complete. Undefined until a new scene has its first. */
export function useChamberReadings(): ChamberReadings | undefined {
  const own = useOwnRuns();
  const isCancelled = useProgress(({ status }) => status === 'cancelled');
  const runs = isCancelled || own?.every(({ done }) => done) ? own : undefined;
  const fields = useLastFields(runs);
  return useLatest(
    useMemo(
      () =>
        runs &&
        fields &&
        new ChamberReadings(
          runs[0].problem,
          runs.map((run, i) => ({ ...run, last: fields[i] })),
        ),
      [runs, fields],
    ),
  );
}
