import { ChevronDown, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { samePhysics } from '../../../scenario/samePhysics';
import { attempt, type Notice, notify } from '../../../state/app/notices';
import type { AnyScenario } from '../../../state/scenario/apparatus';
import { editScenario } from '../../../state/scenario/scenario';
import { IconButton } from '../../kit/controls/IconButton';
import { Popover } from '../../kit/dialogs/Popover';
import { useApparatus } from '../apparatus';
import { changesOf, type Remark } from './remarks';
import type { Status } from './useStatus';

/** A remark's cure, as one step to undo. `scenario` is the one that it was found for. */
export function Fix({
  remark: { fix },
  scenario,
}: {
  remark: Remark;
  scenario: AnyScenario;
}): ReactElement | null {
  if (!fix) return null;
  const apply = (): void =>
    attempt(
      editScenario(
        '',
        ({ scenario: present }) => {
          if (!samePhysics(present, scenario)) throw new Error('that fix was for the settings before.');
          return changesOf(fix, present);
        },
        { fits: fix.fits },
      ),
    );
  // A double click must not apply the next warning's fix as well.
  return (
    <button className="status-fix" onClick={({ detail }) => detail < 2 && apply()}>
      {fix.label}
    </button>
  );
}

export function Dismiss({ topic }: { topic: string }): ReactElement {
  return <IconButton icon={X} label="Dismiss" onClick={() => notify(topic, undefined)} />;
}

/** Everything in full: the verdict, each remark with its fix, and the notices. */
export function Details({ status, notices }: { status: Status; notices: Notice[] }): ReactElement {
  const { verdict, remarks, gravest, scenario } = status;
  const { errors } = useApparatus();
  const rest = remarks.filter((remark) => remark !== gravest);
  const count = rest.length + notices.length;
  const warnings = rest.filter(({ level, code }) => level === 'banner' && code !== 'inaccurate').length;
  const [shown, noun] = warnings > 0 && !gravest ? [warnings, 'warning'] : [count, 'note'];
  const label = (
    <>
      {shown > 0 && shown}
      <span className="status-noun">{shown === 0 ? 'Details' : ` ${noun}${shown > 1 ? 's' : ''}`}</span>
      <ChevronDown aria-hidden />
    </>
  );
  return (
    <Popover label={label} title="How far to trust it" className={noun === 'warning' ? 'status-grave' : ''}>
      {verdict && (
        <section>
          <p>
            <b>{verdict}</b>
          </p>
          <p className="muted">{errors.method}</p>
        </section>
      )}
      {remarks.map((remark) => (
        <section key={`${remark.code} ${remark.headline}`} data-level={remark.level}>
          <h3>{remark.headline}</h3>
          <p>{remark.message}</p>
          <Fix remark={remark} scenario={scenario} />
        </section>
      ))}
      {notices.map(({ topic, message }) => (
        <section key={topic} className="status-notice">
          <p>{message}</p>
          <Dismiss topic={topic} />
        </section>
      ))}
    </Popover>
  );
}
