import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../physics/errors';

/** Work that takes long enough to follow and to cancel. */
export interface ExportTask {
  signal: AbortSignal;
  onProgress(share: number): void;
}

interface OfferProps {
  name: string;
  format: string;
  disabled?: boolean;
  save(task: ExportTask): Promise<void> | void;
  children: ReactNode;
}

/** One file to save. Closing the dialog cancels it. */
export function ExportOffer({ name, format, disabled, save, children }: OfferProps): ReactElement {
  const [{ share, error }, setState] = useState<{ share?: number; error?: string }>({});
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  const isWorking = share !== undefined;
  const start = async (): Promise<void> => {
    const { signal } = (controller.current = new AbortController());
    setState({ share: 0 });
    try {
      await save({ signal, onProgress: (share) => setState({ share }) });
      setState({});
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  };
  return (
    <li>
      <div>
        <b>{name}</b>
        {isWorking ? (
          <progress aria-label={`Saving: ${name}`} value={share} />
        ) : (
          <div className="muted">{children}</div>
        )}
        {error && <div className="field-error" role="alert">{`Not saved: ${error}`}</div>}
      </div>
      <button
        aria-label={isWorking ? `Cancel: ${name}` : `Save ${format}: ${name}`}
        disabled={disabled && !isWorking}
        onClick={() => (isWorking ? controller.current?.abort() : void start())}
      >
        {isWorking ? 'Cancel' : `Save ${format}`}
      </button>
    </li>
  );
}
