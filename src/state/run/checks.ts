import { isPoolBusy, runJob } from '../../worker/pool';
import { useScenario } from '../scenario/scenario';
import { createChecker, type Subject } from './checker';
import { type Run, useProgress } from './results';

/** An export waits this long for its verdicts, and then says that it is not checked. */
const EXPORT_WAIT_MS = 15_000;

const checker = createChecker({
  // With one method listed, a verdict and its fixes hold whatever else is compared.
  run: ({ scenario, method }, signal, onChunk) =>
    void runJob('check', { scenario: { ...scenario, methods: [method] }, method }, { signal, onChunk }),
  isBusy: () => isPoolBusy() || useProgress.getState().status === 'working',
});

export const { useChecks, watch: watchChecks } = checker;

export function subjectOf({ problem: { scenario }, method }: Run): Subject {
  return { scenario, method };
}

/** Waits for these runs' verdicts. An edit ends the wait, since the runs then leave the screen. */
export async function awaitChecks(runs: Run[], signal?: AbortSignal): Promise<void> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, EXPORT_WAIT_MS);
  const unsubscribe = useScenario.subscribe(stop);
  signal?.addEventListener('abort', stop);
  await checker.demand(runs.map(subjectOf), controller.signal);
  clearTimeout(timer);
  unsubscribe();
}
