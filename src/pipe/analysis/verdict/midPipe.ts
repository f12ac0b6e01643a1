import { RunStopped } from '../../../physics/errors';
import type { Snapshot, Solver } from '../../methods/solver';
import { cellAt, type Pipe } from '../../pipe';
import { sampleTimes } from './sampleTimes';

export const COMPARED = ['temperature', 'pressure'] as const;
type Compared = (typeof COMPARED)[number];

/** On a finer grid the middle is a slice of this many to the pipe, which spares the exact solution a great many cells. */
export const MOST_SLICES = 500;

/** The milliseconds of solving that one error may take. */
const BUDGET_MS = 6000;

/** A curve counts as nil below this share of the field's peak anywhere in the pipe. Wall layers dwarf a bulk temperature. */
const NIL: Record<Compared, number> = { temperature: 1e-5, pressure: 1e-3 };

/** Where and when runs are compared, and the time left to do it. */
export interface Sampling {
  times: number[];
  /** The middle cell, from 0 to 1. */
  slice: [number, number];
  millisecondsLeft: number;
}

export function samplingOf(pipe: Pipe): Sampling {
  const slices = Math.min(pipe.cells, MOST_SLICES);
  const middle = cellAt(0.5, slices);
  return {
    times: sampleTimes(pipe),
    slice: [middle / slices, (middle + 1) / slices],
    millisecondsLeft: BUDGET_MS,
  };
}

/** One run in the middle of the pipe, at as many of the sampled times as it reached. Scaled units. */
export interface Curves extends Record<Compared, number[]> {
  /** The largest size of each field anywhere in the pipe. */
  peaks: Record<Compared, number>;
  /** The largest difference in pressure between two places at one time: the size of the sound. */
  sound: number;
  /** Why it ended early, if it did. */
  end?: RunStopped | 'out of time';
}

function meanOver(
  values: Float64Array,
  faces: Float64Array | undefined,
  [from, to]: [number, number],
): number {
  const face = (i: number): number => faces?.[i] ?? i / values.length;
  let sum = 0;
  for (let i = 0; i < values.length && face(i) < to; i++)
    sum += values[i] * Math.max(0, Math.min(to, face(i + 1)) - Math.max(from, face(i)));
  return sum / (to - from);
}

function record(curves: Curves, snapshot: Snapshot, slice: Sampling['slice']): void {
  for (const field of COMPARED) {
    let [least, most] = [Infinity, -Infinity];
    for (const value of snapshot[field]) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    curves[field].push(meanOver(snapshot[field], snapshot.faces, slice));
    curves.peaks[field] = Math.max(curves.peaks[field], most, -least);
    if (field === 'pressure') curves.sound = Math.max(curves.sound, most - least);
  }
}

/** Runs a solver through the sampled times. Only the time spent solving counts against the budget, not the pauses. */
export function* follow(
  solver: Solver,
  sampling: Sampling,
  onSnapshot?: (snapshot: Snapshot, time: number) => void,
): Generator<void, Curves> {
  const curves: Curves = { temperature: [], pressure: [], peaks: { temperature: 0, pressure: 0 }, sound: 0 };
  try {
    for (const time of sampling.times) {
      for (let reached = 0; reached < time; yield) {
        if (sampling.millisecondsLeft <= 0) return { ...curves, end: 'out of time' };
        const began = performance.now();
        reached = solver.advance(time);
        if (reached >= time) {
          const snapshot = solver.read();
          record(curves, snapshot, sampling.slice);
          onSnapshot?.(snapshot, time);
        }
        sampling.millisecondsLeft -= performance.now() - began;
      }
    }
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    return { ...curves, end: error };
  }
  return curves;
}

const peakOf = (values: number[]): number => Math.max(0, ...values.map(Math.abs));

/**
 * The largest gap in temperature or pressure, as far as both runs got, as a share of the reference's peak.
 * Undefined if both of the reference's curves are nil. The run's values are first multiplied by `gain`.
 */
export function largestGap(run: Curves, reference: Curves, gain = 1): number | undefined {
  const isHeard = peakOf(reference.pressure) > NIL.pressure * reference.peaks.pressure;
  const gaps = COMPARED.flatMap((field) => {
    const peak = peakOf(reference[field]);
    if (peak <= NIL[isHeard ? field : 'pressure'] * reference.peaks[field]) return [];
    const shared = run[field].slice(0, reference[field].length);
    return peakOf(shared.map((value, i) => gain * value - reference[field][i])) / peak;
  });
  return gaps.length > 0 ? Math.max(...gaps) : undefined;
}

/** Whether a method without sound would do: the pressure never differs along the pipe by 5 % of its peak. */
export function isSoundNegligible({ sound, peaks }: Curves): boolean {
  return sound <= 0.05 * peaks.pressure;
}
