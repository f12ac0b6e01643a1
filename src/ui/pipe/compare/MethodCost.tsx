import type { ReactElement } from 'react';
import { formatQuantity } from '../../../physics/format';
import { SCHEMES } from '../../../schemes/schemes';
import type { Run } from '../../../state/run/results';

const MEANING = 'The time that this device needs to solve to the end of the run, drawing nothing.';

/** A method's cost in s, which is far more than its run took if that leapt. It keeps its place while it is unknown. */
export function MethodCost({ run, cost }: { run: Run; cost: number | undefined }): ReactElement {
  const seconds = (time: number): string => formatQuantity(time, 's', 2);
  const took = run.cost / 1000;
  const isLeapt = cost !== undefined && run.method in SCHEMES && cost > 2 * took;
  const leap = ` That is with every step taken. This run leapt over most steps, with the same result, and took ${seconds(took)}.`;
  return (
    <span className="method-score method-cost" title={MEANING + (isLeapt ? leap : '')}>
      {cost !== undefined && `cost ${seconds(cost)}`}
      {isLeapt && ' if stepped'}
    </span>
  );
}
