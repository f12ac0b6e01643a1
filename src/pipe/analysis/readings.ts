import type { Field } from '../../physics/fields';
import { bySchemes, type SchemeId } from '../../schemes/schemes';
import { type Groups, groupsOf } from '../groups';
import { fieldOf, type Frame, frameIndexAt } from '../recording/recording';
import type { MethodId, Problem } from '../scenario';
import { interpolate, probeSamples, probeTrace, relativeError, wallTrace } from './traces';

/** What one method has recorded for one scenario. */
export interface Recorded {
  method: MethodId;
  variant?: string;
  problem: Problem;
  whole: Frame[];
  failure?: { time?: number };
}

const greatest = (values: ArrayLike<number>): number =>
  values.length > 0 ? Math.max(...Array.from(values)) : NaN;

/** The frames of a run that reached its end. One that was stopped or cancelled has none that can be trusted. */
function soundFrames(run: Recorded | undefined): Frame[] {
  if (!run || run.failure) return [];
  const { duration, step, scales } = run.problem.pipe;
  return (run.whole.at(-1)?.time ?? 0) >= (duration - step) * scales.time ? run.whole : [];
}

/** Numbers read off one run, in SI units and as changes from rest. NaN for whatever the run does not reach. */
export class RunReadings {
  constructor(
    readonly problem: Problem,
    private readonly frames: Frame[],
    /** When the run blew up or left the fluid's range. */
    readonly stoppedAt = NaN,
  ) {}

  get groups(): Groups {
    return groupsOf(this.problem.fluid, this.problem.pipe);
  }

  /** The time of the last frame. */
  get end(): number {
    return this.frames.at(-1)?.time ?? NaN;
  }

  /** The frame within a step of this time. */
  private frame(time: number): Frame | undefined {
    const { step, scales } = this.problem.pipe;
    const frame = this.frames[frameIndexAt(this.frames, time)];
    return frame && Math.abs(frame.time - time) <= step * scales.time ? frame : undefined;
  }

  /** A probe's value, by default at the end. Position 0 is the cell at the front, 1 that at the rear. */
  at(field: Field, position: number, time = this.end): number {
    return interpolate(probeSamples(this.frames, field, position), time);
  }

  /** The least and the greatest value of a probe between two times. */
  range(field: Field, position: number, from = 0, to = Infinity): [number, number] {
    const { x, y, low = y } = probeTrace(this.frames, field, position);
    const inside = (_: number, i: number): boolean => x[i] >= from && x[i] <= to;
    return [-greatest(low.filter(inside).map((value) => -value)), greatest(y.filter(inside))];
  }

  peak(field: Field, position: number, from = 0, to = Infinity): number {
    return this.range(field, position, from, to)[1];
  }

  /** When a probe first rises to a value. */
  timeToReach(field: Field, position: number, value: number): number {
    const { x, y } = probeSamples(this.frames, field, position);
    const i = y.findIndex((sample) => sample >= value);
    return i > 0 ? x[i - 1] + ((x[i] - x[i - 1]) * (value - y[i - 1])) / (y[i] - y[i - 1]) : NaN;
  }

  /** The greatest warming of the front wall itself, from a method that knows it. */
  get wallPeak(): number {
    return greatest(wallTrace(this.frames, 0)?.y ?? []);
  }

  /** The greatest magnitude of a field along the pipe. */
  amplitude(field: Field, time = this.end): number {
    const frame = this.frame(time);
    return frame ? greatest(fieldOf(frame, field).map(Math.abs)) : NaN;
  }

  /** The L2 norm of the difference from a reference, relative to the reference's. Both need a frame at the same instant. */
  error(reference: RunReadings, field: Field, time = this.end): number {
    const [own, other] = [this.frame(time), reference.frame(time)];
    if (!own || !other || Math.abs(own.time - other.time) > 1e-9 * time) return NaN;
    // On a coarser grid the reference is averaged over the cells, or their width alone would count as error.
    return own.rows < other.rows ? relativeError(other, own, field) : relativeError(own, other, field);
  }

  /** The greatest gap between a probe here and in another run. */
  gap(other: RunReadings, field: Field, position: number): number {
    const { x, y } = probeSamples(this.frames, field, position);
    const theirs = probeSamples(other.frames, field, position);
    return greatest(y.map((value, i) => Math.abs(value - interpolate(theirs, x[i]))).filter(Number.isFinite));
  }

  /** ∫ ρ v²/2 + (p − mean p)²/(2 ρ a²) dx, in J/m², in the frame nearest to a time. */
  soundEnergy(time = this.end): number {
    const frame = this.frames[frameIndexAt(this.frames, time)];
    if (!frame) return NaN;
    const { density, soundSpeed } = this.problem.fluid;
    const mean = (values: Float64Array): number =>
      values.reduce((sum, value, i) => sum + value * (frame.edges[i + 1] - frame.edges[i]), 0);
    const [pressure, velocity] = [fieldOf(frame, 'pressure'), fieldOf(frame, 'velocity')];
    const level = mean(pressure);
    const energy = pressure.map(
      (p, i) => density * velocity[i] ** 2 + ((p - level) / soundSpeed) ** 2 / density,
    );
    return (mean(energy) * this.problem.scenario.length) / 2;
  }
}

/**
 * The numbers that a text may quote: those of the scenario and its first method, and on request of the other runs.
 * A run that did not reach its end gives only `stoppedAt`.
 */
export class Readings extends RunReadings {
  constructor(
    problem: Problem,
    readonly runs: Recorded[],
    readonly courantLimit: Record<SchemeId, number> = bySchemes(() => NaN),
  ) {
    super(problem, soundFrames(runs[0]), runs[0]?.failure?.time);
  }

  /** The run of a method, or of a study's variant by its label. */
  of(name: MethodId | (string & {})): RunReadings {
    const run = this.runs.find(({ method, variant }) => (variant ?? method) === name);
    return new RunReadings(run?.problem ?? this.problem, soundFrames(run), run?.failure?.time);
  }

  /** How long the front wall heats (s). */
  get pulse(): number {
    const { front, scales } = this.problem.pipe;
    return front.quietFrom < Infinity ? front.quietFrom * scales.time : NaN;
  }

  /** The front wall's greatest flux (W/m²), or its rise (K) if it holds a temperature. */
  get drive(): number {
    const { front, scales } = this.problem.pipe;
    return front.peak * (front.holds === 'flux' ? scales.heatFlux : scales.temperature);
  }

  /** The heat of the front wall's pulse (J/m²). */
  get heat(): number {
    const { front } = this.problem.scenario;
    return front.kind === 'pulse' ? front.heat : NaN;
  }

  /** The share of the final warming that the far wall has when the pulse ends. */
  get shareAfterPulse(): number {
    return this.at('temperature', 1, this.pulse) / this.groups.finalRise;
  }
}
