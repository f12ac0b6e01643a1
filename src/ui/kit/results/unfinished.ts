import { seconds } from '../../../physics/format';
import { type AnyRun, runName } from '../../../state/run/results';

/** What to say of a run that has failed, or is still under way and has got to `reach` (s). Undefined for a finished one. */
export function unfinishedText(run: AnyRun, reach: number): string | undefined {
  const { problem, done, failure } = run;
  if (failure)
    return failure.time === undefined
      ? `${runName(run)} has computed nothing.`
      : `The run stopped at ${seconds(failure.time)}; the plots show what came before.`;
  return done ? undefined : `Computed up to ${seconds(reach)} of ${seconds(problem.scenario.duration)}.`;
}
