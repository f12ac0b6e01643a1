import { create } from 'zustand';
import type { Series } from '../io/read/reading';

/** Measured series to lay over the probes. Plain data, so that it can be stored as it is. */
export interface Measurement {
  /** The name of its file. */
  name: string;
  /** s, rising. */
  times: number[];
  /** Each is compared with the run at its `probe`. */
  series: Series[];
}

export const useMeasurement = create<{ measurement: Measurement | undefined }>(() => ({
  measurement: undefined,
}));
