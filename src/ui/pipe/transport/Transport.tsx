import { type ReactElement, type ReactNode, useCallback } from 'react';
import type { Run } from '../../../state/run/results';
import { Transport as SharedTransport } from '../../kit/transport/Transport';
import { frameAt } from '../figures/frameAt';
import { useRunAxes } from '../figures/useRunAxes';

/** The transport of a run of the pipe, whose clock tells the time of the frame on screen. */
export function Transport({ run, children }: { run: Run; children?: ReactNode }): ReactElement {
  const frameTime = useCallback((cursor: number) => frameAt(run, cursor)?.time ?? cursor, [run]);
  return (
    <SharedTransport axes={useRunAxes(run)} frameTime={frameTime}>
      {children}
    </SharedTransport>
  );
}
