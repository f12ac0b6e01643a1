import type { Numbers } from '../physics/numbers';
import { writeCsv } from './csv';
import type { Series } from './read/reading';
import { placeName } from './runTables';

export type MeasuredSeries = Series<Numbers>;

export const QUANTITIES = ['temperature', 'pressure'] as const;

/** How a log is laid over the run. */
export interface Alignment {
  /** The time in the log (s) at which the run starts. */
  zero: number;
  /** Each series counts from the mean of its readings before then, if it has any. */
  baseline: boolean;
}

/** Measured series to lay over the probes. Plain data, so that it can be stored as it is. */
export interface Measurement {
  /** The name of its file. */
  name: string;
  /** s, rising. For each series that has none of its own. */
  times: Numbers;
  /** Each is compared with the run at its `probe`. */
  series: MeasuredSeries[];
  /** Without it, times and values are compared as they stand. */
  alignment?: Alignment;
}

export function timesOf(series: MeasuredSeries, { times }: Pick<Measurement, 'times'>): Numbers {
  return series.times ?? times;
}

/** As CSV that reads back with each series at its place, to the right of its times. Those count from t = 0. */
export function writeMeasurement(measurement: Measurement): string {
  const { name, series, alignment } = measurement;
  const zero = alignment?.zero ?? 0;
  const columns = series.flatMap((one, i) => {
    const { quantity, absolute, values, probe, distance } = one;
    const [symbol, unit] = quantity === 'temperature' ? ['T', 'K'] : ['p', 'Pa'];
    const place = probe !== undefined ? placeName(probe) : distance !== undefined ? `x=${distance} m` : '';
    const column = {
      name: `${absolute ? `${symbol} absolute` : `Δ${symbol}`} ${place}`.trim(),
      unit,
      values,
    };
    const times = timesOf(one, measurement);
    if (i > 0 && times === timesOf(series[i - 1], measurement)) return [column];
    return [{ name: 'time', unit: 's', values: times.map((time) => time - zero) }, column];
  });
  return writeCsv({ title: name, columns });
}
