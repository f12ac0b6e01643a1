import { useLayoutEffect } from 'react';
import { cursorTime, usePlayback } from '../../../state/run/playback';

/**
 * Calls `draw` now, and whenever the playback cursor moves if `follows`, without rendering any component.
 * A hidden tab draws nothing, and catches up when it is shown. Memoise `draw`.
 */
export function useCursor(draw: (time: number) => void, follows = true): void {
  useLayoutEffect(() => {
    const update = (): void => void (document.hidden || draw(cursorTime()));
    update();
    document.addEventListener('visibilitychange', update);
    const unsubscribe = follows ? usePlayback.subscribe(update) : undefined;
    return () => {
      document.removeEventListener('visibilitychange', update);
      unsubscribe?.();
    };
  }, [draw, follows]);
}
