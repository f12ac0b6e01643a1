import type { Coefficients } from '../physics/scaling';
import type { Boundary } from '../physics/walls';

/** The times of an experiment by which its duration is chosen. All but the first two are scaled. */
export interface Timing {
  /** The scenario's duration, in s. */
  seconds: number;
  /** One scaled unit of time, in s. */
  unit: number;
  /** See `naturalDuration`. */
  natural: number;
  /** The times that sound and heat take to cross the fluid. */
  crossing: number;
  conduction: number;
  /** No duration is chosen beyond this. */
  longest: number;
}

/** The scaled time in which the bulk comes close to a held wall's temperature, by the piston effect or by conduction. */
export function settlingTime({ peclet, gamma }: Coefficients): number {
  return peclet / (1 + (gamma - 1) ** 2 / 20);
}

/** The scaled duration that shows what these signals do, and the fluid's answer: its `echoes` and its `settling`. */
export function naturalDuration(signals: Boundary[], echoes: number, settling: number): number {
  const timeToShow = ({ peak, holds, timeScale, activeFrom, quietFrom }: Boundary): number => {
    if (peak === 0) return 0;
    if (holds === 'temperature') return 2 * timeScale + settling;
    if (quietFrom < Infinity) return quietFrom + Math.max(quietFrom - activeFrom, echoes, settling);
    // A sine's time scale is half its period.
    return timeScale > 0 ? 12 * timeScale : settling;
  };
  return Math.max(echoes, ...signals.map(timeToShow));
}

function inSeconds(scaled: number, { longest, unit }: Timing, digits: number): number {
  return Number((Math.min(scaled, longest) * unit).toPrecision(digits));
}

/** The natural duration as a round number, in s. */
export function roundDuration(timing: Timing): number {
  return inSeconds(timing.natural, timing, 2);
}

/**
 * The duration (s) that shows as much of an edited experiment as `before` showed of its own. It keeps its ratio to the
 * natural duration, or if it is far from that, to whichever is nearer of a crossing of sound and the conduction time.
 */
export function matchingDuration(before: Timing, after: Timing): number {
  const duration = before.seconds / before.unit;
  const distance = (time: number): number => Math.abs(Math.log10(duration / time));
  const nearer = distance(before.conduction) < distance(before.crossing) ? 'conduction' : 'crossing';
  const measure = distance(before.natural) < 1.5 ? 'natural' : nearer;
  const matching = (duration * after[measure]) / before[measure];
  const isSame = Math.abs((matching * after.unit) / before.seconds - 1) < 1e-9;
  return isSame && matching <= after.longest ? before.seconds : inSeconds(matching, after, 6);
}
