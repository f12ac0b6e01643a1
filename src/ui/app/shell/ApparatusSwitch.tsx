import type { ReactElement } from 'react';
import { attempt } from '../../../state/app/notices';
import { switchTo } from '../../../state/session/actions';
import { Choice } from '../../kit/controls/Choice';
import { useApparatusId } from '../apparatus';

export function ApparatusSwitch(): ReactElement {
  return (
    <section className="apparatus-switch" aria-label="Choice of apparatus">
      <Choice
        label="Apparatus"
        value={useApparatusId()}
        options={[
          { value: 'pipe', text: 'Pipe' },
          { value: 'chamber', text: 'Chamber' },
        ]}
        onChange={(apparatus) => attempt(switchTo(apparatus))}
      />
    </section>
  );
}
