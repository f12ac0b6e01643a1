import { type Measurement, timesOf } from '../../../io/measurement';
import { formatQuantity } from '../../../physics/format';
import type { Range } from '../../../physics/numbers';
import { riseOf } from '../../../pipe/analysis/alignment';

type Log = Pick<Measurement, 'times' | 'series'>;

/** The first and the last time of any series. */
export function spanOf(log: Log): Range {
  const columns = log.series.length ? log.series.map((one) => timesOf(one, log)) : [log.times];
  return [Math.min(...columns.map((times) => times[0])), Math.max(...columns.map((times) => times.at(-1)!))];
}

/** Whether a log would be a sliver on an axis that reaches to `zero`, as one in Unix seconds is. */
export function isFarFrom(zero: number, [first, last]: Range): boolean {
  return last > first && Math.abs(first - zero) > 100 * (last - first);
}

/** A time by the log's own clock, with the digits that tell it from its neighbours. */
export function formatLogTime(time: number, span: Range): string {
  const isLong = isFarFrom(0, span) || Math.abs(time) >= 1000;
  return isLong ? `${Number(time.toPrecision(15))} s` : formatQuantity(time, 's', 6);
}

export interface Guess {
  zero: number;
  /** Where that is, in words. */
  place: string;
}

/** A likely moment for t = 0. A log with times before 0 has had its own set, as by a trigger. */
export function guessZero(log: Log): Guess | undefined {
  const span = spanOf(log);
  if (span[0] < 0 && span[1] > 0) return undefined;
  const rise = riseOf(log.series.map((one) => ({ times: timesOf(one, log), values: one.values })));
  if (rise !== undefined)
    return { zero: rise, place: `where the signal starts, ${formatLogTime(rise, span)}` };
  return isFarFrom(0, span) ? { zero: span[0], place: 'at the first reading' } : undefined;
}
