import type { ReactElement } from 'react';
import { METHODS } from '../../../pipe/methods/methods';
import { METHOD_IDS, type MethodId } from '../../../pipe/scenario';
import { attempt } from '../../../state/app/notices';
import { editPipe, usePipeProblem } from '../../../state/scenario/pipe';
import { Swatch } from '../../kit/plots/Legend';
import { useTheme } from '../../kit/plots/theme';

function toggle(id: MethodId): void {
  attempt(
    editPipe('', ({ scenario: { methods } }) => ({
      methods: methods.includes(id) ? methods.filter((other) => other !== id) : [...methods, id],
    })),
  );
}

export function MethodPicker(): ReactElement {
  const methods = usePipeProblem((problem) => problem.scenario.methods);
  const theme = useTheme();
  return (
    <div className="row method-picker" role="group" aria-label="Methods">
      {METHOD_IDS.map((id) => (
        <label key={id} className="check" title={METHODS[id].description}>
          <input
            type="checkbox"
            checked={methods.includes(id)}
            disabled={methods.length === 1 && methods[0] === id}
            onChange={() => toggle(id)}
          />
          {METHODS[id].label}
          <Swatch style={theme.method(id)} />
        </label>
      ))}
    </div>
  );
}
