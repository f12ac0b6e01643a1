import { Check, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { useNotices } from '../../../state/app/notices';
import { WithEnlargedFigure } from '../../kit/plots/EnlargedFigure';
import { useApparatus } from '../apparatus';
import { Announcer } from './Announcer';
import { Details, Dismiss, Fix } from './Details';
import './status.css';
import { type Status, useStatus } from './useStatus';

const ICONS = { checking: LoaderCircle, sound: Check, stated: Info };

/** Lets the style sheet set a long text smaller, so that it fits its lines. */
const lettersOf = (text: string): CSSProperties => ({ '--letters': text.length || 1 }) as CSSProperties;

function Notice({ topic, message }: { topic: string; message: string }): ReactElement {
  return (
    <div className="status-line status-first status-grave" role="alert">
      <Info aria-hidden />
      <p style={lettersOf(message)} title={message}>
        {message}
      </p>
      <Dismiss topic={topic} />
    </div>
  );
}

function Happened({ sentence, scales }: Status): ReactElement {
  const { Why } = useApparatus();
  return (
    <div className="status-line status-first">
      <p role="status" aria-live="off" aria-label="What happened" style={lettersOf(sentence)}>
        {sentence}
      </p>
      {scales && <Why sentence={sentence} scales={scales} />}
    </div>
  );
}

function Verdict({ verdict, standing, gravest, scenario }: Status): ReactElement {
  const Icon = gravest ? TriangleAlert : ICONS[standing];
  return (
    <>
      {(gravest || verdict) && <Icon aria-hidden data-standing={gravest ? 'warning' : standing} />}
      <p
        role="status"
        aria-live="off"
        aria-label={gravest ? 'Warning' : 'Verdict'}
        data-standing={standing}
        style={lettersOf(gravest ? '' : verdict)}
        title={gravest?.message}
      >
        {gravest ? (
          <>
            <b>{gravest.headline}.</b> {gravest.message}
          </>
        ) : (
          verdict
        )}
      </p>
      {gravest && <Fix remark={gravest} scenario={scenario} />}
    </>
  );
}

/** Two lines of fixed height above the plots: what happened, and how far to trust it. */
export function StatusStrip(): ReactElement | null {
  const status = useStatus(useApparatus());
  const { content, sentence, verdict, gravest, remarks, settled } = status;
  const { notices } = useNotices();
  const printing = useAppearance(({ printing }) => printing);
  const unread = printing ? undefined : notices.findLast(({ isRead }) => !isRead);
  if (!content && !unread) return null;
  const verdictLine = gravest ? 'status-line status-grave' : 'status-line';
  return (
    <section className="status" aria-label="Status">
      {unread ? <Notice key={unread.topic} {...unread} /> : <Happened {...status} />}
      <div className={verdictLine}>
        <Verdict {...status} />
        {(verdict || remarks.length + notices.length > 0) && <Details status={status} notices={notices} />}
      </div>
      {(gravest || verdict) && (
        <WithEnlargedFigure tray="above">
          <div className="status">
            <div className={verdictLine}>
              <Verdict {...status} />
            </div>
          </div>
        </WithEnlargedFigure>
      )}
      <Announcer text={sentence} settled={settled} />
      <Announcer text={gravest ? `${gravest.headline}. ${gravest.message}` : verdict} settled={settled} />
    </section>
  );
}
