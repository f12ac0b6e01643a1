import { useEffect, useState } from 'react';
import type { MethodId, Scenario } from '../../../pipe/scenario';
import { type Run, useProgress } from '../../../state/run/results';
import { runJob } from '../../../worker/pool';

/** The timing waits until changes have paused for this long, and so takes no time from a drag. */
const REST_MS = 400;

type Costs = Partial<Record<MethodId, number>>;

/** The seconds of solving for each run that reached its end. Empty until they are measured. */
export function useCosts(runs: Run[]): Costs {
  const { scenario } = runs[0].problem;
  const isDone = useProgress(({ status }) => status === 'done');
  const [timed, setTimed] = useState<{ scenario: Scenario; costs: Costs }>();
  const isTimed = timed?.scenario === scenario;
  useEffect(() => {
    if (!isDone || isTimed) return;
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const whole = runs.filter(({ failure }) => !failure);
      const methods = whole.map(({ method }) => method);
      const last = await runJob('solvingTime', { scenario, methods }, { signal: controller.signal });
      if (!last?.output) return;
      // In a run too slow to repeat, compiling and recording hardly count.
      const costs = whole.map(({ method, cost }) => [method, last.output![method] ?? cost / 1000]);
      setTimed({ scenario, costs: Object.fromEntries(costs) as Costs });
    }, REST_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [runs, scenario, isDone, isTimed]);
  return isTimed ? timed.costs : {};
}
