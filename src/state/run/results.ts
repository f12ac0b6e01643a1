import { create } from 'zustand';
import type { Inspection } from '../../pipe/analysis/inspect';
import type { Frame } from '../../pipe/recording/recording';
import type { MethodId, Problem } from '../../pipe/scenario';
import type { TimeWindow } from '../../scenario/timeWindow';
import type { Failure } from '../../worker/protocol';
import { type AnyMethodId, type AnyProblem, apparatusOf } from '../scenario/apparatus';
import type { Kept, Lent } from './loans';

/** What one method has computed so far for one scenario. */
export interface Run extends Lent {
  method: MethodId;
  /** Set for a study's variant of the scenario. */
  variant?: string;
  problem: Problem;
  /** The time that the plots span: all that was asked for, unless every run on screen has stopped early. */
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

/** What the status strip and the exports know of a run of either apparatus. */
export interface AnyRun extends Pick<Run, 'variant' | 'done' | 'failure' | 'caveat'>, Partial<Lent> {
  method: AnyMethodId;
  problem: AnyProblem;
}

/** The runs and the inspection always belong to one and the same scenario. */
export interface Results {
  runs: Run[];
  inspection: Inspection | undefined;
  /** A run pinned for comparison with later ones. */
  ghost: Kept<Run> | undefined;
}

export const useResults = create<Results>(() => ({ runs: [], inspection: undefined, ghost: undefined }));

export interface Progress {
  status: 'working' | 'done' | 'cancelled';
  share: number;
  /** The work has gone on long enough to notice. */
  isSlow?: boolean;
  /** Unknown until the work has a steady pace. */
  secondsLeft: number | undefined;
  /** The plots have been of an earlier request for long enough to notice. */
  isStale?: boolean;
}

export const useProgress = create<Progress>(() => ({ status: 'working', share: 0, secondsLeft: undefined }));

/** A run's window, cut off at a time (s) that lies within it. */
export function windowUntil({ window }: Run, end: number): TimeWindow {
  return end > window.from && end < window.to ? { ...window, to: end } : window;
}

/** How far a run has got, in s. */
export function reachOf({ whole }: Run): number {
  return whole.at(-1)?.time ?? 0;
}

export function runName({ variant, method, problem }: AnyRun): string {
  return variant ?? apparatusOf(problem.scenario).methods[method].label;
}
