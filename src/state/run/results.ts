import { create } from 'zustand';
import type { Inspection } from '../../pipe/analysis/inspect';
import { METHODS } from '../../pipe/methods/methods';
import type { Frame } from '../../pipe/recording/recording';
import type { MethodId, Problem } from '../../pipe/scenario';
import type { TimeWindow } from '../../scenario/timeWindow';
import type { Failure } from '../../worker/protocol';

/** What one method has computed so far for one scenario. */
export interface Run {
  method: MethodId;
  /** Set for a study's variant of the scenario. */
  variant?: string;
  problem: Problem;
  /** The window that `whole` spans once it is complete. */
  window: TimeWindow;
  whole: Frame[];
  /** The frames to draw: `whole`, with a zoomed window recomputed in full. */
  frames: Frame[];
  done: boolean;
  /** Milliseconds of computing for `whole`. */
  cost: number;
  failure?: Failure;
  caveat?: string;
}

/** The runs and the inspection always belong to one and the same scenario. */
export interface Results {
  runs: Run[];
  inspection: Inspection | undefined;
  /** A run pinned for comparison with later ones. */
  ghost: Run | undefined;
}

export const useResults = create<Results>(() => ({ runs: [], inspection: undefined, ghost: undefined }));

export interface Progress {
  status: 'working' | 'done' | 'cancelled';
  share: number;
  /** Unknown until the work has gone on for a moment. */
  secondsLeft: number | undefined;
}

export const useProgress = create<Progress>(() => ({ status: 'working', share: 0, secondsLeft: undefined }));

export function runName({ variant, method }: Run): string {
  return variant ?? METHODS[method].label;
}
