import type { ReactElement } from 'react';
import { METHOD_IDS, type MethodId } from '../../scenario/scenario';
import { METHODS } from '../../solver/methods';
import { attempt } from '../../state/notices';
import { editScenario, useScenario } from '../../state/scenario';
import { Swatch } from '../plots/Legend';
import { useTheme } from '../plots/theme';

function toggle(id: MethodId): void {
  attempt(
    editScenario('', ({ scenario: { methods } }) => ({
      methods: methods.includes(id) ? methods.filter((other) => other !== id) : [...methods, id],
    })),
  );
}

export function MethodPicker(): ReactElement {
  const methods = useScenario(({ problem }) => problem.scenario.methods);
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
