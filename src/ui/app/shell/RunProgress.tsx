import type { ReactElement } from 'react';
import { formatQuantity } from '../../../physics/format';
import { cancelRun, requestRun } from '../../../state/run/liveRunner';
import { useProgress } from '../../../state/run/results';

function timeLeft(seconds: number): string {
  if (seconds > 3e7) return 'over a year';
  return `about ${seconds > 120 && seconds < 7200 ? `${Math.round(seconds / 60)} min` : formatQuantity(Math.ceil(seconds), 's', 2)}`;
}

/** Appears only for work long enough to notice. */
export function RunProgress(): ReactElement | null {
  const { status, share, isSlow, secondsLeft } = useProgress();
  if (status === 'cancelled') {
    return (
      <div className="run-progress panel" role="status">
        Cancelled. The plots show what was computed. <button onClick={requestRun}>Run again</button>
      </div>
    );
  }
  if (!isSlow) return null;
  return (
    <div className="run-progress panel">
      <progress aria-label="Computing" value={share} />
      <span>{secondsLeft === undefined ? 'computing' : `${timeLeft(secondsLeft)} left`}</span>
      <button onClick={cancelRun}>Cancel</button>
    </div>
  );
}
