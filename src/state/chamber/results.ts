import { create } from 'zustand';
import type { ChamberHistory } from '../../chamber/recording/history';
import type { ChamberMethodId, ChamberProblem } from '../../chamber/scenario';
import type { TimeWindow } from '../../scenario/timeWindow';
import type { Failure } from '../../worker/protocol';

/** What one method has computed so far for one chamber. */
export interface ChamberRun {
  method: ChamberMethodId;
  problem: ChamberProblem;
  /** The time that the plots span: all that was asked for, unless every run on screen has stopped early. */
  window: TimeWindow;
  whole: ChamberHistory;
  /** What to draw: `whole`, or the zoomed window recomputed in full. */
  history: ChamberHistory;
  done: boolean;
  /** Milliseconds of computing for `whole`. */
  cost: number;
  failure?: Failure;
  caveat?: string;
}

/** The runs always belong to one and the same scenario. */
export interface ChamberResults {
  runs: ChamberRun[];
  /** A run pinned for comparison with later ones. */
  ghost: ChamberRun | undefined;
}

export const useChamberResults = create<ChamberResults>(() => ({ runs: [], ghost: undefined }));
