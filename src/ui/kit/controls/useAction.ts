import { useState } from 'react';
import { messageOf } from '../../../physics/errors';

/** For a button whose work takes a while and may fail. A press while it is busy does nothing. */
export function useAction(action: () => Promise<void>): { start(): void; busy?: boolean; cause?: string } {
  const [state, setState] = useState<{ busy?: boolean; cause?: string }>({});
  const start = (): void => {
    if (state.busy) return;
    setState({ busy: true });
    action().then(
      () => setState({}),
      (error: unknown) => setState({ cause: messageOf(error) }),
    );
  };
  return { ...state, start };
}
