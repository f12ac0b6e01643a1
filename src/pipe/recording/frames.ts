import type { TimeScale, TimeWindow } from '../../scenario/timeWindow';
import type { Pipe } from '../pipe';

export const MOST_FRAMES = 1024;

/** The whole run. A logarithmic axis starts while the first sound wave is still near the wall. */
export function wholeRun(pipe: Pipe, scale: TimeScale): TimeWindow {
  const { step, duration, front, rear, scales } = pipe;
  const to = Math.max(duration, step);
  const earliest = Math.min(1, front.timeScale || 1, rear.timeScale || 1, duration) / 10;
  const from = scale === 'log' ? Math.min(Math.max(step, earliest), to / 2) : 0;
  return { from: from * scales.time, to: to * scales.time, scale };
}

/** The scaled times of about `count` frames across a window, of the end of heating and of `extra` (s), all at whole steps. */
export function frameTimes(
  pipe: Pipe,
  window: TimeWindow,
  count = MOST_FRAMES,
  extra: number[] = [],
): number[] {
  const inSteps = (time: number): number => time / pipe.scales.time / pipe.step;
  const first = Math.max(window.scale === 'log' ? 1 : 0, Math.floor(inSteps(window.from)));
  const last = Math.max(first + 1, Math.round(inSteps(window.to)));
  const stride = Math.ceil((last - first) / count);
  const steps = new Set([first, last]);
  for (let i = 1; i < count; i++) {
    steps.add(
      Math.min(
        last,
        window.scale === 'log' ? Math.round(first * (last / first) ** (i / count)) : first + i * stride,
      ),
    );
  }
  const endsOfHeating = [pipe.front, pipe.rear].map(({ quietFrom }) => quietFrom * pipe.scales.time);
  for (const time of [...extra, ...endsOfHeating])
    steps.add(Math.max(first, Math.min(last, Math.round(inSteps(time)))));
  return [...steps].sort((a, b) => a - b).map((step) => step * pipe.step);
}

/**
 * The times between two frames to look at for an envelope; none when the frames alone follow the signal.
 * Over a long gap the last acoustic round trip stands for all of them, as does the last period of a driven wall.
 */
export function envelopeTimes(
  pipe: Pipe,
  acoustic: boolean,
  from: number,
  to: number,
  isCoarse = false,
): number[] {
  const { front, rear, step } = pipe;
  // Eight looks at a pulse still find its peak to 4 %.
  const looks = isCoarse ? 8 : 16;
  const steps: number[] = [];
  const cover = (period: number, feature: number): void => {
    if (to - from <= Math.max(1.5 * step, (2 * feature) / looks)) return;
    const stride = Math.max(1, Math.round(feature / looks / step));
    const first = Math.round(Math.max(from, to - period - step) / step);
    for (let at = Math.round(to / step) - stride; at > first; at -= stride) steps.push(at);
  };
  if (acoustic) cover(2, Math.min(isCoarse ? 2 : 1, front.timeScale || 1 / 4, rear.timeScale || 1 / 4));
  for (const wall of [front, rear]) {
    const { cosine, sine, end } = wall.piece(from);
    if (!cosine && !sine) continue;
    const period = (2 * Math.PI) / wall.angularFrequency;
    if (end === Infinity) cover(period, period / 2);
    // A pulse that fits between two frames would otherwise leave no peak.
    else if (end < 8 * (to - from)) {
      for (let i = 1; i <= 16; i++) steps.push(Math.round((i * end) / 16 / step));
    }
  }
  steps.reverse();
  if (steps.some((at, i) => i > 0 && at < steps[i - 1])) steps.sort((a, b) => a - b);
  const times: number[] = [];
  for (const at of steps) {
    const time = at * step;
    if (time > (times.length > 0 ? times[times.length - 1] : from) && time < to) times.push(time);
  }
  return times;
}
