import { GOLDEN } from '../../../physics/numbers';
import type { Chamber } from '../../chamber';
import { isPeriodic, sourcesOf } from '../sources';

/** The values of single cells that are compared in all: a fine grid gets fewer instants. */
const CELL_SAMPLES = 2.5e6;

/** A scaled time at which runs are compared. One that is not `essential` is passed over when time runs short. */
export interface SampleTime {
  time: number;
  essential: boolean;
}

/**
 * The times of a comparison, as multiples of `step`. They are the union of several spacings: even and
 * geometric across the run, across each source's signal and the first crossing of its sound, and across the last period.
 */
export function sampleTimes(chamber: Chamber, step: number): SampleTime[] {
  const { cells, rows, height, duration } = chamber;
  const end = Math.max(1, Math.floor(duration / step + 0.5)) * step;
  const share = Math.round(Math.max(5, Math.min(160, CELL_SAMPLES / (cells * rows) / 5)));
  const crossing = Math.max(1, height);
  const essential = [end, end * GOLDEN];
  const others: number[] = [];
  const cover = (from: number, span: number, count: number): void => {
    for (let i = 0; i < count; i++) others.push(from + (span * (i + (((i + 1) * GOLDEN) % 1))) / count);
  };
  cover(0, end, share);
  cover(end - Math.min(end / 4, 2 * crossing), Math.min(end / 4, 2 * crossing), share);
  const first = Math.min(end / 16, crossing);
  for (let i = 0; i < share; i++) others.push(first * (end / first) ** (i / share));
  const sources = sourcesOf(chamber);
  for (const { signal } of sources) {
    const { activeFrom, quietFrom, timeScale } = signal;
    const whole =
      quietFrom < Infinity ? quietFrom - activeFrom : isPeriodic(signal) ? 2 * timeScale : timeScale;
    const span = Math.min(whole, end - activeFrom);
    const count = Math.ceil(share / sources.length);
    essential.push(activeFrom + span / 2, activeFrom + span);
    cover(activeFrom, span, count);
    cover(activeFrom + span, Math.min(2 * crossing, end - activeFrom - span), count);
  }
  const snapped = (times: number[]): number[] =>
    times.map((time) => Math.round(time / step) * step).filter((time) => time > 0 && time <= end);
  const kept = new Set(snapped(essential));
  return [...new Set([...kept, ...snapped(others)])]
    .sort((a, b) => a - b)
    .map((time) => ({ time, essential: kept.has(time) }));
}
