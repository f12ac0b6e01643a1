import { useLayoutEffect } from 'react';
import { useDrag } from '../../../state/app/drag';
import { cursorTime, subscribeToCursor, usePlayback } from '../../../state/run/playback';
import { useProgress } from '../../../state/run/results';
import type { Feed } from './spec';

/** A slider may stretch the cursor with the duration. The run that is on its way is drawn there. */
function awaitsRun(): boolean {
  const { isHeld, isMoving } = useDrag.getState();
  return (
    isMoving || (isHeld && !usePlayback.getState().playing && useProgress.getState().status === 'working')
  );
}

/**
 * Calls `draw` now, and whenever the playback cursor moves if `follows`, without rendering any component.
 * If it follows a feed, it waits for that in place of the cursor.
 * A hidden tab draws nothing, and catches up when it is shown. Memoise `draw`.
 */
export function useCursor(draw: (time: number) => void, follows: boolean | Feed = true): void {
  useLayoutEffect(() => {
    const update = (): void => void (document.hidden || draw(cursorTime()));
    update();
    document.addEventListener('visibilitychange', update);
    const onMove = (): void => void (awaitsRun() || update());
    const unsubscribe =
      typeof follows === 'object'
        ? follows.subscribe(update)
        : follows
          ? subscribeToCursor(onMove)
          : undefined;
    return () => {
      document.removeEventListener('visibilitychange', update);
      unsubscribe?.();
    };
  }, [draw, follows]);
}
