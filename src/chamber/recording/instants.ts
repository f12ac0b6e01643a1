import type { TimeScale, TimeWindow } from '../../scenario/timeWindow';
import { type Chamber, hasModes, signalsOf } from '../chamber';
import { cellCount, instantCount } from './budget';

/** The whole run. A logarithmic axis starts while the first sound is still near its source. */
export function wholeRun(chamber: Chamber, scale: TimeScale, acoustic = true): TimeWindow {
  const { step, duration, scales } = chamber;
  const to = Math.max(duration, step);
  const brief = Math.min(1, duration, ...signalsOf(chamber).map(({ timeScale }) => timeScale || 1));
  const earliest = acoustic ? brief / 10 : to / 1e4;
  const from = scale === 'log' ? Math.min(Math.max(step, earliest), to / 2) : 0;
  return { from: from * scales.time, to: to * scales.time, scale };
}

/** The scaled time of the whole step nearest to a time in s. */
export function nearestStep({ step, scales }: Chamber, time: number): number {
  return Math.round(time / scales.time / step) * step;
}

/** Steps times cells that take about a tenth of a second. */
const FIRST_STEPPING = 1e7;

/** Where a gap between instants takes long to step through, doubling numbers of steps within the first, so that there is soon a picture. */
function earlySteps(chamber: Chamber, gap: number): number[] {
  const steps: number[] = [];
  for (let at = Math.ceil(FIRST_STEPPING / cellCount(chamber)); 2 * at < gap; at *= 2) steps.push(at);
  return steps;
}

/** The scaled times of a history across a window, with `extra` (s) among them. All methods can stop at them. */
export function instantsOf(
  chamber: Chamber,
  acoustic: boolean,
  window: TimeWindow,
  extra: number[] = [],
): number[] {
  const inSteps = (time: number): number => time / chamber.scales.time / chamber.step;
  const isLog = window.scale === 'log';
  const first = Math.max(isLog ? 1 : 0, Math.floor(inSteps(window.from) + 1e-6));
  const last = Math.max(first + 1, Math.round(inSteps(window.to)));
  const most = instantCount(chamber, acoustic);
  const early = acoustic && first === 0 && !hasModes(chamber) ? earlySteps(chamber, last / most) : [];
  const count = most - early.length;
  const stride = Math.ceil((last - first) / count);
  const steps = Array.from({ length: count }, (_, i) =>
    isLog ? Math.round(first * (last / first) ** (i / count)) : first + i * stride,
  );
  const inside = [...early, ...steps, last, ...extra.map((time) => Math.round(inSteps(time)))].filter(
    (at) => at >= first && at <= last,
  );
  return [...new Set(inside)].sort((a, b) => a - b).map((at) => at * chamber.step);
}

/** The index of the time nearest to `time` in a rising list; −1 if it is empty. */
export function nearestIndex(times: ArrayLike<number>, time: number): number {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return high <= 0 || time - times[low] > times[high] - time ? high : low;
}
