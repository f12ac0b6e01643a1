import type { ReactElement } from 'react';
import { attempt } from '../../../state/app/notices';
import { switchTo } from '../../../state/session/actions';
import { Choice } from '../../kit/controls/Choice';
import { useApparatusId } from '../apparatus';

export function ApparatusSwitch(): ReactElement {
  return (
    <div className="apparatus-switch">
      <Choice
        label="Apparatus"
        value={useApparatusId()}
        options={[
          { value: 'pipe', text: 'Pipe' },
          { value: 'chamber', text: 'Chamber' },
        ]}
        onChange={(apparatus) => attempt(switchTo(apparatus))}
      />
    </div>
  );
}
