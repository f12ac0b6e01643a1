import type { ReactElement, ReactNode } from 'react';
import { isAtRest } from '../../../pipe/analysis/trial';
import type { JobState } from '../../../state/run/useJob';
import { usePipeProblem } from '../../../state/scenario/pipe';
import '../../kit/numerics/numerics.css';

interface Props<Output> {
  job: Omit<JobState<Output>, 'progress'>;
  /** It compares runs, of which a pipe at rest has nothing to show. */
  needsHeat?: boolean;
  controls?: ReactNode;
  /** What was computed, in a sentence. */
  describe?(output: Output): string;
  children(output: Output): ReactNode;
}

/** A job's result once there is one, with where it had to depart from the scenario. */
export function Topic<Output extends object>({
  job,
  needsHeat,
  controls,
  describe,
  children,
}: Props<Output>): ReactElement {
  const atRest = usePipeProblem((problem) => isAtRest(problem.pipe));
  const { output, error, pending } = job;
  const content = (): ReactNode => {
    if (needsHeat && atRest)
      return (
        <p className="placeholder">
          Neither wall heats or cools during the run, so the fluid stays at rest and every method is exact.
          Give a wall some heat.
        </p>
      );
    if (error)
      return (
        <p className="placeholder" role="alert">
          {error}
        </p>
      );
    if (!output) return <p className="placeholder">Computing…</p>;
    const notes = [describe?.(output) ?? [], 'notes' in output ? (output.notes as string[]) : []].flat();
    return (
      <>
        {children(output)}
        {notes.length > 0 && <p className="topic-notes muted">{notes.join(' ')}</p>}
      </>
    );
  };
  return (
    <div className="topic" aria-busy={pending}>
      {controls && <div className="row">{controls}</div>}
      {content()}
    </div>
  );
}
