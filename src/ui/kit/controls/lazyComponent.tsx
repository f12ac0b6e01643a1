import { type ComponentType, lazy, type ReactElement } from 'react';

/** A component's script or stylesheet did not arrive. */
export class LoadError extends Error {
  constructor(
    cause: unknown,
    /** Loads it once more, and says whether that worked. Either way, the next render starts afresh. */
    readonly retry: () => Promise<boolean>,
  ) {
    super('its files did not arrive. Check your connection.', { cause });
  }
}

/** `React.lazy`, but with a failure that `Guarded` can take back. Render it inside one. */
export function lazyComponent<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  async function loadOrExplain(): ReturnType<typeof load> {
    try {
      return await load();
    } catch (error) {
      throw new LoadError(error, retry);
    }
  }

  async function retry(): Promise<boolean> {
    const loading = loadOrExplain();
    Loaded = lazy(() => loading);
    return loading.then(
      () => true,
      () => false,
    );
  }

  let Loaded = lazy(loadOrExplain);
  return function Lazy(props: Props): ReactElement {
    return <Loaded {...props} />;
  };
}
