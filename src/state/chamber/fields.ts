import { create } from 'zustand';
import type { FieldFrame } from '../../chamber/recording/history';
import type { ChamberMethodId, ChamberProblem } from '../../chamber/scenario';

/**
 * The fields at the cursor, all of one scenario, quantity and instant. They change with every frame of playback,
 * and in a drag they may be ahead of the runs, whose histories take longer.
 */
export interface Fields {
  problem: ChamberProblem | undefined;
  frames: Partial<Record<ChamberMethodId, FieldFrame>>;
}

export const useFields = create<Fields>(() => ({ problem: undefined, frames: {} }));
