import { type ReactElement, useRef, useState } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import type { Plot } from '../../../state/app/presentation';
import { currentSession } from '../../../state/session/address';
import { linkOf } from '../../../state/session/sessionLink';
import { useAction } from '../../kit/controls/useAction';
import { Dialog, type DialogProps } from '../../kit/dialogs/Dialog';
import { compactPlots } from '../presentation/plots';
import { ControlChoices, PlotChoices } from '../presentation/PresentationChoices';
import { addressOf, embedSnippet } from './addresses';
import { LONGEST_QR, QrCode } from './QrCode';
import { saveMeasurement, saveScenario } from './saveFiles';
import './share.css';

const isLocal = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(location.hostname);

function Copyable({ label, text }: { label: string; text: string }): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: 'Copied.' });
    } catch {
      field.current?.select();
      setOutcome({ text, message: 'Selected: copy it with Ctrl+C or ⌘C.' });
    }
  };
  return (
    <div className="copyable">
      <b>{label}</b>
      <span className="muted" role="status">
        {outcome.text === text && outcome.message}
      </span>
      <input
        ref={field}
        type="text"
        readOnly
        aria-label={label}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <button className="primary" aria-label={`Copy ${label.toLowerCase()}`} onClick={() => void copy()}>
        Copy
      </button>
    </div>
  );
}

function Save({ label, save }: { label: string; save(): Promise<void> }): ReactElement {
  const { start, busy, cause } = useAction(save);
  return (
    <>
      <button aria-busy={busy} onClick={start}>
        {busy ? 'Saving…' : label}
      </button>
      {cause && <p className="field-error" role="alert">{`Not saved: ${cause}`}</p>}
    </>
  );
}

export default function ShareDialog({ onClose }: DialogProps): ReactElement {
  const [{ session, link, kept }] = useState(() => {
    const session = currentSession();
    return { session, ...linkOf(session) };
  });
  const { scenario, measurement, display } = session;
  const address = addressOf(link);
  const hasCode = address.length <= LONGEST_QR;
  const [isLarge, setLarge] = useState(useAppearance.getState().presenting && hasCode && !kept.length);
  const [controls, setControls] = useState<string[]>([]);
  const [plots, setPlots] = useState<Plot[]>(compactPlots(display.view));
  return (
    <Dialog title="Share" onClose={onClose}>
      {isLocal && (
        <p className="muted">
          This address works on this computer only. For others, put the app on a web host.
        </p>
      )}
      {kept.length > 0 && (
        <div className="share-files">
          <p>
            The imported data is too large for a link, which opens it in this browser only. Send the file too.
          </p>
          <Save label="Save the scenario" save={() => saveScenario(scenario)} />
          {measurement && <Save label="Save the measurement" save={() => saveMeasurement(measurement)} />}
        </div>
      )}
      <div className={isLarge ? 'share large' : 'share'}>
        <div className="share-code">
          {hasCode ? (
            <QrCode address={address} />
          ) : (
            <p className="muted">This link is too long for a QR code.</p>
          )}
          {hasCode && (
            <button onClick={() => setLarge(!isLarge)}>
              {isLarge ? 'Show the link' : 'Enlarge for the hall'}
            </button>
          )}
        </div>
        <div hidden={isLarge}>
          <Copyable label="Link" text={address} />
          <p className="muted">It opens this scenario, view, zoom and moment.</p>
          <Copyable label="Embed code" text={embedSnippet(link, scenario.title, { controls, plots })} />
          <details>
            <summary>What the embedded view shows</summary>
            <PlotChoices chosen={plots} onChange={setPlots} />
            <ControlChoices chosen={controls} onChange={setControls} />
          </details>
        </div>
      </div>
    </Dialog>
  );
}
