import { create } from 'zustand';
import type { Measurement } from '../../io/measurement';

export const useMeasurement = create<{ measurement: Measurement | undefined }>(() => ({
  measurement: undefined,
}));
