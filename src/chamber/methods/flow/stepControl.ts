import type { Boundary } from '../../../physics/walls';
import { type Chamber, signalsOf } from '../../chamber';
import type { Moments } from './workspace';

/** A step is about this share of the time in which the temperature changes. The error in time goes with its square. */
export const PACE = 0.03;
/** A table whose rows are closer than this share of the run is not followed row by row, unless the error asks for it. */
const FINEST_ROW = 1 / 1024;
/** Each change of the step's length costs a new factorisation, so it waits until it can grow by this much. */
const LEAST_GROWTH = 1.25;
/** The formula is stable while no step is over 2.41 times the one before. */
const MOST_GROWTH = 2;

/** Keeps a field that is exactly zero from being divided by. */
const TINY = Number.MIN_VALUE;

/** A field at the end of a step, and how far it ended from the straight line through the two steps before. */
export interface Outcome {
  value: Moments;
  miss: Moments;
}

const size = ({ mean, deviation }: Moments): number => Math.hypot(mean, deviation);

/** Chooses the length of each step, from the signals and the fields alone. */
export class StepControl {
  private readonly signals: Boundary[];
  private readonly shorterSide: number;
  /** Below this, a stream function is too close to rounding to be followed. */
  private readonly faintFlow: number;

  constructor(
    private readonly chamber: Chamber,
    private readonly temperatureScale: number,
    private readonly pace: number,
  ) {
    const { height, gravity, B, nu } = chamber;
    this.signals = signalsOf(chamber).filter(({ peak }) => peak > 0);
    const side = (this.shorterSide = Math.min(1, height));
    const drive = Math.abs(gravity * B) * temperatureScale * side ** 3;
    this.faintFlow = 1e-8 * Math.min(Math.sqrt(drive), (1e-3 * drive) / nu);
  }

  /** Far shorter than the time in which a thermostat's first layer of cells warms the whole chamber. */
  get first(): number {
    const { dx, dy, kappa, duration } = this.chamber;
    return 1e-4 * Math.min(duration, Math.min(dx, dy) ** 2 / kappa);
  }

  /** The step from a time, as its length and its end: at most `wanted`, following each signal and meeting its kinks. */
  fit(time: number, wanted: number): [length: number, end: number] {
    let [length, kink] = [wanted, Infinity];
    for (const signal of this.signals) {
      const { start, end, cosine, sine } = signal.piece(time);
      const finest = FINEST_ROW * (Math.min(signal.quietFrom, this.chamber.duration) - signal.activeFrom);
      if (cosine || sine) length = Math.min(length, (2 * this.pace) / signal.angularFrequency);
      if (end - start >= finest || time < signal.activeFrom) kink = Math.min(kink, end);
      else length = Math.min(length, finest);
      if (time < signal.quietFrom) kink = Math.min(kink, signal.quietFrom);
    }
    length = Math.max(length, shortestStep(time));
    const left = kink - time;
    if (left <= length * (1 + 1e-9)) return [left, kink];
    if (left < 2 * length) length = left / 2;
    return [length, time + length];
  }

  /** How many times too long a step was. A miss is the step squared times the second derivative. */
  excess(theta: Outcome, psi: Outcome | undefined): number {
    const mean = Math.abs(theta.value.mean);
    const contrast = theta.value.deviation + 1e-4 * this.temperatureScale + 1e-5 * mean + TINY;
    const misses = [
      theta.miss.deviation / contrast,
      Math.abs(theta.miss.mean) / (mean + contrast),
      psi ? size(psi.miss) / (size(psi.value) + this.faintFlow + TINY) / 4 : 0,
    ];
    return Math.sqrt(Math.max(...misses)) / this.pace;
  }

  /**
   * The longest step at which the explicit terms are stable, for a flow that crosses `crossing` cells in unit time and a
   * temperature that spans `range`. The Courant number is a lower bound of von Neumann's limit, which diffusion raises.
   * Buoyancy acts at the frequency of gravity waves, or more slowly where viscosity holds the fluid back.
   */
  stable(crossing: number, range: number): number {
    const { dx, dy, kappa, gamma, nu, gravity, B, G, height } = this.chamber;
    const peclet = (crossing * Math.max(dx, dy) ** 2) / Math.min(kappa / gamma, nu);
    const courant = Math.max(0.46 + 0.6 / peclet, 1.2 / peclet);
    const [buoyancy, gradient] = [Math.abs(gravity * B), Math.abs(gravity * G)];
    const waves = Math.sqrt(buoyancy * (range / Math.min(dx, dy) + gradient));
    const creep = (0.04 * buoyancy * (range + gradient * height) * this.shorterSide) / nu;
    // Conduction wipes out a disturbance that creeps more slowly than this, whatever the step.
    const isDamped = creep < (2 * kappa) / gamma / this.shorterSide ** 2;
    const limit = Math.min(courant / crossing, isDamped ? Infinity : 1 / Math.min(waves, creep));
    return limit * Math.min(1, this.pace / PACE);
  }
}

/** Any shorter step would be lost in the rounding of the time. */
export const shortestStep = (time: number): number => 1e-13 * time;

/** The length to try after a step of `length`, where `allowed` would be just right. */
export function nextLength(length: number, allowed: number): number {
  if (allowed >= length && allowed < LEAST_GROWTH * length) return length;
  return Math.min(MOST_GROWTH * length, 0.92 * allowed);
}
