import type { Numbers } from '../physics/numbers';
import { writeCsv } from './csv';
import type { Series } from './read/reading';
import { placeName } from './runTables';

export type MeasuredSeries = Series<Numbers>;

/** Measured series to lay over the probes. Plain data, so that it can be stored as it is. */
export interface Measurement {
  /** The name of its file. */
  name: string;
  /** s, rising. */
  times: Numbers;
  /** Each is compared with the run at its `probe`. */
  series: MeasuredSeries[];
}

/** As CSV that reads back with each series at its place. */
export function writeMeasurement({ name, times, series }: Measurement): string {
  const columns = series.map(({ quantity, absolute, values, probe, distance }) => {
    const [symbol, unit] = quantity === 'temperature' ? ['T', 'K'] : ['p', 'Pa'];
    const place = probe !== undefined ? placeName(probe) : distance !== undefined ? `x=${distance} m` : '';
    return { name: `${absolute ? `${symbol} absolute` : `Δ${symbol}`} ${place}`.trim(), unit, values };
  });
  return writeCsv({ title: name, columns: [{ name: 'time', unit: 's', values: times }, ...columns] });
}
