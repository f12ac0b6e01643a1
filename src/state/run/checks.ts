import { isPoolBusy, runJob } from '../../worker/pool';
import type { JobInput } from '../../worker/protocol';
import { isChamber } from '../scenario/apparatus';
import { useScenario } from '../scenario/scenario';
import { createChecker, type Subject } from './checker';
import { type AnyRun, useProgress } from './results';

/** An export waits this long for its verdicts, and then says that it is not checked. */
const EXPORT_WAIT_MS = 15_000;

const checker = createChecker({
  // With one method listed, a verdict and its fixes hold whatever else is compared.
  run({ scenario, method }, signal, onChunk) {
    const input = { scenario: { ...scenario, methods: [method] }, method };
    if (isChamber(scenario))
      void runJob('checkChamber', input as JobInput<'checkChamber'>, { signal, onChunk });
    else void runJob('check', input as JobInput<'check'>, { signal, onChunk });
  },
  isBusy: () => isPoolBusy() || useProgress.getState().status === 'working',
});

export const { useChecks, watch: watchChecks } = checker;

export function subjectOf({ problem: { scenario }, method }: AnyRun): Subject {
  return { scenario, method };
}

/** Waits for these runs' verdicts. An edit ends the wait, since the runs then leave the screen. */
export async function awaitChecks(runs: AnyRun[], signal?: AbortSignal): Promise<void> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, EXPORT_WAIT_MS);
  const unsubscribe = useScenario.subscribe(stop);
  signal?.addEventListener('abort', stop);
  await checker.demand(runs.map(subjectOf), controller.signal);
  clearTimeout(timer);
  unsubscribe();
}
