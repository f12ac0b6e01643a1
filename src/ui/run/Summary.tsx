import { type ReactElement, useMemo } from 'react';
import { summarise } from '../../analysis/summary';
import { formatQuantity } from '../../physics/format';
import { METHODS } from '../../solver/methods';
import type { Run } from '../../state/results';

export function Summary({ run }: { run: Run }): ReactElement {
  const { problem, whole, method, done, failure } = run;
  const text = useMemo(() => {
    if (failure)
      return failure.time === undefined
        ? ''
        : `The run stopped at ${formatQuantity(failure.time, 's')}; the plots show what came before.`;
    if (!done)
      return `Computed up to ${formatQuantity(whole.at(-1)?.time ?? 0, 's')} of ${formatQuantity(problem.scenario.duration, 's')}.`;
    return summarise(problem, whole, METHODS[method].acoustic);
  }, [problem, whole, method, done, failure]);
  return (
    <p className="summary" role="status" aria-label="What happened" aria-busy={!done}>
      {text}
    </p>
  );
}
