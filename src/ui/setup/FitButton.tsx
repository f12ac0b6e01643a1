import type { ReactElement } from 'react';
import { attempt } from '../../state/app/notices';
import { editScenario, useScenario } from '../../state/scenario/scenario';

/** Says whether the duration and the method follow the experiment, and fits them to it afresh. */
export function FitButton(): ReactElement {
  const { duration, method } = useScenario(({ follows }) => follows);
  const following =
    duration && method ? 'Duration and method follow' : duration ? 'Duration follows' : 'Method follows';
  return (
    <div className="fit">
      <span className="muted">{duration || method ? following : 'Duration and method are set'}</span>
      <button
        aria-label="Fit the duration and method to the experiment"
        title="Fit the duration and method to the experiment. They then follow it until you set them."
        onClick={() => attempt(editScenario('', () => ({}), { fits: true }))}
      >
        Fit
      </button>
    </div>
  );
}
